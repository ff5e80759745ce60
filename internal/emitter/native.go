package emitter

import (
	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
)

// native is an application that writes guardrail.decision itself.
var native = dialect.Dialect{
	Emitter:            "native",
	Keys:               []string{decision.KeyDecision},
	WrittenByProcessor: true,
	Rank:               dialect.LastResort,
	ReadSpan:           readNative,
	ReadLog:            readNative,
}

// commonVerdicts are the words that leave no doubt, whoever writes them.
var commonVerdicts = dialect.Words[decision.Decision]{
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

func readNative(s dialect.Subject) dialect.Outcome {
	o := dialect.Decided(s.Get(decision.KeyDecision), commonVerdicts)
	if o.Decision == "" {
		return o
	}
	if emitter := s.Get(decision.KeyEmitter); !emitter.Blank() {
		o.Emitter = emitter.Text()
	}
	o.Stage = decision.Parse(s.Text(decision.KeyStage), decision.Stages)
	o.Category = decision.Parse(s.Text(decision.KeyCategory), decision.Categories)
	o.Severity = decision.Parse(s.Text(decision.KeySeverity), decision.Severities)
	o.DryRun = s.Get(decision.KeyDryRun).IsTrue()
	o.CountViolations(s.Get(decision.KeyViolationCount))
	o.CopyRules(s.Attributes, decision.KeyRules)
	o.CopyReason(s.Attributes, decision.KeyReason)
	return o
}
