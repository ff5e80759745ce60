package dialect

// agent365 is Microsoft's renaming of the first OpenTelemetry draft.
var agent365 = dialect{
	emitter:  "agent365",
	events:   []string{"microsoft.security.finding"},
	keys:     []string{"microsoft.security.*", "microsoft.guardian.*"},
	roles:    roles{"microsoft.security.content.*.value": evidence},
	readSpan: readAgent365,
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

func readAgent365(s subject) outcome {
	o := agent365Keys.decide(s.attributes)
	agent365Keys.finish(&o, s, s.attributes, !o.silent() || s.has("microsoft.security.target.type"))
	return o
}
