package emitter

import "github.com/otel-guardrail/guardrailprocessor/internal/dialect"

// mastra's guardrails are processors like any other, and its exporter leaves out their tripwire field.
var mastra = dialect.Dialect{
	Scopes: []string{"@mastra/*"},
	Keys:   []string{"mastra.*"},
	Roles: dialect.Roles{
		"mastra.*.input":              input(dialect.Payload),
		"mastra.*.output":             output(dialect.Payload),
		"mastra.processor_run.input":  evidence,
		"mastra.processor_run.output": evidence,
	},
}
