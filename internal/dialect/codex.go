package dialect

import "github.com/otel-guardrail/guardrailprocessor/internal/decision"

var codex = dialect{
	emitter: "codex",
	scopes:  []string{"codex_otel*"},
	events:  []string{"codex.*"},
	sharedInEvent: map[string]roles{
		"codex.user_prompt": {"prompt": input(Utterance)},
		"codex.tool_result": {"arguments": input(Arguments), "output": output(Text)},
	},
	readLog: readCodex,
}

// codexDecisions has the spellings of older releases too, which print an enum's name in lower case.
var codexDecisions = words[decision.Decision]{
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

func readCodex(s subject) outcome {
	if s.name != "codex.tool_decision" {
		return outcome{}
	}
	return readToolDecision(s, codexDecisions)
}
