package dialect

// mastra's guardrails are processors like any other, and its exporter leaves out their tripwire field.
var mastra = dialect{
	scopes: []string{"@mastra/*"},
	keys:   []string{"mastra.*"},
	roles: roles{
		"mastra.*.input":              input(Payload),
		"mastra.*.output":             output(Payload),
		"mastra.processor_run.input":  evidence,
		"mastra.processor_run.output": evidence,
	},
}
