package dialect

import (
	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/glob"
)

var aiToolGuard = dialect{
	emitter:  "ai_tool_guard",
	scopes:   []string{"ai-tool-guard"},
	spans:    []string{"ai_tool_guard.*"},
	keys:     []string{"ai_tool_guard.*"},
	readSpan: readAIToolGuard,
}

var aiToolGuardVerdicts = words[decision.Decision]{
	"allow":            decision.Allow,
	"deny":             decision.Deny,
	"require_approval": decision.Approval,
}

// aiToolGuardFlags are the checks beside the policy, which report with one boolean each.
var aiToolGuardFlags = []struct {
	key             string
	ifTrue, ifFalse decision.Decision
	stage           decision.Stage
	category        decision.Category
}{
	{"ai_tool_guard.approval.approved", decision.Allow, decision.Deny, decision.StageToolCall, decision.ToolPolicy},
	{"ai_tool_guard.injection.suspected", decision.Warn, decision.Allow, decision.StageToolCall, decision.PromptInjection},
	{"ai_tool_guard.rate_limit.allowed", decision.Allow, decision.Deny, decision.StageToolCall, decision.RateLimit},
	{"ai_tool_guard.output.blocked", decision.Deny, decision.Allow, decision.StageToolResult, decision.Other},
	{"ai_tool_guard.output.redacted", decision.Mask, decision.Allow, decision.StageToolResult, decision.Other},
	{"ai_tool_guard.mcp.drift_detected", decision.Warn, "", decision.StageToolCall, decision.SupplyChain},
}

func readAIToolGuard(s subject) outcome {
	o := decided(s.get("ai_tool_guard.decision.verdict"), aiToolGuardVerdicts)
	o.Stage, o.Category = decision.StageToolCall, decision.ToolPolicy
	for _, check := range aiToolGuardFlags {
		if o.flag(s.get(check.key), check.ifTrue, check.ifFalse) {
			o.Stage, o.Category = check.stage, check.category
		}
	}
	if o.silent() {
		o.raise(unfinishedAIToolGuardCheck(s))
	}
	if s.name == "ai_tool_guard.tool_execute" {
		o.onHost()
	}
	if o.Decision == "" {
		return o
	}
	// An injection check looks the same whether it refused the call or only logged it.
	o.KeepsStatus = o.KeepsStatus || s.name == "ai_tool_guard.injection_check" || o.Category == decision.PromptInjection
	o.DryRun = s.get("ai_tool_guard.decision.dry_run").isTrue()
	o.Severity = decision.Parse(s.text("ai_tool_guard.tool.risk_level"), decision.Severities)
	o.copyRules(s.attributes, "ai_tool_guard.decision.matched_rules")
	o.copyReason(s.attributes, "ai_tool_guard.decision.reason")
	o.copyTool(s.attributes, "ai_tool_guard.tool.name")
	o.explainBy(s)
	return o
}

func unfinishedAIToolGuardCheck(s subject) decision.Decision {
	switch {
	case s.name == "ai_tool_guard.tool_execute":
		return ""
	case s.failed() && glob.Match("ai_tool_guard.*", s.name):
		return decision.Error
	case s.name == "ai_tool_guard.approval_wait":
		return decision.Approval
	default:
		return ""
	}
}
