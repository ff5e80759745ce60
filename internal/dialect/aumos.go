package dialect

import (
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/glob"
)

const (
	aumosAuditRecord = "ai.governance.audit.record_id"
	aumosAuditHash   = "ai.governance.audit.chain_hash"
)

// aumos has two vocabularies: ai.governance.* from its audit trail, and aumos.* from its governance engine.
var aumos = dialect{
	emitter: "aumos",
	spans:   []string{"ai.governance.*", "aumos.governance.*"},
	keys:    []string{"ai.governance.*", "ai.agent.*", "aumos.*"},
	roles: roles{
		aumosAuditRecord: identity,
		aumosAuditHash:   identity,
		"ai.agent.id":    identity,
		"aumos.agent_id": identity,
	},
	readSpan: readAumOS,
}

var (
	aumosVerdicts = words[decision.Decision]{
		"permitted": decision.Allow, "permit": decision.Allow,
		"denied": decision.Deny, "deny": decision.Deny,
	}
	aumosTrust     = words[decision.Decision]{"passed": decision.Allow, "failed": decision.Deny}
	aumosConsent   = words[decision.Decision]{"granted": decision.Allow, "revoked": decision.Deny, "absent": decision.Deny}
	aumosProtocols = words[decision.Category]{"atp": decision.Trust, "aeap": decision.Budget}
)

func readAumOS(s subject) outcome {
	o := aumosChecks(s)
	o.translate(s.get("ai.governance.decision"), aumosVerdicts)
	o.translate(s.get("aumos.decision"), aumosVerdicts)
	if s.name == "ai.governance.evaluate" || s.name == "aumos.governance.evaluate" {
		switch {
		case s.hasEvent("governance.deny"):
			o.raise(decision.Deny)
		case o.silent() && (s.failed() || s.hasEvent("governance.error")):
			o.raise(decision.Error)
		}
	}
	if o.Decision == "" {
		return o
	}
	o.copyReason(s.attributes, "ai.governance.decision.reason", "aumos.reason")
	o.explainBy(s)
	o.copyAgent(s.attributes, "ai.agent.id", "ai.agent.name")
	if o.AgentID == "" {
		o.AgentID, o.From.AgentID = s.firstText("aumos.agent_id")
	}
	if o.Decision == decision.Deny {
		o.copyRule(s.attributes, "aumos.protocol")
		if o.Category == "" {
			o.Category = aumosDenialCategory(s, o.Reason)
		}
	}
	return o
}

// aumosChecks reads the trust, budget and consent checks. Their status is the verdict,
// but the Python SDK sets none, and then only the attributes can tell.
func aumosChecks(s subject) outcome {
	var o outcome
	check := aumosCheckOf(s)
	if o.translate(s.get("ai.governance.trust.decision"), aumosTrust) && o.hit() {
		o.Category = decision.Trust
	}
	permitted := check == decision.Consent && s.status == ptrace.StatusCodeOk
	consent := s.get("ai.governance.consent.status")
	if (!permitted || aumosConsent.of(consent.text()) == "") && o.translate(consent, aumosConsent) && o.hit() {
		o.Category = decision.Consent
	}
	if check == "" {
		return o
	}
	switch {
	case s.threw():
		o.raise(decision.Error)
	case s.failed():
		o.raise(decision.Deny)
	case s.status == ptrace.StatusCodeOk:
		o.raise(decision.Allow)
	}
	if o.Category == "" {
		o.Category = check
	}
	return o
}

func aumosCheckOf(s subject) decision.Category {
	switch s.name {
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
func aumosDenialCategory(s subject, reason string) decision.Category {
	below := func(haveKey, needKey string) bool {
		have, hasHave := s.get(haveKey).number()
		need, hasNeed := s.get(needKey).number()
		return hasHave && hasNeed && have < need
	}
	switch protocol := aumosProtocols.of(s.text("aumos.protocol")); {
	case protocol != "":
		return protocol
	case below("ai.governance.trust.level", "ai.governance.trust.required"):
		return decision.Trust
	case below("ai.governance.budget.remaining", "ai.governance.budget.cost"):
		return decision.Budget
	}
	spelled := snakeCase(reason)
	for _, category := range []decision.Category{decision.Consent, decision.Budget, decision.Trust} {
		if glob.Match("*_"+string(category)+"_*", spelled) {
			return category
		}
	}
	return decision.Other
}
