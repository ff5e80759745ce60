package emitter

import (
	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
)

var datadog = dialect.Dialect{
	Emitter:     "datadog",
	SpanNames:   []string{"ai_guard"},
	Keys:        []string{"ai_guard.*"},
	Roles:       dialect.Roles{"ai_guard": evidence, "ai_guard.reason": evidence},
	SharedRoles: dialect.Roles{"ai_guard.action": label, "ai_guard.target": label, "ai_guard.tool_name": label, "error.stack": errorText},
	MatchFields: []string{"matched_text"},
	UserKeys:    afterUsualUser("ai_guard.usr.id", "usr.id"),
	SessionKeys: afterUsualSession("ai_guard.usr.session_id", "usr.session_id"),
	ReadSpan:    readDatadog,
}

var (
	datadogActions = dialect.Words[decision.Decision]{"allow": decision.Allow, "deny": decision.Deny, "abort": decision.Deny}
	datadogTargets = dialect.Words[decision.Stage]{"prompt": decision.StageInput, "tool": decision.StageToolCall}
)

func readDatadog(s dialect.Subject) dialect.Outcome {
	o := dialect.Decided(s.Get("ai_guard.action"), datadogActions)
	if s.Get("ai_guard.blocked").IsTrue() {
		o.Raise(decision.Deny)
	} else {
		o.DryRun = o.Decision == decision.Deny
	}
	if s.Get("ai_guard.redacted").IsTrue() {
		o.Raise(decision.Mask)
	}
	if o.Silent() && (s.Name == "ai_guard" || s.Has("ai_guard.target")) {
		o.Raise(decision.Error)
	}
	if o.Decision == "" {
		return o
	}
	o.Stage = datadogTargets.Of(s.Text("ai_guard.target"))
	o.CopyTool(s.Attributes, "ai_guard.tool_name")
	if !o.Intervened() {
		return o
	}
	o.CopyReason(s.Attributes, "ai_guard.reason")
	o.EvidenceInErrors = o.Decision == decision.Deny && !o.DryRun
	for attack := range s.Get("ai_guard").BytesAsText().Field("attack_categories").Names {
		o.AddRule(attack)
	}
	if o.Categorize(); o.Category == "" && o.Decision == decision.Mask {
		o.Category = decision.PII
	}
	return o
}
