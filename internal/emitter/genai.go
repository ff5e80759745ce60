package emitter

import (
	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
)

const operationName = "gen_ai.operation.name"

// genAI is the content of the OpenTelemetry conventions, current and deprecated.
var genAI = dialect.Dialect{
	Scopes:     []string{"@opentelemetry/instrumentation-openai", "opentelemetry.instrumentation.openai*", "strands*"},
	EventNames: []string{"gen_ai.*"},
	Keys:       []string{"gen_ai.operation.*", "gen_ai.provider.*", "gen_ai.system", "gen_ai.request.*", "gen_ai.response.*", "gen_ai.usage.*"},
	Roles: dialect.Roles{
		"gen_ai.input.messages":       input(dialect.Messages),
		"gen_ai.output.messages":      output(dialect.Messages),
		"gen_ai.system_instructions":  input(dialect.Utterance),
		"gen_ai.tool.definitions":     input(dialect.Tools),
		"gen_ai.tool.description":     input(dialect.Tools),
		"gen_ai.tool.json_schema":     input(dialect.Tools),
		"gen_ai.skill.description":    input(dialect.Tools),
		"gen_ai.skill.source.uri":     input(dialect.Text),
		"gen_ai.tool.call.arguments":  input(dialect.Arguments),
		"gen_ai.tool.call.result":     output(dialect.Text),
		"gen_ai.retrieval.query.text": input(dialect.Text),
		"gen_ai.retrieval.documents":  input(dialect.Text),
		"gen_ai.memory.query.text":    input(dialect.Text),
		"gen_ai.memory.records":       input(dialect.Text),
		"gen_ai.prompt.variable.*":    input(dialect.Text),

		"gen_ai.agent.tools": input(dialect.Tools),

		"gen_ai.evaluation.explanation": output(dialect.Text),

		"gen_ai.prompt":     input(dialect.Completion),
		"gen_ai.completion": output(dialect.Completion),

		// Azure's SDKs and Semantic Kernel put an event's body here.
		"gen_ai.event.content": both(dialect.Messages),
	},
	SharedRoles: dialect.Roles{"system_prompt": input(dialect.Utterance)},
	RolesInEvent: map[string]dialect.Roles{
		"gen_ai.*.message": {
			dialect.LogBody: input(dialect.Messages),
			"content":       input(dialect.MessageText),
			"role":          input(dialect.MessageField),
			"tool_calls*":   input(dialect.MessageField),

			"gen_ai.event.content": input(dialect.Messages),
		},
		"gen_ai.choice": {
			dialect.LogBody:   output(dialect.Messages),
			"content":         output(dialect.MessageText),
			"message":         output(dialect.Messages),
			"message.*":       output(dialect.MessageField),
			"message.content": output(dialect.MessageText),
			"tool_calls*":     output(dialect.MessageField),
			"tool.result":     output(dialect.Text),

			"gen_ai.event.content": output(dialect.Messages),
		},
		"gen_ai.content.prompt": {dialect.LogBody: input(dialect.Completion), "content": input(dialect.Completion)},
		"gen_ai.content.completion": {
			dialect.LogBody:   output(dialect.Completion),
			"content":         output(dialect.Completion),
			"message.*":       output(dialect.MessageField),
			"message.content": output(dialect.MessageText),
		},
	},
}

// genAIContext is any gen_ai.* key, those that the processor copies onto a verdict among them.
var genAIContext = dialect.Dialect{
	Keys:               []string{"gen_ai.*"},
	Roles:              dialect.Roles{decision.KeyConversationID: identity, decision.KeyAgentID: identity},
	WrittenByProcessor: true,
}
