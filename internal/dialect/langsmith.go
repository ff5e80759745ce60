package dialect

var langSmith = dialect{
	scopes: []string{"langsmith"},
	keys:   []string{"langsmith.*"},
	roles: roles{
		"gen_ai.request.extra_body":  input(Payload),
		"gen_ai.request.extra_query": input(Payload),
		"langsmith.metadata.*":       metadata,
		"langsmith.request.headers":  metadata,
	},
}
