package emitter

import "github.com/otel-guardrail/guardrailprocessor/internal/dialect"

// braintrust takes each field as JSON or spread over several keys.
var braintrust = dialect.Dialect{
	Keys: []string{"braintrust.*"},
	Roles: dialect.Roles{
		"braintrust.input":         input(dialect.Payload),
		"braintrust.input_json":    input(dialect.Payload),
		"braintrust.input.*":       input(dialect.Payload),
		"braintrust.output":        output(dialect.Payload),
		"braintrust.output_json":   output(dialect.Payload),
		"braintrust.output.*":      output(dialect.Payload),
		"braintrust.expected":      output(dialect.Payload),
		"braintrust.expected_json": output(dialect.Payload),
		"braintrust.expected.*":    output(dialect.Payload),
		"braintrust.metadata*":     metadata,
	},
}
