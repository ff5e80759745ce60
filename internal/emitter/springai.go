package emitter

import (
	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
)

// springAI is Spring AI's observations, as Micrometer turns them into spans.
var springAI = dialect.Dialect{
	Keys: []string{"spring.ai.*"},
	Roles: dialect.Roles{
		"spring.ai.tool.call.arguments":                  input(dialect.Arguments),
		"spring.ai.tool.call.result":                     output(dialect.Text),
		"spring.ai.tool.definition.description":          input(dialect.Tools),
		"spring.ai.tool.definition.schema":               input(dialect.Tools),
		"spring.ai.chat.client.structured.output.schema": input(dialect.Tools),
		"spring.ai.chat.client.user.text":                input(dialect.Utterance),
		"spring.ai.chat.client.system.text":              input(dialect.Utterance),
		"spring.ai.chat.client.user.params":              input(dialect.Text),
		"spring.ai.chat.client.system.params":            input(dialect.Text),
		"db.vector.query.content":                        input(dialect.Text),
		"db.vector.query.response.documents":             input(dialect.Text),
		"spring.ai.kind":                                 label,
		"spring.ai.tool.definition.name":                 label,
	},
	SharedRoles: dialect.Roles{
		"db.vector.query.filter": input(dialect.Text),
	},
	ConversationKeys: []string{decision.KeyConversationID, "spring.ai.chat.client.conversation.id"},
}
