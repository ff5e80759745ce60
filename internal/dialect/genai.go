package dialect

import "github.com/otel-guardrail/guardrailprocessor/internal/decision"

const operationName = "gen_ai.operation.name"

// genAI is the content of the OpenTelemetry conventions, current and deprecated.
var genAI = dialect{
	scopes: []string{"@opentelemetry/instrumentation-openai", "opentelemetry.instrumentation.openai*", "strands.telemetry*"},
	events: []string{"gen_ai.*"},
	keys:   []string{"gen_ai.operation.*", "gen_ai.provider.*", "gen_ai.system", "gen_ai.request.*", "gen_ai.response.*", "gen_ai.usage.*"},
	roles: roles{
		"gen_ai.input.messages":       input(Messages),
		"gen_ai.output.messages":      output(Messages),
		"gen_ai.system_instructions":  input(Utterance),
		"gen_ai.tool.definitions":     input(Tools),
		"gen_ai.tool.description":     input(Tools),
		"gen_ai.tool.json_schema":     input(Tools),
		"gen_ai.skill.description":    input(Tools),
		"gen_ai.skill.source.uri":     input(Text),
		"gen_ai.tool.call.arguments":  input(Arguments),
		"gen_ai.tool.call.result":     output(Text),
		"gen_ai.retrieval.query.text": input(Text),
		"gen_ai.retrieval.documents":  input(Text),
		"gen_ai.memory.query.text":    input(Text),
		"gen_ai.memory.records":       input(Text),
		"gen_ai.prompt.variable.*":    input(Text),

		"gen_ai.evaluation.explanation": output(Text),

		"gen_ai.prompt":     input(Completion),
		"gen_ai.completion": output(Completion),
	},
	sharedInEvent: map[string]roles{
		"gen_ai.*.message": {
			logBody:       input(Messages),
			"content":     input(MessageText),
			"role":        input(MessageField),
			"tool_calls*": input(MessageField),
		},
		"gen_ai.choice": {
			logBody:           output(Messages),
			"content":         output(MessageText),
			"message":         output(Messages),
			"message.*":       output(MessageField),
			"message.content": output(MessageText),
			"tool_calls*":     output(MessageField),
			"tool.result":     output(Text),
		},
		"gen_ai.content.prompt":     {logBody: input(Completion), "content": input(Completion)},
		"gen_ai.content.completion": {logBody: output(Completion), "content": output(Completion)},
	},
}

// genAIContext is any gen_ai.* key, those that the processor copies onto a verdict among them.
var genAIContext = dialect{
	keys:  []string{"gen_ai.*"},
	roles: roles{decision.KeyConversationID: identity, decision.KeyAgentID: identity},
	ours:  true,
}
