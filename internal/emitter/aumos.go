package emitter

import (
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
	"github.com/otel-guardrail/guardrailprocessor/internal/glob"
)

const (
	aumosAuditRecord = "ai.governance.audit.record_id"
	aumosAuditHash   = "ai.governance.audit.chain_hash"
)

// aumos has two vocabularies: ai.governance.* from its audit trail, and aumos.* from its governance engine.
var aumos = dialect.Dialect{
	Emitter:   "aumos",
	SpanNames: []string{"ai.governance.*", "aumos.governance.*"},
	Keys:      []string{"ai.governance.*", "ai.agent.*", "aumos.*"},
	Roles: dialect.Roles{
		aumosAuditRecord: identity,
		aumosAuditHash:   identity,
		"ai.agent.id":    identity,
		"aumos.agent_id": identity,

		"ai.agent.name": label, "ai.governance.decision": label, "ai.governance.trust.decision": label,
		"ai.governance.consent.status": label, "aumos.decision": label, "aumos.protocol": label,
	},
	References: []dialect.Reference{
		{Key: aumosAuditRecord, As: dialect.AuditRecordID},
		{Key: aumosAuditHash, As: dialect.AuditChainHash},
	},
	ReadSpan: readAumOS,
}

var (
	aumosVerdicts = dialect.Words[decision.Decision]{
		"permitted": decision.Allow, "permit": decision.Allow,
		"denied": decision.Deny, "deny": decision.Deny,
	}
	aumosTrust     = dialect.Words[decision.Decision]{"passed": decision.Allow, "failed": decision.Deny}
	aumosConsent   = dialect.Words[decision.Decision]{"granted": decision.Allow, "revoked": decision.Deny, "absent": decision.Deny}
	aumosProtocols = dialect.Words[decision.Category]{"atp": decision.Trust, "aeap": decision.Budget}
)

func readAumOS(s dialect.Subject) dialect.Outcome {
	o := aumosChecks(s)
	o.Translate(s.Get("ai.governance.decision"), aumosVerdicts)
	o.Translate(s.Get("aumos.decision"), aumosVerdicts)
	if s.Name == "ai.governance.evaluate" || s.Name == "aumos.governance.evaluate" {
		switch {
		case s.HasEvent("governance.deny"):
			o.Raise(decision.Deny)
		case o.Silent() && (s.Failed() || s.HasEvent("governance.error")):
			o.Raise(decision.Error)
		}
	}
	if o.Decision == "" {
		return o
	}
	o.CopyReason(s.Attributes, "ai.governance.decision.reason", "aumos.reason")
	o.ExplainByStatus(s)
	o.CopyAgent(s.Attributes, "ai.agent.id", "ai.agent.name")
	if o.AgentID == "" {
		o.AgentID, o.From.AgentID = s.FirstText("aumos.agent_id")
	}
	if o.Decision == decision.Deny {
		o.CopyRule(s.Attributes, "aumos.protocol")
		if o.Category == "" {
			o.Category = aumosDenialCategory(s, o.Reason)
		}
	}
	return o
}

// aumosChecks reads the trust, budget and consent checks. Their status is the verdict,
// but the Python SDK sets none, and then only the attributes can tell.
func aumosChecks(s dialect.Subject) dialect.Outcome {
	var o dialect.Outcome
	check := aumosCheckOf(s)
	if o.Translate(s.Get("ai.governance.trust.decision"), aumosTrust) && o.Intervened() {
		o.Category = decision.Trust
	}
	permitted := check == decision.Consent && s.Status == ptrace.StatusCodeOk
	consent := s.Get("ai.governance.consent.status")
	if (!permitted || aumosConsent.Of(consent.Text()) == "") && o.Translate(consent, aumosConsent) && o.Intervened() {
		o.Category = decision.Consent
	}
	if check == "" {
		return o
	}
	switch {
	case s.Threw():
		o.Raise(decision.Error)
	case s.Failed():
		o.Raise(decision.Deny)
	case s.Status == ptrace.StatusCodeOk:
		o.Raise(decision.Allow)
	}
	if o.Category == "" {
		o.Category = check
	}
	return o
}

func aumosCheckOf(s dialect.Subject) decision.Category {
	switch s.Name {
	case "ai.governance.trust_check":
		return decision.Trust
	case "ai.governance.budget_check":
		return decision.Budget
	case "ai.governance.consent_check":
		return decision.Consent
	default:
		return ""
	}
}

// aumosDenialCategory works out which check an evaluation failed, which the span does not say.
func aumosDenialCategory(s dialect.Subject, reason string) decision.Category {
	below := func(haveKey, needKey string) bool {
		have, hasHave := s.Get(haveKey).Number()
		need, hasNeed := s.Get(needKey).Number()
		return hasHave && hasNeed && have < need
	}
	switch protocol := aumosProtocols.Of(s.Text("aumos.protocol")); {
	case protocol != "":
		return protocol
	case below("ai.governance.trust.level", "ai.governance.trust.required"):
		return decision.Trust
	case below("ai.governance.budget.remaining", "ai.governance.budget.cost"):
		return decision.Budget
	}
	spelled := dialect.SnakeCase(reason)
	for _, category := range []decision.Category{decision.Consent, decision.Budget, decision.Trust} {
		if glob.Match("*_"+string(category)+"_*", spelled) {
			return category
		}
	}
	return decision.Other
}
