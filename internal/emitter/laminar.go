package emitter

import "github.com/otel-guardrail/guardrailprocessor/internal/dialect"

// laminar wraps the application's own functions, and leaves model calls to OpenLLMetry.
var laminar = dialect.Dialect{
	Scopes: []string{"lmnr.*"},
	Keys:   []string{"lmnr.*"},
	Roles: dialect.Roles{
		"lmnr.span.input":                        input(dialect.Payload),
		"lmnr.span.output":                       output(dialect.Payload),
		"lmnr.association.properties.metadata.*": metadata,
		"lmnr.span.type":                         label,
	},
	UserKeys:    afterUsualUser("lmnr.association.properties.user_id"),
	SessionKeys: afterUsualSession("lmnr.association.properties.session_id"),
}
