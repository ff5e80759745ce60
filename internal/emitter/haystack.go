package emitter

import "github.com/otel-guardrail/guardrailprocessor/internal/dialect"

// haystack tags a pipeline, each of its components and each step of an agent with what went in and came out.
var haystack = dialect.Dialect{
	Keys: []string{"haystack.*"},
	Roles: dialect.Roles{
		"haystack.*.input":              input(dialect.Payload),
		"haystack.pipeline.input_data":  input(dialect.Payload),
		"haystack.*.output":             output(dialect.Payload),
		"haystack.pipeline.output_data": output(dialect.Payload),
		"haystack.agent.tools":          input(dialect.Tools),
		"haystack.tool.description":     input(dialect.Tools),
		"haystack.pipeline.metadata":    metadata,
		"haystack.component.name":       label,
		"haystack.component.type":       label,
		"haystack.tool.name":            label,
	},
}
