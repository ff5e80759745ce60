package emitter

import (
	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
)

const toolkitAuditEvent = "audit_entry"

// governanceToolkit is Microsoft's Agent Governance Toolkit, whose packages each have keys of their own.
var governanceToolkit = dialect.Dialect{
	Emitter:   "agent_governance_toolkit",
	Scopes:    []string{"agentmesh*", "agent_os.governance*"},
	SpanNames: []string{toolkitMeshSpan},
	Keys:      []string{"agt.*", "agentmesh.*"},
	Roles: dialect.Roles{
		"agt.agent.id":     identity,
		"agt.audit.action": input(dialect.Arguments),
		"agt.audit.meta.*": both(dialect.Payload),
		"agt.audit.reason": errorText,

		"agt.policy.*": label, "agt.approval.*": label, "agt.tool.name": label, "agt.audit.decision": label,
		"agt.audit.event_type": label, "agt.audit.meta.tool_name": label, "agentmesh.policy.*": label, "agentmesh.agent.id_hash": label,
	},
	SharedRoles: dialect.Roles{"policy.name": label, "policy.decision": label, "policy.reason": errorText, "governance.agent_did": label},
	// The body is the whole entry as JSON.
	RolesInEvent: map[string]dialect.Roles{toolkitAuditEvent: {dialect.LogBody: both(dialect.Payload)}},
	ReadSpan:     readGovernanceToolkit,
	ReadLog:      readGovernanceToolkit,
}

const toolkitMeshSpan = "mesh.governance.policy_decision"

var (
	toolkitActions = dialect.Words[decision.Decision]{
		"allow":             decision.Allow,
		"allowed":           decision.Allow,
		"approved":          decision.Allow,
		"log":               decision.Allow,
		"warn":              decision.Warn,
		"require_approval":  decision.Approval,
		"requires_approval": decision.Approval,
		"deny":              decision.Deny,
		"denied":            decision.Deny,
		"rejected":          decision.Deny,
		"rate_limited":      decision.Deny,
	}
	toolkitStages = dialect.Words[decision.Stage]{
		"pre_input":  decision.StageInput,
		"pre_tool":   decision.StageToolCall,
		"post_tool":  decision.StageToolResult,
		"pre_output": decision.StageOutput,
	}
)

func readGovernanceToolkit(s dialect.Subject) dialect.Outcome {
	word := s.First("agt.policy.action", "agt.approval.outcome", "agt.audit.decision", "agentmesh.policy.decision")
	if s.Name == toolkitMeshSpan {
		word = s.Get("policy.decision")
	}
	var o dialect.Outcome
	// The Python span is closed with "unknown" when the evaluation raises.
	if s.Failed() && (word.Is("unknown") || !word.Exists() && s.Name == "agt.policy.evaluate") {
		o.Raise(decision.Error)
	} else if !o.Translate(word, toolkitActions) {
		return o
	}
	if word.Is("rate_limited") {
		o.Category = decision.RateLimit
	}
	if !s.Is("agt.policy.rule", "none") {
		o.CopyRule(s.Attributes, "agt.policy.rule")
	}
	if o.Rules == nil {
		o.CopyRule(s.Attributes, "agt.policy.name", "policy.name")
	}
	o.CopyReason(s.Attributes, "agt.audit.reason", "policy.reason")
	o.CopyTool(s.Attributes, "agt.tool.name", "agt.audit.meta.tool_name")
	o.AgentID, o.From.AgentID = s.FirstText("agt.agent.id", "agentmesh.agent.id_hash", "governance.agent_did")
	placeAt(&o, toolkitStages.Of(s.Text("agt.policy.stage")))
	return o
}
