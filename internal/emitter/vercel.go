package emitter

import (
	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
)

var vercel = dialect.Dialect{
	Emitter: "vercel_ai",
	Scopes:  []string{"ai", "gen_ai"},
	Keys:    []string{"ai.model.*", "ai.response.*", "ai.toolCall.*", "ai.telemetry.*", "ai.usage.*"},
	Roles: dialect.Roles{
		"ai.prompt":                    input(dialect.Payload),
		"ai.prompt.messages":           input(dialect.Messages),
		"ai.prompt.tools":              input(dialect.Tools),
		"ai.response.text":             output(dialect.Utterance),
		"ai.response.reasoning":        output(dialect.Utterance),
		"ai.response.object":           output(dialect.Utterance),
		"ai.response.toolCalls":        input(dialect.Arguments),
		"ai.result.text":               output(dialect.Utterance),
		"ai.result.object":             output(dialect.Utterance),
		"ai.response.files":            output(dialect.Payload),
		"ai.result.toolCalls":          input(dialect.Arguments),
		"ai.toolCall.input":            input(dialect.Arguments),
		"ai.toolCall.output":           output(dialect.Text),
		"ai.schema":                    input(dialect.Tools),
		"ai.schema.description":        input(dialect.Tools),
		"ai.response.finishReason":     label,
		"ai.operationId":               label,
		"ai.model.id":                  label,
		"ai.model.provider":            label,
		"ai.toolCall.name":             label,
		"ai.toolCall.id":               label,
		"ai.toolCall.args":             input(dialect.Arguments),
		"ai.toolCall.result":           output(dialect.Text),
		"ai.value":                     input(dialect.EmbeddingText),
		"ai.values":                    input(dialect.EmbeddingText),
		"ai.documents":                 input(dialect.Text),
		"ai.embedding":                 vector,
		"ai.embeddings":                vector,
		"ai.telemetry.metadata.*":      metadata,
		"ai.request.headers.*":         metadata,
		"ai.response.providerMetadata": metadata,
		"ai.settings.context.*":        metadata,
		"ai.settings.runtimeContext.*": metadata,
	},
	UserKeys:    afterUsualUser("ai.telemetry.metadata.userId"),
	SessionKeys: afterUsualSession("ai.telemetry.metadata.sessionId"),
	ReadSpan:    readVercel,
}

const inputMessages = "gen_ai.input.messages"

// readVercel reads the approvals of tool calls, which version 7 puts among the messages of the agent's span.
// A policy answers in the output. A person answers in the last input message of the next run.
func readVercel(s dialect.Subject) dialect.Outcome {
	var o dialect.Outcome
	if !s.Is(operationName, "invoke_agent") {
		return o
	}
	if messages := s.Get(inputMessages); messages.MayMention("tool_approval_response") {
		var last dialect.Value
		for message := range messages.Items {
			last = message
		}
		readVercelApprovals(&o, last, inputMessages)
	}
	if messages := s.Get(outputMessages); messages.MayMention("tool_approval_") {
		waiting := 0
		for message := range messages.Items {
			waiting += readVercelApprovals(&o, message, outputMessages)
		}
		if waiting > 0 {
			o.Raise(decision.Approval)
		}
	}
	placeAt(&o, decision.StageToolCall)
	o.DropIfAllowed()
	return o
}

// readVercelApprovals returns how many more requests than answers a message holds.
func readVercelApprovals(o *dialect.Outcome, message dialect.Value, key string) (waiting int) {
	for part := range message.Field("parts").Items {
		switch part.Field("type").Text() {
		case "tool_approval_request":
			waiting++
		case "tool_approval_response":
			waiting--
			if part.Field("approved").IsFalse() && o.Raise(decision.Deny) {
				o.Reason, o.From.Reason = part.Field("reason").Text(), key
			}
		}
	}
	return waiting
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
