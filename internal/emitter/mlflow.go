package emitter

import "github.com/otel-guardrail/guardrailprocessor/internal/dialect"

// mlflow writes each value as JSON, so even a word has quotes.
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
		"mlflow.llm.model":                  label,
		"mlflow.chat.tokenUsage":            label,
		"mlflow.spanType":                   label,
	},
	// Its OpenAI tracer gives each argument of the call, but the messages, a key of its own.
	SharedRoles: dialect.Roles{
		"model": label, "tools": input(dialect.Tools), "instructions": input(dialect.Utterance), "prompt": input(dialect.Completion), "invocation_params": input(dialect.Parameters),
	},
}
