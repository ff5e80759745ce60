package emitter

import (
	"strings"

	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
)

const nemoRequestSpan = "guardrails.request"

var nemo = dialect.Dialect{
	Emitter:    "nemo",
	Scopes:     []string{"nemo-guardrails", "nemo_guardrails", "nemoguardrails*"},
	SpanNames:  []string{nemoRequestSpan, "guardrails.rail", "guardrails.action"},
	EventNames: []string{"guardrails.user_message", "guardrails.utterance.*"},
	Keys:       []string{"rail.type", "rail.name", "rail.stop", "guardrails.rail.*"},
	Roles: dialect.Roles{
		"guardrails.rail.input":     evidence,
		"guardrails.request.input":  input(dialect.Messages),
		"guardrails.request.output": output(dialect.Utterance),
	},
	SharedRoles: dialect.Roles{"action.param.*": input(dialect.Arguments), "rail.name": label, "rail.type": label},
	RolesInEvent: map[string]dialect.Roles{
		"guardrails.user_message":     {"content": input(dialect.MessageText)},
		"guardrails.utterance.*":      {"content": both(dialect.MessageText)},
		"guardrails.utterance.bot.*":  {"content": output(dialect.MessageText)},
		"guardrails.utterance.user.*": {"content": input(dialect.MessageText)},
	},
	References: []dialect.Reference{{
		Key: "request.id", As: dialect.RequestID, OwnVerdictsOnly: true,
		LentBy: func(span ptrace.Span) bool { return span.Name() == nemoRequestSpan },
	}},
	ReadSpan: readNeMo,
}

// nemoRailTypes are named from the model's side: its output is a tool call, its input a tool's result.
var nemoRailTypes = dialect.Words[decision.Stage]{
	"input":       decision.StageInput,
	"retrieval":   decision.StageContext,
	"tool_output": decision.StageToolCall,
	"tool_input":  decision.StageToolResult,
	"output":      decision.StageOutput,
}

func readNeMo(s dialect.Subject) dialect.Outcome {
	var o dialect.Outcome
	stop, stage := s.Get("rail.stop"), nemoRailTypes.Of(s.Text("rail.type"))
	isRail := s.Name == "guardrails.rail" || stage != "" && !strings.HasPrefix(s.Name, "guardrails.") ||
		stop.IsTrue() || stop.IsFalse()
	if !isRail {
		return o
	}
	o.Flag(stop, decision.Deny, decision.Allow)
	switch {
	case s.Failed() && !o.Unknown:
		o.Raise(decision.Error)
	case o.Silent():
		// The IORails engine marks only the rails that stop.
		o.Raise(decision.Allow)
	}
	if o.Decision == "" {
		return o
	}
	o.Stage = stage
	o.CopyRule(s.Attributes, "rail.name")
	o.CopyReason(s.Attributes, "guardrails.rail.reason")
	o.ExplainByStatus(s)
	if action, _, _ := strings.Cut(s.Text("rail.name"), " $"); strings.HasPrefix(o.Reason, action+" error: ") {
		// The rail failed closed, which says nothing of the request.
		o.Category = decision.Other
	}
	o.Categorize()
	return o
}
