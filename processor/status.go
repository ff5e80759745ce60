package processor

import (
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/internal/config"
	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
)

const deniedPrefix = "guardrail denied: "

func (s *subject) setStatus(span ptrace.Span, found *outcome) {
	status := span.Status()
	switch found.Decision {
	case decision.Deny:
		if s.worker.policies.Status.Deny != config.StatusError {
			return
		}
		status.SetCode(ptrace.StatusCodeError)
		if status.Message() == "" {
			// Read back, since only what stands on the span is masked in every case.
			written := decision.Read(span.Attributes())
			written.Complete()
			status.SetMessage(s.walker.Copy(deniedPrefix+written.Summary(), &s.policy.Plain))
		}
		decision.PutIfAbsent(span.Attributes(), "error.type", "guardrail_denied")
	case decision.Allow, decision.Mask, decision.Warn:
		if s.worker.policies.Status.Pass == config.StatusOK && !found.KeepsStatus && status.Code() == ptrace.StatusCodeUnset {
			status.SetCode(ptrace.StatusCodeOk)
		}
	default:
	}
}
