package processor

import (
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/internal/config"
	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
)

func (w *worker) setStatus(span ptrace.Span, found *outcome) {
	status := span.Status()
	switch found.Decision {
	case decision.Deny:
		if w.settings.Status.Deny != config.StatusError {
			return
		}
		status.SetCode(ptrace.StatusCodeError)
		if status.Message() == "" {
			// Read back, since only what stands on the span is masked in every case.
			written := decision.Read(span.Attributes())
			written.Complete()
			status.SetMessage(w.walker.Copy("guardrail denied: "+written.Summary(), &w.messages))
		}
		decision.PutIfAbsent(span.Attributes(), "error.type", "guardrail_denied")
	case decision.Allow, decision.Mask, decision.Warn:
		if w.settings.Status.Pass == config.StatusOK && !found.KeepsStatus && status.Code() == ptrace.StatusCodeUnset {
			status.SetCode(ptrace.StatusCodeOk)
		}
	default:
	}
}
