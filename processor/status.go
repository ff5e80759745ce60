package processor

import (
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/internal/config"
	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
)

const deniedPrefix = "guardrail denied: "

func (d *decided) setStatus() {
	status := d.span.Status()
	switch d.labels.decision {
	case decision.Deny:
		if d.worker.policies.Status.Deny != config.StatusError {
			return
		}
		status.SetCode(ptrace.StatusCodeError)
		if status.Message() == "" {
			// Read back, since only what stands on the span is masked in every case.
			written := decision.Read(d.Attrs)
			written.Complete()
			status.SetMessage(d.walker.Copy(deniedPrefix+written.Summary(), &d.policy.Plain))
		}
		decision.PutIfAbsent(d.Attrs, "error.type", "guardrail_denied")
	case decision.Allow, decision.Mask, decision.Warn:
		if d.worker.policies.Status.Pass == config.StatusOK && !d.keepsStatus && status.Code() == ptrace.StatusCodeUnset {
			status.SetCode(ptrace.StatusCodeOk)
		}
	default:
	}
}
