package emitter

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
	"github.com/otel-guardrail/guardrailprocessor/internal/glob"
)

const (
	tripwireStatus        = "Guardrail tripwire triggered"
	inputTripError        = "Input guardrail triggered: "
	outputTripError       = "Output guardrail triggered: "
	toolErrorStatus       = "Error running tool"
	logfireGuardrailSpan  = "Guardrail {name!r} {triggered=}"
	agentsOpenInferenceJS = "@arizeai/openinference-instrumentation-openai-agents"
	agentsOpenInferencePy = "openinference.instrumentation.openai_agents"
)

// openAIAgents shows a trip differently under each instrumentation.
var openAIAgents = dialect.Dialect{
	Emitter:        "openai_agents",
	Scopes:         []string{agentsOpenInferenceJS, agentsOpenInferencePy},
	SpanNames:      []string{logfireGuardrailSpan, "guardrail_check*"},
	Keys:           []string{"gen_ai.guardrail.triggered", "logfire.msg_template"},
	StatusMessages: []string{tripwireStatus + "*", toolErrorStatus + "*guardrail*triggered*", inputTripError + "*", outputTripError + "*"},
	SharedRoles:    dialect.Roles{"gen_ai.guardrail.name": label},
	ReadSpan:       readOpenAIAgents,
}

func readOpenAIAgents(s dialect.Subject) dialect.Outcome {
	switch triggered := s.Get("gen_ai.guardrail.triggered"); {
	case triggered.Exists() || s.Is(operationName, "guardrail_check"):
		return readTripwire(s, triggered, "gen_ai.guardrail.name", decision.KeyAgentName)
	case s.Name == logfireGuardrailSpan || s.Text("logfire.msg_template") == logfireGuardrailSpan:
		return readTripwire(s, s.Get("triggered"), "name")
	case (s.Scope == agentsOpenInferenceJS || s.Scope == agentsOpenInferencePy) && isGuardrailKind(s):
		return readOpenInference(s)
	case strings.HasPrefix(s.StatusMessage, toolErrorStatus):
		return readTrippedTool(s)
	default:
		return readTrippedAgent(s)
	}
}

// readTrippedTool reads a tool's guardrail, which has no span and fails the tool's.
func readTrippedTool(s dialect.Subject) dialect.Outcome {
	var o dialect.Outcome
	_, data, _ := strings.Cut(s.StatusMessage, ": ")
	cause := dialect.TextValue(data).Field("error").Text()
	stage := decision.StageToolCall
	switch {
	case glob.Match("*Tool output guardrail *triggered*", cause):
		stage = decision.StageToolResult
	case !glob.Match("*Tool input guardrail *triggered*", cause):
		return o
	}
	o.Raise(decision.Deny)
	o.CopyTool(s.Attributes, decision.KeyTool, "tool.name")
	placeAt(&o, stage)
	o.DropIfAllowed()
	return o
}

// readTrippedAgent reads the error that a trip leaves on the enclosing span. Every instrumentation but
// OpenInference for Python also flags the guardrail's own span, and reading both would count a trip twice.
func readTrippedAgent(s dialect.Subject) dialect.Outcome {
	var o dialect.Outcome
	data, tripped := strings.CutPrefix(s.StatusMessage, tripwireStatus)
	if !tripped {
		// In JavaScript the error ends in the guardrail's output, and fails the application's own spans too.
		o.EvidenceInErrors = containsAny(s.StatusMessage, inputTripError, outputTripError)
		return o
	}
	data = strings.TrimLeft(data, ": ")
	fromJS := strings.HasPrefix(s.Scope, "@arizeai/") || strings.HasPrefix(data, `{"`)
	if s.Scope != agentsOpenInferencePy && (fromJS || !s.Has(openInferenceKind)) {
		return o
	}
	o.Raise(decision.Deny)
	o.AddRule(dialect.TextValue(data).Field("guardrail").Text())
	o.Categorize()
	o.DropIfAllowed()
	return o
}
