package emitter

import "github.com/otel-guardrail/guardrailprocessor/internal/dialect"

var langSmith = dialect.Dialect{
	Scopes: []string{"langsmith"},
	Keys:   []string{"langsmith.*"},
	Roles: dialect.Roles{
		"gen_ai.request.extra_body":  input(dialect.Payload),
		"gen_ai.request.extra_query": input(dialect.Payload),
		"langsmith.metadata.*":       metadata,
		"langsmith.request.headers":  metadata,
	},
}
