package emitter

import (
	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
)

var codex = dialect.Dialect{
	Emitter:    "codex",
	Scopes:     []string{"codex_otel*"},
	EventNames: []string{"codex.*"},
	RolesInEvent: map[string]dialect.Roles{
		"codex.user_prompt": {"prompt": input(dialect.Utterance)},
		"codex.tool_result": {"arguments": input(dialect.Arguments), "output": output(dialect.Text)},
	},
	ReadLog: readCodex,
}

// codexDecisions has the spellings of older releases too, which print an enum's name in lower case.
var codexDecisions = dialect.Words[decision.Decision]{
	"approved":                           decision.Allow,
	"approved_for_session":               decision.Allow,
	"approvedforsession":                 decision.Allow,
	"approved_with_amendment":            decision.Allow,
	"approved_execpolicy_amendment":      decision.Allow,
	"approvedexecpolicyamendment":        decision.Allow,
	"approved_mcp_policy_amendment":      decision.Allow,
	"approved_with_network_policy_allow": decision.Allow,
	"denied":                             decision.Deny,
	"denied_with_network_policy_deny":    decision.Deny,
	"abort":                              decision.Deny,
	"timed_out":                          decision.Deny,
	"timedout":                           decision.Deny,
}

func readCodex(s dialect.Subject) dialect.Outcome {
	if s.Name != "codex.tool_decision" {
		return dialect.Outcome{}
	}
	return readToolDecision(s, codexDecisions)
}
