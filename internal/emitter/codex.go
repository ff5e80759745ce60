package emitter

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
)

var codex = dialect.Dialect{
	Emitter:    "codex",
	Scopes:     []string{"codex_otel*"},
	EventNames: []string{"codex.*"},
	SharedRoles: dialect.Roles{
		"auth.error": errorText,

		"decision": label, "source": label, "tool_name": label, "model": label, "outcome": label, "status": label, "risk_level": label,
		"network.policy.*": label,
	},
	RolesInEvent: map[string]dialect.Roles{
		"codex.agent_response":      {"response": output(dialect.Utterance)},
		"codex.guardian_assessment": {"rationale": both(dialect.Text)},
		"codex.user_prompt":         {"prompt": input(dialect.Utterance)},
		"codex.tool_result":         {"arguments": input(dialect.Arguments), "output": output(dialect.Text)},
	},
	UserKeys:    afterUsualUser("user.account_id"),
	SessionKeys: afterUsualSession("conversation.id"),
	CallKeys:    []string{"call_id", "item.id"},
	ReadLog:     readCodex,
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
	var o dialect.Outcome
	switch s.Name {
	case "codex.tool_decision":
		return readToolDecision(s, codexDecisions)
	case "codex.sandbox_outcome":
		// Its other outcomes are a timeout, a signal, and a second try that someone approved.
		if s.Is("outcome", "denied") {
			o.Raise(decision.Deny)
			o.AddRule("sandbox")
			o.CopyTool(s.Attributes, "tool_name")
		}
	case "codex.network_proxy.policy_decision":
		if o.Translate(s.Get("network.policy.decision"), hookAnswers) {
			o.CopyRule(s.Attributes, "network.policy.source")
			o.CopyReason(s.Attributes, "network.policy.reason")
		}
	case "codex.sse_event":
		// A filtered answer ends its stream with an error.
		if _, reason, given := strings.Cut(s.Text("error.message"), "Incomplete response returned, reason: "); given && filters.Of(reason) != nil {
			filters.Of(reason).deny(&o)
		}
		return o
	case "codex.guardian_assessment":
		o = readCodexGuardian(s)
	}
	if o.Decision != "" {
		placeAt(&o, decision.StageToolCall)
	}
	return o
}

// codexReviews is how a review ended. One that failed has no outcome, and is denied or timed out.
var codexReviews = dialect.Words[decision.Decision]{"approved": decision.Allow, "denied": decision.Deny, "timed_out": decision.Error}

// readCodexGuardian reads the model that reviews a request for approval. The call's tool_decision follows.
func readCodexGuardian(s dialect.Subject) dialect.Outcome {
	o := dialect.Decided(s.Get("outcome"), hookAnswers)
	o.Raise(codexReviews.Of(s.Text("status")))
	if o.Intervened() {
		o.AddRule("guardian")
		o.CopyReason(s.Attributes, "rationale")
		o.Severity = decision.Parse(s.Text("risk_level"), decision.Severities)
	}
	o.Restate(dialect.SameCall)
	return o
}
