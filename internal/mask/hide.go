package mask

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan"
)

// Parts are the parts of a request, a response or a list of messages that can be hidden.
type Parts uint8

// The parts.
const (
	// Text is every string but those that give structure, tool calls, tool definitions and images.
	Text Parts = 1 << iota
	Messages
	Images
	Tools
	Parameters
	Completions
	Vectors
)

// fieldRole is what a field holds in the model providers' APIs.
type fieldRole uint8

const (
	// structureField gives structure, and labelField does so in a message or a part.
	structureField fieldRole = iota + 1
	labelField
	messagesField
	promptField
	argumentsField
	resultField
	toolsField
	imageField
	vectorField
)

var fieldRoles = func() map[string]fieldRole {
	roles := map[string]fieldRole{}
	for role, keys := range map[fieldRole]string{
		structureField: `role type model object finish_reason finishReason stop_reason stopReason modality mime_type mimeType
			media_type mediaType tool_call_id toolCallId tool_use_id call_id toolName tool_choice system_fingerprint service_tier`,
		labelField:     "id name status detail file_id",
		messagesField:  "messages message contents content candidates input output system instructions systemInstruction output_text bot_response",
		promptField:    "prompt prompts suffix choices completion",
		argumentsField: "arguments args",
		resultField:    "response result",
		toolsField:     "tools functions toolConfig tool_definitions function_tools",
		imageField:     "image images image_url imageUrl b64_json",
		vectorField:    "embedding embeddings vector",
	} {
		for key := range strings.FieldsSeq(keys) {
			roles[key] = role
		}
	}
	return roles
}()

// hideInText hides parts of JSON, or all of a text in which they cannot be told apart.
func hideInText(text string, parts Parts, layer int) string {
	if isJSON(text) && layer < deepestLayer {
		d := document{source: text}
		hideInValue(d.root(), parts, layer)
		return d.String()
	}
	if parts&(Text|Messages) != 0 || startsAsJSON(text) && mentions(text, parts) {
		return scan.Hidden
	}
	return text
}

// mentions reports whether JSON that was cut off, or a printed dict, may hold one of the parts.
func mentions(text string, parts Parts) bool {
	for part, words := range map[Parts][]string{
		Images: {"image"}, Tools: {"tools", "functions"}, Parameters: {"model"}, Completions: {"prompt", "choices"}, Vectors: {"embedding"},
	} {
		for _, word := range words {
			if parts&part != 0 && strings.Contains(text, word) {
				return true
			}
		}
	}
	return false
}

func hideInValue(root node, parts Parts, layer int) {
	if parts&Messages != 0 && (root.shape() != objectShape || describe(root).isMessage) || parts&Text != 0 && root.shape() == scalarShape {
		hideWhole(root)
		return
	}
	hider{parts, layer}.visit(root, 0)
}

type hider struct {
	parts Parts
	layer int
}

// object is what an object says of itself.
type object struct {
	isMessage, isPart, isImage, isCall, isResult, hasModel bool
}

func describe(n node) (o object) {
	for key, child := range n.children() {
		text := child.text()
		o.isImage = o.isImage || saysImage(key, text)
		switch key {
		case "role":
			o.isMessage = true
		case "model":
			o.hasModel = true
		case "type":
			o.isPart = true
			o.isResult = strings.HasSuffix(text, "result") || strings.HasSuffix(text, "response") || strings.HasSuffix(text, "_output")
			o.isCall = strings.HasSuffix(text, "call") || strings.HasSuffix(text, "tool_use")
		}
	}
	return o
}

func (h hider) visit(n node, depth int) {
	switch {
	case n.shape() == scalarShape:
	case depth > deepestJSON || n.shape() == textShape && h.parts&Text != 0:
		hideWhole(n)
	case n.shape() == textShape:
		if text := n.text(); isJSON(text) {
			if hidden := hideInText(text, h.parts&^Messages, h.layer+1); hidden != text {
				n.setText(hidden)
			}
		}
	case n.shape() == listShape:
		for _, item := range n.children() {
			h.visit(item, depth+1)
		}
	default:
		o := describe(n)
		if o.isMessage && h.parts&Messages != 0 {
			hideWhole(n)
			return
		}
		for key, child := range n.children() {
			h.visitField(o, key, child, depth)
		}
	}
}

func (h hider) visitField(o object, key string, value node, depth int) {
	role, isText := fieldRoles[key], value.shape() == textShape
	if o.isCall && key == "input" {
		role = argumentsField
	}
	var hiddenBy Parts
	switch {
	case isText && (role == structureField || role == labelField && (o.isMessage || o.isPart || o.hasModel)):
		return
	case role == imageField || o.isImage && key != "text" && key != "revised_prompt" && value.shape() != scalarShape:
		if h.parts&Images != 0 {
			hideImage(value, depth)
		}
		return
	case role == toolsField && !isText:
		hiddenBy, h.parts = Tools, h.parts&^Text
	case role == argumentsField || key == "tool_calls" || key == "function_call":
		h.parts &^= Text
	case role == resultField && o.isResult:
		hiddenBy = Text
	case role == messagesField:
		hiddenBy = Messages
	case role == promptField:
		hiddenBy = Messages | Completions
	case role == vectorField:
		hiddenBy = Vectors
	case depth == 0 && o.hasModel:
		hiddenBy = Parameters
	}
	if h.parts&hiddenBy != 0 {
		hideWhole(value)
	} else {
		h.visit(value, depth+1)
	}
}

// hideImage keeps the shape of {"url": ...} and {"type": "base64", "data": ...}.
func hideImage(n node, depth int) {
	if n.shape() != objectShape || depth > deepestJSON {
		hideWhole(n)
		return
	}
	for key, child := range n.children() {
		if role := fieldRoles[key]; child.shape() != scalarShape && role != structureField && key != "detail" {
			hideImage(child, depth+1)
		}
	}
}

func hideWhole(n node) {
	if n.shape() != textShape || n.text() != scan.Hidden {
		n.setText(scan.Hidden)
	}
}
