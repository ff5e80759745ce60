package dialect

import "github.com/otel-guardrail/guardrailprocessor/internal/decision"

var datadog = dialect{
	emitter:  "datadog",
	spans:    []string{"ai_guard"},
	keys:     []string{"ai_guard.*"},
	roles:    roles{"ai_guard": evidence, "ai_guard.reason": evidence},
	readSpan: readDatadog,
}

var (
	datadogActions = words[decision.Decision]{"allow": decision.Allow, "deny": decision.Deny, "abort": decision.Deny}
	datadogTargets = words[decision.Stage]{"prompt": decision.StageInput, "tool": decision.StageToolCall}
)

func readDatadog(s subject) outcome {
	o := decided(s.get("ai_guard.action"), datadogActions)
	if s.get("ai_guard.blocked").isTrue() {
		o.raise(decision.Deny)
	} else {
		o.DryRun = o.Decision == decision.Deny
	}
	if s.get("ai_guard.redacted").isTrue() {
		o.raise(decision.Mask)
	}
	if o.silent() && (s.name == "ai_guard" || s.has("ai_guard.target")) {
		o.raise(decision.Error)
	}
	if o.Decision == "" {
		return o
	}
	o.Stage = datadogTargets.of(s.text("ai_guard.target"))
	o.copyTool(s.attributes, "ai_guard.tool_name")
	if !o.hit() {
		return o
	}
	o.copyReason(s.attributes, "ai_guard.reason")
	for label := range s.get("ai_guard").bytesAsText().field("attack_categories").names {
		o.addRule(label)
	}
	if o.categorize(); o.Category == "" && o.Decision == decision.Mask {
		o.Category = decision.PII
	}
	return o
}
