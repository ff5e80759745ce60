package dialect

import "github.com/otel-guardrail/guardrailprocessor/internal/decision"

// traceloop has a span for each guard, below one for the whole run. Neither says whether a failure was enforced.
var traceloop = dialect{
	emitter: "traceloop",
	keys:    []string{"gen_ai.guardrail.status", "gen_ai.guardrail.error.type"},
	roles: roles{
		"gen_ai.guardrail.input":         evidence,
		"gen_ai.guardrail.output":        evidence,
		"gen_ai.guardrail.error.message": evidence,
	},
	readSpan: readTraceloop,
}

var traceloopStatuses = words[decision.Decision]{"passed": decision.Allow, "failed": decision.Deny}

func readTraceloop(s subject) outcome {
	var o outcome
	// A guard that crashed is FAILED too. A run is also ERROR when it raises a guard's refusal.
	if s.has("gen_ai.guardrail.error.type") || s.failed() && s.is(operationName, "guard") {
		o.raise(decision.Error)
	} else if !o.translate(s.get("gen_ai.guardrail.status"), traceloopStatuses) {
		return o
	}
	o.count(s.get("gen_ai.guardrail.failed_guard_count"))
	o.copyRule(s.attributes, "gen_ai.guardrail.name")
	o.copyReason(s.attributes, "gen_ai.guardrail.error.message")
	o.categorize()
	return o
}
