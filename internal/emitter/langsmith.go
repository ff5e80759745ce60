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
		"langsmith.span.kind":        label,
	},
	UserKeys:    afterUsualUser("langsmith.metadata.user_id"),
	SessionKeys: afterUsualSession("langsmith.metadata.session_id", "langsmith.metadata.thread_id"),
}
