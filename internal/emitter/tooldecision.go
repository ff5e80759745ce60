package emitter

import (
	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
)

const (
	toolDecisionEvent   = "gen_ai.tool.call.decision"
	toolDecisionOutcome = toolDecisionEvent + ".outcome"
)

// toolDecision is OpenTelemetry's proposed event for the permission check before a tool call.
var toolDecision = dialect.Dialect{
	Emitter:    "otel_genai",
	EventNames: []string{toolDecisionEvent},
	Roles:      dialect.Roles{toolDecisionOutcome: label},
	ReadSpan:   readToolDecisionSpan,
	ReadLog:    readToolDecisionRecord,
}

var toolDecisionOutcomes = dialect.Words[decision.Decision]{
	"allow":            decision.Allow,
	"deny":             decision.Deny,
	"require_approval": decision.Approval,
}

func readToolDecisionRecord(s dialect.Subject) dialect.Outcome {
	var o dialect.Outcome
	noteToolDecision(&o, s.Attributes)
	return o
}

// readToolDecisionSpan reads the senders that add the event, or only its key, to the span of an agent or a tool.
func readToolDecisionSpan(s dialect.Subject) dialect.Outcome {
	var o dialect.Outcome
	noteToolDecision(&o, s.Attributes)
	for event, attrs := range s.EachEvent {
		if event == toolDecisionEvent {
			noteToolDecision(&o, attrs)
		}
	}
	o.DropIfAllowed()
	return o
}

func noteToolDecision(o *dialect.Outcome, attrs dialect.Attributes) {
	if o.Translate(attrs.Get(toolDecisionOutcome), toolDecisionOutcomes) {
		o.CopyTool(attrs, decision.KeyTool)
		placeAt(o, decision.StageToolCall)
	}
}
