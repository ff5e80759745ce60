package emitter

import "github.com/otel-guardrail/guardrailprocessor/internal/dialect"

// weave is W&B Weave, which reads other emitters' keys and a few of its own.
var weave = dialect.Dialect{
	Keys: []string{"weave.span.kind", "wandb.display_name", "wandb.thread_id", "wandb.is_turn"},
	Roles: dialect.Roles{
		"wandb.attributes*": metadata,
	},
	SharedRoles: dialect.Roles{
		"inputs":  input(dialect.Payload),
		"outputs": output(dialect.Payload),
	},
	SessionKeys: afterUsualSession("wandb.thread_id"),
}
