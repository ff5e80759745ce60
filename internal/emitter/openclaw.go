package emitter

import (
	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
)

// openClaw states a blocked tool call on a span, and again in a security record.
var openClaw = dialect.Dialect{
	Emitter: "openclaw",
	Scopes:  []string{"openclaw"},
	Keys:    []string{"openclaw.*"},
	Roles: dialect.Roles{
		"openclaw.content.*":                both(dialect.Payload),
		"openclaw.content.input_messages":   input(dialect.Messages),
		"openclaw.content.output_messages":  output(dialect.Messages),
		"openclaw.content.system_prompt":    input(dialect.Utterance),
		"openclaw.content.tool_definitions": input(dialect.Tools),
		"openclaw.content.tool_input":       input(dialect.Arguments),
		"openclaw.content.tool_output":      output(dialect.Text),
		"openclaw.security.attribute.*":     metadata,
		"openclaw.error":                    errorText,

		"openclaw.outcome": label, "openclaw.deniedReason": label, "openclaw.blocked_by": label, "openclaw.toolName": label,
		"openclaw.model": label, "openclaw.provider": label, "openclaw.security.*": label,
	},
	// Where it is told to capture content, it forwards the text of its own log.
	SharedRoles: dialect.Roles{dialect.LogBody: errorText},
	UserKeys:    afterUsualUser("openclaw.security.actor.id_hash"),
	SessionKeys: afterUsualSession("openclaw.sessionId", "openclaw.sessionKey"),
	ReadSpan:    readOpenClaw,
	ReadLog:     readOpenClawRecord,
}

var openClawStages = dialect.Words[decision.Stage]{"openclaw.tool.execution": decision.StageToolCall, "openclaw.run": decision.StageInput}

func readOpenClaw(s dialect.Subject) dialect.Outcome {
	var o dialect.Outcome
	if stage := openClawStages.Of(s.Name); stage != "" && s.Is("openclaw.outcome", "blocked") {
		o.Raise(decision.Deny)
		o.CopyRule(s.Attributes, "openclaw.deniedReason", "openclaw.blocked_by")
		o.CopyTool(s.Attributes, decision.KeyTool, "openclaw.toolName")
		placeAt(&o, stage)
		o.DropIfAllowed()
	}
	return o
}

// readOpenClawRecord leaves out the security records that are about signing in, plugins and settings.
func readOpenClawRecord(s dialect.Subject) dialect.Outcome {
	var o dialect.Outcome
	category := s.Get("openclaw.security.category")
	if (category.Is("tool") || category.Is("approval")) && s.Is("openclaw.security.outcome", "denied") {
		o.Raise(decision.Deny)
		o.CopyRule(s.Attributes, "openclaw.security.policy.id", "openclaw.security.control.id")
		o.CopyReason(s.Attributes, "openclaw.security.reason")
		if s.Is("openclaw.security.target.kind", "tool") {
			o.CopyTool(s.Attributes, "openclaw.security.target.name")
		}
		o.Severity = decision.Parse(s.Text("openclaw.security.severity"), decision.Severities)
		placeAt(&o, decision.StageToolCall)
	}
	return o
}
