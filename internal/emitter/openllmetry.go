package emitter

import "github.com/otel-guardrail/guardrailprocessor/internal/dialect"

var openLLMetry = dialect.Dialect{
	Scopes:     []string{"@traceloop/*", "traceloop.*"},
	EventNames: []string{"db.query.result", "db.query.embeddings", "db.search.result", "db.search.embeddings"},
	Keys:       []string{"traceloop.*", "llm.request.type"},
	Roles: dialect.Roles{
		"traceloop.entity.input":                  input(dialect.Payload),
		"traceloop.entity.output":                 output(dialect.Payload),
		"traceloop.prompt.template":               input(dialect.Text),
		"traceloop.prompt.template_variables*":    input(dialect.Text),
		"llm.request.functions.*":                 input(dialect.Tools),
		"gen_ai.task.input":                       input(dialect.Payload),
		"gen_ai.task.output":                      output(dialect.Payload),
		"gen_ai.request.structured_output_schema": input(dialect.Tools),
		"traceloop.association.properties.*":      metadata,
		"gen_ai.headers":                          metadata,
		"llm.headers":                             metadata,
		"traceloop.span.kind":                     label,
		"traceloop.entity.name":                   label,
		"traceloop.workflow.name":                 label,

		"db.query.result.document":    input(dialect.Text),
		"db.query.result.metadata":    input(dialect.Text),
		"db.search.result.entity":     input(dialect.Text),
		"db.chroma.*.where":           input(dialect.Text),
		"db.chroma.*.where_document":  input(dialect.Text),
		"db.marqo.search.query":       input(dialect.Text),
		"db.milvus.*.filter":          input(dialect.Text),
		"pinecone.query.filter":       input(dialect.Text),
		"pinecone.query.queries":      input(dialect.Text),
		"db.query.embeddings.vector":  vector,
		"db.search.embeddings.vector": vector,
		"db.query.result.vector":      vector,

		// Older releases spread each message over indexed keys.
		"gen_ai.prompt.*.*":                 input(dialect.MessageField),
		"gen_ai.prompt.*.content":           input(dialect.MessageText),
		"gen_ai.prompt.*.user":              input(dialect.MessageText),
		"gen_ai.completion.*.*":             output(dialect.MessageField),
		"gen_ai.completion.*.content":       output(dialect.MessageText),
		"gen_ai.completion.*.reasoning":     output(dialect.MessageText),
		"gen_ai.prompt.*.reasoning":         input(dialect.MessageText),
		"gen_ai.completion.*.refusal":       output(dialect.MessageText),
		"gen_ai.completion.*.finish_reason": ordinary,
	},
	SharedRoles: dialect.Roles{"tool.arguments": input(dialect.Arguments), "tool.description": input(dialect.Tools)},
	UserKeys:    afterUsualUser("traceloop.association.properties.user_id", "gen_ai.user", "llm.user"),
	SessionKeys: afterUsualSession("traceloop.association.properties.session_id", "traceloop.association.properties.thread_id"),
}
