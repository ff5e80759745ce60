package dialect

var vercel = dialect{
	scopes: []string{"ai"},
	keys:   []string{"ai.operationId", "ai.model.*", "ai.response.*", "ai.toolCall.*", "ai.telemetry.*", "ai.usage.*"},
	roles: roles{
		"ai.prompt":               input(Payload),
		"ai.prompt.messages":      input(Messages),
		"ai.prompt.tools":         input(Tools),
		"ai.response.text":        output(Utterance),
		"ai.response.reasoning":   output(Utterance),
		"ai.response.object":      output(Utterance),
		"ai.response.toolCalls":   input(Arguments),
		"ai.toolCall.args":        input(Arguments),
		"ai.toolCall.result":      output(Text),
		"ai.value":                input(EmbeddingText),
		"ai.values":               input(EmbeddingText),
		"ai.documents":            input(Text),
		"ai.embedding":            vector,
		"ai.embeddings":           vector,
		"ai.telemetry.metadata.*": metadata,
		"ai.request.headers.*":    metadata,
	},
}

// repeatsItsChildren recognises Vercel's outer spans, which restate the result of the model call below them.
func repeatsItsChildren(s subject) bool {
	switch s.name {
	case "ai.generateText", "ai.streamText", "ai.generateObject", "ai.streamObject":
		return true
	default:
		return false
	}
}
