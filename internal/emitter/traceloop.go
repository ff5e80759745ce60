package emitter

import (
	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
)

// traceloop has a span for each guard, below one for the whole run. Neither says whether a failure was enforced.
var traceloop = dialect.Dialect{
	Emitter: "traceloop",
	Keys:    []string{"gen_ai.guardrail.status", "gen_ai.guardrail.error.type"},
	Roles: dialect.Roles{
		"gen_ai.guardrail.input":         evidence,
		"gen_ai.guardrail.output":        evidence,
		"gen_ai.guardrail.error.message": evidence,
	},
	SharedRoles: dialect.Roles{"gen_ai.guardrail.status": label, "gen_ai.guardrail.name": label, "gen_ai.guardrail.error.type": label},
	ReadSpan:    readTraceloop,
}

var traceloopStatuses = dialect.Words[decision.Decision]{"passed": decision.Allow, "failed": decision.Deny}

func readTraceloop(s dialect.Subject) dialect.Outcome {
	var o dialect.Outcome
	// A guard that crashed is FAILED too. A run is also ERROR when it raises a guard's refusal.
	if s.Has("gen_ai.guardrail.error.type") || s.Failed() && s.Is(operationName, "guard") {
		o.Raise(decision.Error)
	} else if !o.Translate(s.Get("gen_ai.guardrail.status"), traceloopStatuses) {
		return o
	}
	o.CountViolations(s.Get("gen_ai.guardrail.failed_guard_count"))
	o.CopyRule(s.Attributes, "gen_ai.guardrail.name")
	o.CopyReason(s.Attributes, "gen_ai.guardrail.error.message")
	o.Categorize()
	// The status and the exception hold gen_ai.guardrail.error.message again, or the failed guards' output.
	o.EvidenceInErrors = o.Decision == decision.Deny || s.Has("gen_ai.guardrail.error.message")
	if !s.Is(operationName, "guard") {
		o.Restate(dialect.Descendant)
	}
	return o
}
