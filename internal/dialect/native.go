package dialect

import "github.com/otel-guardrail/guardrailprocessor/internal/decision"

// native is an application that writes guardrail.decision itself.
var native = dialect{
	emitter:  "native",
	keys:     []string{decision.KeyDecision},
	ours:     true,
	rank:     lastResort,
	readSpan: readNative,
	readLog:  readNative,
}

// commonVerdicts are the words that leave no doubt, whoever writes them.
var commonVerdicts = words[decision.Decision]{
	"allow": decision.Allow, "allowed": decision.Allow, "permit": decision.Allow, "permitted": decision.Allow,
	"pass": decision.Allow, "passed": decision.Allow,
	"deny": decision.Deny, "denied": decision.Deny, "block": decision.Deny, "blocked": decision.Deny,
	"reject": decision.Deny, "rejected": decision.Deny,
	"mask": decision.Mask, "masked": decision.Mask, "redact": decision.Mask, "redacted": decision.Mask,
	"modify": decision.Mask, "modified": decision.Mask,
	"warn": decision.Warn, "warned": decision.Warn, "warning": decision.Warn, "flag": decision.Warn, "flagged": decision.Warn,
	"approval": decision.Approval, "require_approval": decision.Approval, "escalate": decision.Approval,
	"error": decision.Error,
}

func readNative(s subject) outcome {
	o := decided(s.get(decision.KeyDecision), commonVerdicts)
	if o.Decision == "" {
		return o
	}
	if emitter := s.get(decision.KeyEmitter); !emitter.blank() {
		o.Emitter = emitter.text()
	}
	o.Stage = decision.Parse(s.text(decision.KeyStage), decision.Stages)
	o.Category = decision.Parse(s.text(decision.KeyCategory), decision.Categories)
	o.Severity = decision.Parse(s.text(decision.KeySeverity), decision.Severities)
	o.DryRun = s.get(decision.KeyDryRun).isTrue()
	o.count(s.get(decision.KeyViolationCount))
	o.copyRules(s.attributes, decision.KeyRules)
	o.copyReason(s.attributes, decision.KeyReason)
	return o
}
