package emitter

import "github.com/otel-guardrail/guardrailprocessor/internal/dialect"

const langfuseStatus = "langfuse.observation.status_message"

// langfuse labels guardrail observations, but has no key for their verdict.
var langfuse = dialect.Dialect{
	Scopes: []string{"langfuse-sdk"},
	Keys:   []string{"langfuse.*"},
	Roles: dialect.Roles{
		"langfuse.observation.input":               input(dialect.Payload),
		"langfuse.trace.input":                     input(dialect.Payload),
		"langfuse.observation.output":              output(dialect.Payload),
		"langfuse.trace.output":                    output(dialect.Payload),
		"langfuse.experiment.item.expected_output": output(dialect.Payload),
		"langfuse.observation.model.parameters":    input(dialect.Parameters),
		"langfuse.observation.metadata*":           metadata,
		"langfuse.trace.metadata*":                 metadata,
		"langfuse.metadata*":                       metadata,
		"langfuse.experiment.metadata*":            metadata,
		"langfuse.experiment.item.metadata*":       metadata,
		langfuseStatus:                             errorText,
		"langfuse.observation.type":                label,
		"langfuse.observation.level":               label,
		"langfuse.observation.model.name":          label,
		"langfuse.observation.usage_details":       label,
		"langfuse.observation.cost_details":        label,
	},
	UserKeys:    afterUsualUser("langfuse.user.id"),
	SessionKeys: afterUsualSession("langfuse.session.id"),
}
