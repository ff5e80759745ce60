package siem

import (
	"slices"
	"strconv"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
)

const (
	ecsVersion    = "9.4.0"
	ecsDataset    = "guardrail.verdict"
	ecsTimeLayout = "2006-01-02T15:04:05.000Z"
)

// writeECS leaves out event.outcome: neither success nor failure describes a block.
func writeECS(o object, e *Event, version string) {
	o.text("@timestamp", e.Time.AsTime().Format(ecsTimeLayout))
	o.text("ecs.version", ecsVersion)
	o.text("message", e.title())

	o.text("event.id", e.ID)
	o.text("event.kind", ecsKind(e))
	o.texts("event.category", "intrusion_detection")
	o.texts("event.type", e.outcome().ecsType)
	o.text("event.action", e.outcome().action)
	o.number("event.severity", e.rating().ecs)
	o.text("event.dataset", ecsDataset)
	o.text("event.provider", e.Emitter)
	o.text("event.reason", e.Reason)

	o.text("observer.vendor", vendor)
	o.text("observer.product", product)
	o.text("observer.version", version)

	o.text("rule.category", string(e.Category))
	o.texts("rule.name", e.Rules...)
	o.text("gen_ai.tool.name", e.Tool)
	o.text("gen_ai.agent.id", e.AgentID)
	o.text("gen_ai.agent.name", e.AgentName)
	o.text("user.id", e.User)
	o.text("service.name", e.service)
	o.text("trace.id", e.TraceID.String())
	o.text("span.id", e.SpanID.String())

	threat := e.threat()
	writeECSThreat(o, threat)
	o.texts("tags", slices.Concat(threat.owasp, e.Tags)...)
	writeECSLabels(o, e)
}

// ecsKind keeps an allow from being an alert, since Elastic Security raises one for each document of that kind.
func ecsKind(e *Event) string {
	if e.Decision == decision.Allow {
		return "event"
	}
	return "alert"
}

func writeECSThreat(o object, t threat) {
	if t.technique.id == "" {
		return
	}
	var ids, names []string
	for _, tactic := range t.tactics {
		ids, names = append(ids, tactic.id), append(names, tactic.name)
	}
	o.text("threat.framework", "MITRE ATLAS")
	o.texts("threat.technique.id", t.technique.id)
	o.texts("threat.technique.name", t.technique.name)
	o.texts("threat.tactic.id", ids...)
	o.texts("threat.tactic.name", names...)
}

// writeECSLabels writes only text, as labels are keywords.
func writeECSLabels(o object, e *Event) {
	o.text("labels.decision", string(e.Decision))
	if e.DryRun {
		o.text("labels.dry_run", "true")
	}
	o.text("labels.stage", string(e.Stage))
	if e.HasViolationCount {
		o.text("labels.violation_count", strconv.FormatInt(e.ViolationCount, 10))
	}
	o.text("labels.operation", e.Operation)
	o.text("labels.session_id", e.Session)
	o.text("labels.conversation_id", e.Conversation)
	o.text("labels.call_id", e.CallID)
	o.text("labels.audit_record_id", e.AuditRecordID)
	o.text("labels.audit_chain_hash", e.AuditChainHash)
	o.text("labels.request_id", e.RequestID)
	o.text("labels.evidence", e.Evidence)
	o.text("labels.metadata", e.Metadata)
	if e.truncated {
		o.text("labels.truncated", "true")
	}
}
