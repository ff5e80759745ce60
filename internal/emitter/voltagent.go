package emitter

import (
	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
	"github.com/otel-guardrail/guardrailprocessor/internal/glob"
)

var voltAgent = dialect.Dialect{
	Emitter:    "voltagent",
	Scopes:     []string{"@voltagent/*"},
	EventNames: []string{"guardrail.stream.*"},
	Keys:       []string{"voltagent.*", "guardrail.direction", "guardrail.pass"},
	Roles: dialect.Roles{
		"guardrail.input.original":  evidence,
		"guardrail.input.current":   evidence,
		"guardrail.input.after":     evidence,
		"guardrail.output.original": evidence,
		"guardrail.output.current":  evidence,
		"guardrail.output.after":    evidence,
		"guardrail.message":         evidence,
		"guardrail.result.metadata": evidence,
		"guardrail.chunk.text":      evidence,
	},
	SharedRoles: dialect.Roles{
		"agent.instructions":               input(dialect.Utterance),
		"agent.messages":                   input(dialect.Messages),
		"agent.messages.ui":                input(dialect.Messages),
		"llm.messages":                     input(dialect.Messages),
		"agent.summary.text":               input(dialect.Text),
		"agent.summary.preview":            input(dialect.Text),
		"agent.workingMemory.content":      input(dialect.Text),
		"agent.workingMemory.finalContent": both(dialect.Text),
		"agent.stateSnapshot":              both(dialect.Payload),
		"workflow.stateSnapshot":           both(dialect.Payload),
		"agent.context":                    metadata,
		"workflow.context":                 metadata,
		"middleware.input.*":               input(dialect.Payload),
		"middleware.output.*":              output(dialect.Payload),
		"tool.search.query":                input(dialect.Text),
		"tool.description":                 input(dialect.Tools),
		"tool.parameters":                  input(dialect.Tools),
		"cancellation.reason":              errorText,
		"error.stack":                      errorText,

		"guardrail.id": label, "guardrail.name": label, "guardrail.direction": label, "guardrail.action": label,
		"entity.id": label, "entity.name": label, "entity.type": label, "llm.model": label,
	},
	RolesInEvent: map[string]dialect.Roles{"guardrail.stream.abort": {decision.KeyReason: evidence}},
	MatchFields:  []string{"match", "matches"},
	ReadSpan:     readVoltAgent,
}

var (
	voltAgentActions    = dialect.Words[decision.Decision]{"allow": decision.Allow, "modify": decision.Mask, "block": decision.Deny}
	voltAgentSeverities = dialect.Words[decision.Severity]{"info": decision.Low, "warning": decision.Medium, "critical": decision.Critical}
)

func readVoltAgent(s dialect.Subject) dialect.Outcome {
	var o dialect.Outcome
	direction, pass := s.Get("guardrail.direction"), s.Get("guardrail.pass")
	if !direction.Exists() && !pass.Exists() || isPydanticGuardrail(s) {
		return readVoltAgentFailure(s)
	}
	o.Translate(s.Get("guardrail.action"), voltAgentActions)
	o.Flag(pass, decision.Allow, decision.Deny)
	o.Stage = decision.Parse(direction.Text(), decision.Stages)
	o.CopyReason(s.Attributes, "guardrail.message")
	if s.Is("guardrail.mode", "stream") || s.HasEvent("guardrail.stream.abort") {
		readVoltAgentStream(&o, s)
	}
	if s.Failed() && !o.Unknown && o.Decision != decision.Deny {
		// It threw, or asked for a change that could not be made.
		o.Decision = decision.Error
		o.ExplainByStatus(s)
	}
	if o.Decision == "" {
		return o
	}
	o.EvidenceInErrors = o.Decision == decision.Deny
	o.Severity = voltAgentSeverities.Of(s.Text(decision.KeySeverity))
	o.CopyRule(s.Attributes, "guardrail.id", "guardrail.name")
	if s.Is("entity.type", "agent") {
		o.CopyAgent(s.Attributes, "entity.id", "entity.name")
	}
	o.Categorize(s.Text("guardrail.id"), s.Text("guardrail.name"), s.Text("guardrail.tags"))
	return o
}

// readVoltAgentFailure reads an agent that fails with a guardrail's message, or because a hook denied a tool call.
func readVoltAgentFailure(s dialect.Subject) dialect.Outcome {
	var o dialect.Outcome
	if !s.Failed() {
		return o
	}
	o.EvidenceInErrors = glob.Match("GUARDRAIL_*_BLOCKED", s.Text("error.code"))
	for event, attrs := range s.EachEvent {
		if event == "exception" && attrs.Is("exception.type", "TOOL_FORBIDDEN") {
			o.Raise(decision.Deny)
			o.ExplainByStatus(s)
			placeAt(&o, decision.StageToolCall)
			o.DropIfAllowed()
		}
	}
	return o
}

// readVoltAgentStream reads what a guardrail did to the chunks, which its final result leaves out.
func readVoltAgentStream(o *dialect.Outcome, s dialect.Subject) {
	o.Stage = decision.StageStream
	modified, _ := s.Get("guardrail.stream.modified").Count()
	filtered, _ := s.Get("guardrail.stream.filtered").Count()
	if modified+filtered > 0 {
		o.Raise(decision.Mask)
	}
	for event, attrs := range s.EachEvent {
		if event == "guardrail.stream.abort" && o.Raise(decision.Deny) {
			// It is a message like any other, and so is masked as one.
			o.Reason, o.From.Reason = attrs.Text(decision.KeyReason), "guardrail.message"
		}
	}
}
