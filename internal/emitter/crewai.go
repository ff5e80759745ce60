package emitter

import "github.com/otel-guardrail/guardrailprocessor/internal/dialect"

// crewAI is CrewAI under OpenLLMetry, which copies every field of a crew, agent and task, and under OpenInference.
var crewAI = dialect.Dialect{
	Scopes: []string{"openinference.instrumentation.crewai", "opentelemetry.instrumentation.crewai*", "crewai.telemetry"},
	Keys:   []string{"crew_key"},
	Roles: dialect.Roles{
		"crewai.*":          both(dialect.Payload),
		"crewai.*.id":       label,
		"crewai.*.name":     label,
		"crewai.agent.role": label,
	},
	SharedRoles: dialect.Roles{
		"crew_inputs":               input(dialect.Payload),
		"flow_inputs":               input(dialect.Payload),
		"crew_agents":               input(dialect.Payload),
		"crew_tasks":                input(dialect.Payload),
		"formatted_description":     input(dialect.Utterance),
		"formatted_expected_output": input(dialect.Utterance),
		"agent.goal":                input(dialect.Utterance),
		"agent.backstory":           input(dialect.Utterance),
		"crew_output":               output(dialect.Payload),
		"crew_tasks_output":         output(dialect.Payload),
		"task_output":               output(dialect.Payload),
	},
}
