package emitter

import "github.com/otel-guardrail/guardrailprocessor/internal/dialect"

var mlflow = dialect.Dialect{
	Scopes: []string{"mlflow*"},
	Keys:   []string{"mlflow.*"},
	Roles: dialect.Roles{
		"mlflow.spanInputs":                 input(dialect.Payload),
		"mlflow.spanOutputs":                output(dialect.Payload),
		"mlflow.trace.intermediate_outputs": output(dialect.Payload),
		"mlflow.chunk.value":                output(dialect.Payload),
		"mlflow.chat.tools":                 input(dialect.Tools),
		"mlflow.chat.messages":              both(dialect.Messages),
		"mlflow.spanType":                   label,
	},
}
