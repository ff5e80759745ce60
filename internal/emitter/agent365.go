package emitter

import "github.com/otel-guardrail/guardrailprocessor/internal/dialect"

// agent365 is Microsoft's renaming of the first OpenTelemetry draft.
var agent365 = dialect.Dialect{
	Emitter:     "agent365",
	EventNames:  []string{"microsoft.security.finding"},
	Keys:        []string{"microsoft.security.*", "microsoft.guardian.*", "microsoft.session.id"},
	Roles:       dialect.Roles{"microsoft.security.content.*.value": evidence, "microsoft.security.risk.metadata": both(dialect.Text)},
	SharedRoles: agent365Keys.roles(),
	SessionKeys: afterUsualSession("microsoft.session.id"),
	ReadSpan:    readAgent365,
}

var agent365Keys = draftKeys{
	verdict:  []string{"microsoft.security.decision.type"},
	modified: []string{"microsoft.security.content.modified"},
	reason:   []string{"microsoft.security.decision.reason"},
	target:   []string{"microsoft.security.target.type"},
	rule:     []string{"microsoft.security.policy.name", "microsoft.security.policy.id", "microsoft.guardian.name"},
	category: []string{"microsoft.security.risk.category"},
	severity: []string{"microsoft.security.risk.severity"},
}

func readAgent365(s dialect.Subject) dialect.Outcome {
	o := agent365Keys.decide(s.Attributes)
	agent365Keys.finish(&o, s, s.Attributes, !o.Silent() || s.Has("microsoft.security.target.type"))
	return o
}
