package siem

import (
	"cmp"
	"slices"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
)

const ocsfVersion = "1.8.0"

var (
	ocsfFindings         = enum{2, "Findings"}
	ocsfDetectionFinding = enum{2004, "Detection Finding"}
	ocsfCreate           = enum{1, "Create"}
	ocsfFindingCreated   = enum{200401, "Detection Finding: Create"}
	ocsfNew              = enum{1, "New"}
	ocsfUnknownAnalytic  = enum{0, "Unknown"}
	ocsfRuleAnalytic     = enum{1, "Rule"}
	ocsfTarget           = enum{1, "Target"}
	ocsfActor            = enum{2, "Actor"}
)

// writeOCSF writes a Detection Finding with the security_control profile.
func writeOCSF(o object, e *Event, version string) {
	o.enum("category_uid", "category_name", ocsfFindings)
	o.enum("class_uid", "class_name", ocsfDetectionFinding)
	o.enum("activity_id", "activity_name", ocsfCreate)
	o.enum("type_uid", "type_name", ocsfFindingCreated)
	o.number("time", e.epochMillis())
	o.text("message", e.title())
	o.enum("severity_id", "severity", e.rating().ocsf)
	o.enum("status_id", "status", ocsfNew)
	o.enum("action_id", "action", e.outcome().ocsfAction)
	o.enum("disposition_id", "disposition", e.outcome().ocsfDisposition)
	o.flag("is_alert", e.Decision == decision.Deny && !e.DryRun)

	writeOCSFMetadata(o, e, version)
	writeOCSFFinding(o, e)
	writeOCSFResources(o, e)
	writeOCSFEvidence(o, e)
	writeOCSFUnmapped(o, e)
}

func writeOCSFMetadata(o object, e *Event, version string) {
	o.text("metadata.version", ocsfVersion)
	o.texts("metadata.profiles", "security_control")
	o.text("metadata.product.vendor_name", vendor)
	o.text("metadata.product.name", product)
	o.text("metadata.product.version", version)
	o.text("metadata.uid", e.ID)
	o.text("metadata.correlation_uid", e.TraceID.String())
	o.text("metadata.original_event_uid", e.AuditRecordID)
	o.flag("metadata.is_truncated", e.truncated)
}

func writeOCSFFinding(o object, e *Event) {
	o.text("finding_info.uid", e.ID)
	o.text("finding_info.title", e.title())
	o.text("finding_info.desc", e.Reason)
	o.text("finding_info.product.name", e.Emitter)

	threat := e.threat()
	if e.Category != "" {
		o.texts("finding_info.types", slices.Concat([]string{string(e.Category)}, threat.owasp)...)
	}

	// An analytic needs a name, so without a rule it takes the category's.
	rule, kind := "", ocsfUnknownAnalytic
	if len(e.Rules) > 0 {
		rule, kind = e.Rules[0], ocsfRuleAnalytic
	}
	if name := cmp.Or(rule, string(e.Category)); name != "" {
		o.text("finding_info.analytic.name", name)
		o.text("finding_info.analytic.category", string(e.Category))
		o.enum("finding_info.analytic.type_id", "finding_info.analytic.type", kind)
	}
	o.text("policy.name", rule)

	// The class asks for the profile's attacks to be repeated in the finding.
	writeOCSFAttacks(o, "attacks", threat)
	writeOCSFAttacks(o, "finding_info.attacks", threat)
}

func writeOCSFAttacks(o object, path string, t threat) {
	for _, tactic := range t.tactics {
		attack := o.item(path)
		attack.text("technique.uid", t.technique.id)
		attack.text("technique.name", t.technique.name)
		attack.text("tactic.uid", tactic.id)
		attack.text("tactic.name", tactic.name)
		attack.text("version", atlasVersion)
	}
}

// writeOCSFResources names the AI agent as a resource: OCSF's own "agent" is a sensor.
func writeOCSFResources(o object, e *Event) {
	if e.Tool != "" {
		tool := o.item("resources")
		tool.text("type", "tool")
		tool.text("name", e.Tool)
		tool.enum("role_id", "role", ocsfTarget)
	}
	if e.AgentID != "" || e.AgentName != "" {
		agent := o.item("resources")
		agent.text("type", "agent")
		agent.text("uid", e.AgentID)
		agent.text("name", e.AgentName)
		agent.enum("role_id", "role", ocsfActor)
	}
}

func writeOCSFEvidence(o object, e *Event) {
	if cmp.Or(e.User, e.Session, e.Operation, e.service, e.Evidence) == "" {
		return
	}
	evidence := o.item("evidences")
	evidence.text("uid", e.SpanID.String())
	evidence.text("actor.user.uid", e.User)
	evidence.text("actor.session.uid", e.Session)
	if e.Operation != "" || e.service != "" {
		evidence.text("api.operation", cmp.Or(e.Operation, "unknown")) // An api must have one.
		evidence.text("api.service.name", e.service)
	}
	evidence.text("data", e.Evidence)
}

func writeOCSFUnmapped(o object, e *Event) {
	o.text("unmapped.decision", string(e.Decision))
	o.flag("unmapped.dry_run", e.DryRun)
	o.text("unmapped.stage", string(e.Stage))
	o.texts("unmapped.rules", e.Rules...)
	if e.HasViolationCount {
		o.number("unmapped.violation_count", e.ViolationCount)
	}
	o.text("unmapped.trace_id", e.TraceID.String())
	o.text("unmapped.span_id", e.SpanID.String())
	o.text("unmapped.conversation_id", e.Conversation)
	o.text("unmapped.call_id", e.CallID)
	o.text("unmapped.audit_chain_hash", e.AuditChainHash)
	o.text("unmapped.request_id", e.RequestID)
	o.text("unmapped.metadata", e.Metadata)
	o.texts("unmapped.tags", e.Tags...)
}

func (o object) enum(idPath, captionPath string, value enum) {
	o.number(idPath, value.id)
	o.text(captionPath, value.caption)
}
