package dialect

// Role says what an attribute holds. The zero Role is ordinary data.
type Role struct {
	Part Part
	Side Side
}

// Side is the direction of content. Instructions, tool definitions, tool
// arguments and documents are input; tool results are output; whatever stands
// inside a list of messages has the side of that list.
type Side uint8

// The sides. Content with neither is hidden by no hide_* option.
const (
	Input Side = 1 << iota
	Output
)

// Part is the kind of thing that an attribute holds.
type Part uint8

// The parts. From Payload on, they are content.
const (
	Ordinary Part = iota
	// Identity is an id that a SIEM needs, so only secrets are removed from it.
	Identity
	// Evidence is what a guardrail quotes.
	Evidence
	// MimeType describes a payload, and goes when the payload is hidden.
	MimeType
	// Label holds no content: a verdict's word, or the name or id of a rule, tool, model, call or person.
	// It is scrubbed like ordinary data, and stays where unknown keys are dropped.
	Label
	// ErrorText is the text of an error, which may quote content or evidence.
	ErrorText

	// Payload is a whole request or response, as text or in any structure: input.value.
	Payload
	// Completion is a payload that is a text completion's prompt or choice: llm.prompts, gen_ai.completion.
	Completion
	// Messages is a list of messages, or one message, as JSON or as a structure.
	Messages
	// MessageText is the text of one message that is spread over several keys.
	MessageText
	// MessageImage is an image in such a message.
	MessageImage
	// MessageField is any other field of such a message: role, name, tool call.
	MessageField
	// Image is an image outside a message.
	Image
	// Utterance is an instruction, prompt or answer that other emitters would put in a list of messages.
	Utterance
	// Text is a template, query, document or tool result.
	Text
	// Arguments are those of a tool call, outside a message.
	Arguments
	// Tools are tool definitions.
	Tools
	// Parameters are those of a model call.
	Parameters
	// EmbeddingText is text that was embedded.
	EmbeddingText
	// Vector is an embedding.
	Vector
	// Metadata is an application's free-form data.
	Metadata
)

// IsContent reports whether the role follows the content settings.
func (r Role) IsContent() bool { return r.Part >= Payload }

// Roles maps key patterns to roles. The longest literal start wins, then the longest pattern.
type Roles map[string]Role

// Kind is the kind of call that a span stands for, where that changes what its payload is.
type Kind uint8

// The kinds.
const (
	OtherKind Kind = iota
	// ModelCall has a text completion's prompt and choice in its payloads, where those are plain text.
	ModelCall
	// EmbeddingCall has the embedded text in its input payload.
	EmbeddingCall
)

// PayloadRole narrows the role of a payload on a span of this kind.
func (k Kind) PayloadRole(role Role, isPlainText bool) Role {
	switch {
	case k == EmbeddingCall && role.Side == Input:
		role.Part = EmbeddingText
	case k == ModelCall && isPlainText:
		role.Part = Completion
	}
	return role
}
