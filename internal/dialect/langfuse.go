package dialect

// langfuse labels guardrail observations, but has no key for their verdict.
var langfuse = dialect{
	scopes: []string{"langfuse-sdk"},
	keys:   []string{"langfuse.*"},
	roles: roles{
		"langfuse.observation.input":               input(Payload),
		"langfuse.trace.input":                     input(Payload),
		"langfuse.observation.output":              output(Payload),
		"langfuse.trace.output":                    output(Payload),
		"langfuse.experiment.item.expected_output": output(Payload),
		"langfuse.observation.model.parameters":    input(Parameters),
		"langfuse.observation.metadata*":           metadata,
		"langfuse.trace.metadata*":                 metadata,
		"langfuse.observation.status_message":      metadata,
	},
}
