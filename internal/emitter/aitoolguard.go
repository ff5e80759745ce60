package emitter

import (
	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
	"github.com/otel-guardrail/guardrailprocessor/internal/glob"
)

var aiToolGuard = dialect.Dialect{
	Emitter:   "ai_tool_guard",
	Scopes:    []string{"ai-tool-guard"},
	SpanNames: []string{"ai_tool_guard.*"},
	Keys:      []string{"ai_tool_guard.*"},
	Roles: dialect.Roles{
		"ai_tool_guard.decision.verdict": label, "ai_tool_guard.decision.matched_rules": label,
		"ai_tool_guard.tool.name": label, "ai_tool_guard.tool.risk_level": label,
	},
	ReadSpan: readAIToolGuard,
}

var aiToolGuardVerdicts = dialect.Words[decision.Decision]{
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

func readAIToolGuard(s dialect.Subject) dialect.Outcome {
	o := dialect.Decided(s.Get("ai_tool_guard.decision.verdict"), aiToolGuardVerdicts)
	o.Stage, o.Category = decision.StageToolCall, decision.ToolPolicy
	for _, check := range aiToolGuardFlags {
		if o.Flag(s.Get(check.key), check.ifTrue, check.ifFalse) {
			o.Stage, o.Category = check.stage, check.category
		}
	}
	if o.Silent() {
		o.Raise(unfinishedAIToolGuardCheck(s))
	}
	if s.Name == "ai_tool_guard.tool_execute" {
		o.DropIfAllowed()
	}
	if o.Decision == "" {
		return o
	}
	// An injection check looks the same whether it refused the call or only logged it.
	o.KeepsStatus = o.KeepsStatus || s.Name == "ai_tool_guard.injection_check" || o.Category == decision.PromptInjection
	o.DryRun = s.Get("ai_tool_guard.decision.dry_run").IsTrue()
	o.Severity = decision.Parse(s.Text("ai_tool_guard.tool.risk_level"), decision.Severities)
	o.CopyRules(s.Attributes, "ai_tool_guard.decision.matched_rules")
	o.CopyReason(s.Attributes, "ai_tool_guard.decision.reason")
	o.CopyTool(s.Attributes, "ai_tool_guard.tool.name")
	o.ExplainByStatus(s)
	return o
}

func unfinishedAIToolGuardCheck(s dialect.Subject) decision.Decision {
	switch {
	case s.Name == "ai_tool_guard.tool_execute":
		return ""
	case s.Failed() && glob.Match("ai_tool_guard.*", s.Name):
		return decision.Error
	case s.Name == "ai_tool_guard.approval_wait":
		return decision.Approval
	default:
		return ""
	}
}
