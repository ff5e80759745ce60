package dialect

var openLLMetry = dialect{
	scopes: []string{"@traceloop/*", "traceloop.*"},
	events: []string{"db.query.result", "db.query.embeddings", "db.search.result", "db.search.embeddings"},
	keys:   []string{"traceloop.*", "llm.request.type"},
	roles: roles{
		"traceloop.entity.input":               input(Payload),
		"traceloop.entity.output":              output(Payload),
		"traceloop.prompt.template":            input(Text),
		"traceloop.prompt.template_variables*": input(Text),
		"llm.request.functions.*":              input(Tools),
		"mcp.response.value":                   output(Text),

		"db.query.result.document":    input(Text),
		"db.query.result.metadata":    input(Text),
		"db.search.result.entity":     input(Text),
		"db.query.embeddings.vector":  vector,
		"db.search.embeddings.vector": vector,
		"db.query.result.vector":      vector,

		// Older releases spread each message over indexed keys.
		"gen_ai.prompt.*.*":                 input(MessageField),
		"gen_ai.prompt.*.content":           input(MessageText),
		"gen_ai.prompt.*.user":              input(MessageText),
		"gen_ai.completion.*.*":             output(MessageField),
		"gen_ai.completion.*.content":       output(MessageText),
		"gen_ai.completion.*.refusal":       output(MessageText),
		"gen_ai.completion.*.finish_reason": ordinary,
	},
}
