package emitter

import "github.com/otel-guardrail/guardrailprocessor/internal/dialect"

// logfire covers Pydantic AI's content too. Its keys also mark spans that have nothing to do with a model.
var logfire = dialect.Dialect{
	Scopes: []string{"logfire*", "pydantic-ai"},
	Keys:   []string{"logfire.*", "pydantic_ai.*"},
	Roles:  dialect.Roles{"pydantic_ai.all_messages": both(dialect.Messages)},
	SharedRoles: dialect.Roles{
		"request_data":             input(dialect.Payload),
		"raw_input":                input(dialect.Payload),
		"response_data":            output(dialect.Payload),
		"final_result":             output(dialect.Utterance),
		"events":                   both(dialect.Messages),
		"all_messages_events":      both(dialect.Messages),
		"model_request_parameters": input(dialect.Tools),
		"tool_arguments":           input(dialect.Arguments),
		"tool_response":            output(dialect.Text),
		// The message has values filled in, from either side.
		"logfire.msg": both(dialect.Text),
	},
}
