package processor

import (
	"maps"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestHideOptions(t *testing.T) {
	const (
		inRole, inText = "llm.input_messages.0.message.role", "llm.input_messages.0.message.content"
		inImage        = "llm.input_messages.0.message.contents.0.message_content.image.image.url"
		outCall        = "llm.output_messages.0.message.tool_calls.0.tool_call.function.arguments"
		outText        = "llm.output_messages.0.message.content"
		tools, vector  = "llm.tools.0.tool.json_schema", "embedding.embeddings.0.embedding.vector"
		embedded       = "embedding.embeddings.0.embedding.text"
		in, out        = "gen_ai.input.messages", "gen_ai.output.messages"
		system         = "gen_ai.system_instructions"
		args, result   = "gen_ai.tool.call.arguments", "gen_ai.tool.call.result"
		parameters     = "llm.invocation_parameters"
	)
	raw := attrs{"openinference.span.kind": "CHAIN"}
	for _, key := range []string{
		inRole, inText, inImage, outCall, outText, tools, vector, embedded, in, out, system, args, result, parameters,
		"input.value", "input.mime_type", "output.value", "llm.prompts", "llm.choices.0.completion.text", "llm.model_name",
	} {
		raw[key] = "x"
	}
	raw[parameters] = `{"temperature":1}`
	f := func(option, replaced, removed string) {
		t.Helper()
		want := maps.Clone(raw)
		for key := range strings.FieldsSeq(replaced) {
			want[key] = hidden
		}
		for key := range strings.FieldsSeq(removed) {
			delete(want, key)
		}
		assert.Equal(t, want, attributesAfter(t, "masking: {"+option+": true}", raw), option)
	}
	list := func(keys ...string) string { return strings.Join(keys, " ") }
	f("hide_inputs", list("input.value", "llm.prompts", embedded, system, args), list("input.mime_type", inRole, inText, inImage, in, tools))
	f("hide_outputs", list("output.value", "llm.choices.0.completion.text", result), list(outCall, outText, out))
	f("hide_input_messages", list("input.value", "llm.prompts", system), list(inRole, inText, inImage, in))
	f("hide_output_messages", list("output.value", "llm.choices.0.completion.text"), list(outCall, outText, out))
	f("hide_input_text", list("input.value", "llm.prompts", inText, in, embedded, system), "")
	f("hide_output_text", list("output.value", "llm.choices.0.completion.text", outText, out, result), "")
	f("hide_input_images", "", inImage)
	f("hide_embedding_vectors", "", vector)
	f("hide_embeddings_text", embedded, "")
	f("hide_prompts", "llm.prompts", "")
	f("hide_choices", "llm.choices.0.completion.text", "")
	f("hide_llm_tools", "", tools)
	f("hide_llm_invocation_parameters", "", parameters)
}

func TestPayloadThatRepeatsHiddenText(t *testing.T) {
	expect(t, "masking: {hide_embeddings_text: true}", attrs{"openinference.span.kind": "EMBEDDING", "input.value": "x"}, attrs{"input.value": hidden})
	expect(t, "masking: {hide_prompts: true}", attrs{"openinference.span.kind": "LLM", "input.value": "x", "output.value": "y"},
		attrs{"input.value": hidden, "output.value": "y"})
	expect(t, "masking: {hide_inputs: true}", attrs{"llm.invocation_parameters": `{"instructions":"x","tools":[1],"top_p":1}`},
		attrs{"llm.invocation_parameters": `{"instructions":"__REDACTED__","tools":"__REDACTED__","top_p":1}`})
}
