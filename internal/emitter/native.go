package emitter

import (
	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
)

// native is an application that writes guardrail.decision itself.
var native = dialect.Dialect{
	Emitter:            "native",
	Keys:               []string{decision.KeyDecision},
	BodyKeys:           []string{decision.KeyDecision, ownGroup},
	WrittenByProcessor: true,
	Rank:               dialect.Application,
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
	o := readOwnVerdict(s.Attributes, &flatKeys)
	for _, attrs := range s.EachEvent {
		inEvent := readOwnVerdict(attrs, &flatKeys)
		// An event says nothing of how the span's own work went.
		inEvent.KeepsStatus = true
		o.TakeStricter(&inEvent)
	}
	if body, isMap := s.BodyFields(); isMap {
		inBody := readOwnVerdict(body, &flatKeys)
		o.TakeStricter(&inBody)
		if group, isMap := body.Group(ownGroup); isMap {
			inGroup := readOwnVerdict(group, &groupedKeys)
			o.TakeStricter(&inGroup)
		}
	}
	return o
}

// ownGroup holds the keys where a structured logger nests them: {"guardrail": {"decision": "deny"}}.
const ownGroup = "guardrail"

type ownKeys struct {
	decision, emitter, stage, category, severity, dryRun, violationCount, rules, reason string
}

var (
	flatKeys = ownKeys{
		decision.KeyDecision, decision.KeyEmitter, decision.KeyStage, decision.KeyCategory, decision.KeySeverity,
		decision.KeyDryRun, decision.KeyViolationCount, decision.KeyRules, decision.KeyReason,
	}
	groupedKeys = ownKeys{"decision", "emitter", "stage", "category", "severity", "dry_run", "violation_count", "rules", "reason"}
)

func readOwnVerdict(attrs dialect.Attributes, keys *ownKeys) dialect.Outcome {
	o := dialect.Decided(attrs.Get(keys.decision), commonVerdicts)
	if o.Decision == "" {
		return o
	}
	if emitter := attrs.Get(keys.emitter); !emitter.Blank() {
		o.Emitter = emitter.Text()
	}
	o.Stage = decision.Parse(attrs.Text(keys.stage), decision.Stages)
	o.Category = decision.Parse(attrs.Text(keys.category), decision.Categories)
	o.Severity = decision.Parse(attrs.Text(keys.severity), decision.Severities)
	o.DryRun = attrs.Get(keys.dryRun).IsTrue()
	o.CountViolations(attrs.Get(keys.violationCount))
	o.CopyRules(attrs, keys.rules)
	o.CopyReason(attrs, keys.reason)
	o.CopyTool(attrs, decision.KeyTool)
	return o
}
