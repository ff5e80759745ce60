package dialect

import "github.com/otel-guardrail/guardrailprocessor/internal/decision"

var voltAgent = dialect{
	emitter: "voltagent",
	scopes:  []string{"@voltagent/*"},
	events:  []string{"guardrail.stream.*"},
	keys:    []string{"voltagent.*", "guardrail.direction", "guardrail.pass"},
	roles: roles{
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
	shared: roles{
		"agent.instructions":               input(Utterance),
		"agent.messages":                   input(Messages),
		"agent.messages.ui":                input(Messages),
		"llm.messages":                     input(Messages),
		"agent.summary.text":               input(Text),
		"agent.summary.preview":            input(Text),
		"agent.workingMemory.content":      input(Text),
		"agent.workingMemory.finalContent": both(Text),
		"agent.stateSnapshot":              both(Payload),
		"workflow.stateSnapshot":           both(Payload),
		"agent.context":                    metadata,
		"workflow.context":                 metadata,
		"middleware.input.*":               input(Payload),
		"middleware.output.*":              output(Payload),
		"tool.search.query":                input(Text),
		"tool.description":                 input(Tools),
		"tool.parameters":                  input(Tools),
	},
	readSpan: readVoltAgent,
}

var (
	voltAgentActions    = words[decision.Decision]{"allow": decision.Allow, "modify": decision.Mask, "block": decision.Deny}
	voltAgentSeverities = words[decision.Severity]{"info": decision.Low, "warning": decision.Medium, "critical": decision.Critical}
)

func readVoltAgent(s subject) outcome {
	var o outcome
	direction, pass := s.get("guardrail.direction"), s.get("guardrail.pass")
	if !direction.exists() && !pass.exists() {
		return o
	}
	o.translate(s.get("guardrail.action"), voltAgentActions)
	o.flag(pass, decision.Allow, decision.Deny)
	o.Stage = decision.Parse(direction.text(), decision.Stages)
	o.copyReason(s.attributes, "guardrail.message")
	if s.is("guardrail.mode", "stream") || s.hasEvent("guardrail.stream.abort") {
		readVoltAgentStream(&o, s)
	}
	if s.failed() && !o.unknown && o.Decision != decision.Deny {
		// It threw, or asked for a change that could not be made.
		o.Decision = decision.Error
		o.explainBy(s)
	}
	if o.Decision == "" {
		return o
	}
	o.Severity = voltAgentSeverities.of(s.text(decision.KeySeverity))
	o.copyRule(s.attributes, "guardrail.id", "guardrail.name")
	if s.is("entity.type", "agent") {
		o.copyAgent(s.attributes, "entity.id", "entity.name")
	}
	o.categorize(s.text("guardrail.id"), s.text("guardrail.name"), s.text("guardrail.tags"))
	return o
}

// readVoltAgentStream reads what a guardrail did to the chunks, which its final result leaves out.
func readVoltAgentStream(o *outcome, s subject) {
	o.Stage = decision.StageStream
	modified, _ := s.get("guardrail.stream.modified").count()
	filtered, _ := s.get("guardrail.stream.filtered").count()
	if modified+filtered > 0 {
		o.raise(decision.Mask)
	}
	for event, attrs := range s.eachEvent {
		if event == "guardrail.stream.abort" && o.raise(decision.Deny) {
			o.copyReason(attrs, decision.KeyReason)
		}
	}
}
