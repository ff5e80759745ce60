package dialect

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
)

const (
	tripwireStatus        = "Guardrail tripwire triggered"
	logfireGuardrailSpan  = "Guardrail {name!r} {triggered=}"
	agentsOpenInferenceJS = "@arizeai/openinference-instrumentation-openai-agents"
	agentsOpenInferencePy = "openinference.instrumentation.openai_agents"
)

// openAIAgents shows a trip differently under each instrumentation.
var openAIAgents = dialect{
	emitter:  "openai_agents",
	scopes:   []string{agentsOpenInferenceJS, agentsOpenInferencePy},
	spans:    []string{logfireGuardrailSpan, "guardrail_check*"},
	keys:     []string{"gen_ai.guardrail.triggered", "logfire.msg_template"},
	statuses: []string{tripwireStatus + "*"},
	readSpan: readOpenAIAgents,
}

func readOpenAIAgents(s subject) outcome {
	switch triggered := s.get("gen_ai.guardrail.triggered"); {
	case triggered.exists() || s.is(operationName, "guardrail_check"):
		return readTripwire(s, triggered, "gen_ai.guardrail.name", decision.KeyAgentName)
	case s.name == logfireGuardrailSpan || s.text("logfire.msg_template") == logfireGuardrailSpan:
		return readTripwire(s, s.get("triggered"), "name")
	case (s.scope == agentsOpenInferenceJS || s.scope == agentsOpenInferencePy) && isGuardrailKind(s):
		return readOpenInference(s)
	default:
		return readTrippedAgent(s)
	}
}

// readTrippedAgent reads the error that a trip leaves on the enclosing span. Every instrumentation but
// OpenInference for Python also flags the guardrail's own span, and reading both would count a trip twice.
func readTrippedAgent(s subject) outcome {
	var o outcome
	data, tripped := strings.CutPrefix(s.message, tripwireStatus)
	if !tripped {
		return o
	}
	data = strings.TrimLeft(data, ": ")
	fromJS := strings.HasPrefix(s.scope, "@arizeai/") || strings.HasPrefix(data, `{"`)
	if s.scope != agentsOpenInferencePy && (fromJS || !s.has(openInferenceKind)) {
		return o
	}
	o.raise(decision.Deny)
	o.addRule(textValue(data).field("guardrail").text())
	o.categorize()
	o.onHost()
	return o
}
