package siemconnector

import (
	"errors"

	"go.uber.org/zap"
)

// queueFull is the exporter helper's own text, which says nothing of the SIEM.
const queueFull = "sending queue is full"

// notPassedOn is all that a client learns of the next pipeline's error. That error may hold the SIEM's URL, a status
// that the client would take for its own and not retry, or our events, which some receivers retry in place of their input.
// So it has no Unwrap, and is never permanent: the request is sent again, and its denials with it.
type notPassedOn struct {
	cause error
}

func (e notPassedOn) Error() string {
	const text = "the guardrail verdicts were not passed on; send the request again"
	if e.cause.Error() == queueFull {
		return text + ": " + queueFull
	}
	return text
}

func (e notPassedOn) Is(target error) bool { return errors.Is(e.cause, target) }

// failures hides the next pipeline's errors from clients, and shows them to the operator.
type failures struct {
	logger   *zap.Logger
	warnings throttle
}

func (f *failures) conceal(err error) error {
	if f.warnings.allows(warningInterval) {
		f.logger.Warn("The SIEM's pipeline did not take some verdicts. Clients are told to send them again.", zap.Error(err))
	}
	return notPassedOn{err}
}
