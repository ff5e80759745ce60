package emitter

import "github.com/otel-guardrail/guardrailprocessor/internal/dialect"

// ax has few keys for content, but its errors quote the request and the answer. They fail the application's own spans too.
var ax = dialect.Dialect{
	SpanNames:      []string{"AxGen*"},
	StatusMessages: []string{"Generate failed: *"},
	// A signature is named by its description, which is the system prompt.
	SharedRoles: dialect.Roles{"signature_name": input(dialect.Utterance)},
	RolesInEvent: map[string]dialect.Roles{
		"validation.error": {"message": errorText},
		"refusal.error":    {"message": errorText},
	},
}
