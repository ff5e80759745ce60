package emitter

import "github.com/otel-guardrail/guardrailprocessor/internal/dialect"

// sentry is Sentry's spans for model calls and agents, with the keys that it used before the conventions had their own.
var sentry = dialect.Dialect{
	Roles: dialect.Roles{
		"gen_ai.request.messages":        input(dialect.Messages),
		"ai.input_messages":              input(dialect.Messages),
		"gen_ai.system.message":          input(dialect.Utterance),
		"ai.preamble":                    input(dialect.Utterance),
		"gen_ai.request.available_tools": input(dialect.Tools),
		"ai.tools":                       input(dialect.Tools),
		"gen_ai.embeddings.input":        input(dialect.EmbeddingText),
		"ai.texts":                       input(dialect.EmbeddingText),
		"gen_ai.response.tool_calls":     input(dialect.Arguments),
		"ai.tool_calls":                  input(dialect.Arguments),
		"ai.function_call":               input(dialect.Arguments),
		"ai.search_queries":              input(dialect.Text),
		"ai.search_results":              input(dialect.Text),
		"gen_ai.response.text":           output(dialect.Utterance),
		"ai.responses":                   output(dialect.Utterance),
		"gen_ai.tool.message":            output(dialect.Text),
		"ai.citations":                   output(dialect.Text),
		"ai.metadata":                    metadata,
	},
}
