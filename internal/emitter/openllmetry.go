package emitter

import "github.com/otel-guardrail/guardrailprocessor/internal/dialect"

var openLLMetry = dialect.Dialect{
	Scopes:     []string{"@traceloop/*", "traceloop.*"},
	EventNames: []string{"db.query.result", "db.query.embeddings", "db.search.result", "db.search.embeddings"},
	Keys:       []string{"traceloop.*", "llm.request.type"},
	Roles: dialect.Roles{
		"traceloop.entity.input":               input(dialect.Payload),
		"traceloop.entity.output":              output(dialect.Payload),
		"traceloop.prompt.template":            input(dialect.Text),
		"traceloop.prompt.template_variables*": input(dialect.Text),
		"llm.request.functions.*":              input(dialect.Tools),
		"mcp.response.value":                   output(dialect.Text),

		"db.query.result.document":    input(dialect.Text),
		"db.query.result.metadata":    input(dialect.Text),
		"db.search.result.entity":     input(dialect.Text),
		"db.query.embeddings.vector":  vector,
		"db.search.embeddings.vector": vector,
		"db.query.result.vector":      vector,

		// Older releases spread each message over indexed keys.
		"gen_ai.prompt.*.*":                 input(dialect.MessageField),
		"gen_ai.prompt.*.content":           input(dialect.MessageText),
		"gen_ai.prompt.*.user":              input(dialect.MessageText),
		"gen_ai.completion.*.*":             output(dialect.MessageField),
		"gen_ai.completion.*.content":       output(dialect.MessageText),
		"gen_ai.completion.*.refusal":       output(dialect.MessageText),
		"gen_ai.completion.*.finish_reason": ordinary,
	},
}
