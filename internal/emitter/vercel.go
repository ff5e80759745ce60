package emitter

import "github.com/otel-guardrail/guardrailprocessor/internal/dialect"

var vercel = dialect.Dialect{
	Scopes: []string{"ai"},
	Keys:   []string{"ai.operationId", "ai.model.*", "ai.response.*", "ai.toolCall.*", "ai.telemetry.*", "ai.usage.*"},
	Roles: dialect.Roles{
		"ai.prompt":               input(dialect.Payload),
		"ai.prompt.messages":      input(dialect.Messages),
		"ai.prompt.tools":         input(dialect.Tools),
		"ai.response.text":        output(dialect.Utterance),
		"ai.response.reasoning":   output(dialect.Utterance),
		"ai.response.object":      output(dialect.Utterance),
		"ai.response.toolCalls":   input(dialect.Arguments),
		"ai.toolCall.args":        input(dialect.Arguments),
		"ai.toolCall.result":      output(dialect.Text),
		"ai.value":                input(dialect.EmbeddingText),
		"ai.values":               input(dialect.EmbeddingText),
		"ai.documents":            input(dialect.Text),
		"ai.embedding":            vector,
		"ai.embeddings":           vector,
		"ai.telemetry.metadata.*": metadata,
		"ai.request.headers.*":    metadata,
	},
}

// repeatsItsChildren recognises Vercel's outer spans, which restate the result of the model call below them.
func repeatsItsChildren(s dialect.Subject) bool {
	switch s.Name {
	case "ai.generateText", "ai.streamText", "ai.generateObject", "ai.streamObject":
		return true
	default:
		return false
	}
}
