package emitter

import "github.com/otel-guardrail/guardrailprocessor/internal/dialect"

// liveKit is LiveKit's voice agents. Newer releases move what a caller said and heard under lk.pii.
var liveKit = dialect.Dialect{
	Scopes: []string{"livekit-agents"},
	Roles: dialect.Roles{
		"lk.chat_ctx":                    input(dialect.Messages),
		"lk.pii.chat_ctx":                input(dialect.Messages),
		"lk.instructions":                input(dialect.Utterance),
		"lk.pii.instructions":            input(dialect.Utterance),
		"lk.user_input":                  input(dialect.Utterance),
		"lk.pii.user_input":              input(dialect.Utterance),
		"lk.user_transcript":             input(dialect.Utterance),
		"lk.pii.user_transcript":         input(dialect.Utterance),
		"lk.pii.amd.transcript":          input(dialect.Utterance),
		"lk.function_tool.arguments":     input(dialect.Arguments),
		"lk.pii.function_tool.arguments": input(dialect.Arguments),
		"lk.response.function_calls":     input(dialect.Arguments),
		"lk.pii.response.function_calls": input(dialect.Arguments),
		"lk.response.text":               output(dialect.Utterance),
		"lk.pii.response.text":           output(dialect.Utterance),
		"lk.input_text":                  output(dialect.Utterance),
		"lk.pii.input_text":              output(dialect.Utterance),
		"lk.function_tool.output":        output(dialect.Text),
		"lk.pii.function_tool.output":    output(dialect.Text),
	},
}
