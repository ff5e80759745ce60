package dialect

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
)

const nemoRequestID = "request.id"

var nemo = dialect{
	emitter: "nemo",
	scopes:  []string{"nemo-guardrails", "nemo_guardrails", "nemoguardrails*"},
	spans:   []string{"guardrails.request", "guardrails.rail", "guardrails.action"},
	events:  []string{"guardrails.user_message", "guardrails.utterance.*"},
	keys:    []string{"rail.type", "rail.name", "rail.stop", "guardrails.rail.*"},
	roles: roles{
		"guardrails.rail.input":     evidence,
		"guardrails.request.input":  input(Messages),
		"guardrails.request.output": output(Utterance),
	},
	shared: roles{"action.param.*": input(Arguments)},
	sharedInEvent: map[string]roles{
		"guardrails.user_message":     {"content": input(MessageText)},
		"guardrails.utterance.*":      {"content": both(MessageText)},
		"guardrails.utterance.bot.*":  {"content": output(MessageText)},
		"guardrails.utterance.user.*": {"content": input(MessageText)},
	},
	readSpan: readNeMo,
}

// nemoRailTypes are named from the model's side: its output is a tool call, its input a tool's result.
var nemoRailTypes = words[decision.Stage]{
	"input":       decision.StageInput,
	"retrieval":   decision.StageContext,
	"tool_output": decision.StageToolCall,
	"tool_input":  decision.StageToolResult,
	"output":      decision.StageOutput,
}

func readNeMo(s subject) outcome {
	var o outcome
	stop, stage := s.get("rail.stop"), nemoRailTypes.of(s.text("rail.type"))
	isRail := s.name == "guardrails.rail" || stage != "" && !strings.HasPrefix(s.name, "guardrails.") ||
		stop.isTrue() || stop.isFalse()
	if !isRail {
		return o
	}
	o.flag(stop, decision.Deny, decision.Allow)
	switch {
	case s.failed() && !o.unknown:
		o.raise(decision.Error)
	case o.silent():
		// The IORails engine marks only the rails that stop.
		o.raise(decision.Allow)
	}
	if o.Decision == "" {
		return o
	}
	o.Stage = stage
	o.copyRule(s.attributes, "rail.name")
	o.copyReason(s.attributes, "guardrails.rail.reason")
	o.explainBy(s)
	if action, _, _ := strings.Cut(s.text("rail.name"), " $"); strings.HasPrefix(o.Reason, action+" error: ") {
		// The rail failed closed, which says nothing of the request.
		o.Category = decision.Other
	}
	o.categorize()
	return o
}
