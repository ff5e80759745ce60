package dialect

import "github.com/otel-guardrail/guardrailprocessor/internal/decision"

const openInferenceKind = "openinference.span.kind"

var openInference = dialect{
	emitter: "openinference",
	scopes:  []string{"openinference*", "@arizeai/openinference*"},
	keys:    []string{"openinference.*", "llm.model_name", "embedding.model_name", "reranker.model_name"},
	roles: roles{
		"input.value":      input(Payload),
		"input.mime_type":  input(MimeType),
		"input.images.*":   input(Image),
		"output.value":     output(Payload),
		"output.mime_type": output(MimeType),
		"output.images.*":  output(Image),

		"llm.input_messages":                           input(Messages),
		"llm.input_messages.*":                         input(MessageField),
		"llm.input_messages.*.message.content":         input(MessageText),
		"llm.input_messages.*.message.contents":        input(Messages),
		"llm.input_messages.*.message_content.text":    input(MessageText),
		"llm.input_messages.*.audio.transcript":        input(MessageText),
		"llm.input_messages.*.message_content.image*":  input(MessageImage),
		"llm.output_messages":                          output(Messages),
		"llm.output_messages.*":                        output(MessageField),
		"llm.output_messages.*.message.content":        output(MessageText),
		"llm.output_messages.*.message.contents":       output(Messages),
		"llm.output_messages.*.message_content.text":   output(MessageText),
		"llm.output_messages.*.audio.transcript":       output(MessageText),
		"llm.output_messages.*.message_content.image*": output(MessageImage),

		"llm.token_count.*": ordinary,
		"llm.cost.*":        ordinary,

		"llm.prompts":                   input(Completion),
		"llm.prompts.*":                 input(Completion),
		"llm.choices":                   output(Completion),
		"llm.choices.*":                 output(Completion),
		"llm.prompt_template.template":  input(Text),
		"llm.prompt_template.variables": input(Text),
		"llm.invocation_parameters":     input(Parameters),
		"llm.tools":                     input(Tools),
		"llm.tools.*":                   input(Tools),
		"llm.function_call":             input(Arguments),
		"tool_call.function.arguments":  input(Arguments),

		"*.tool_call.function.arguments": input(Arguments),
		"*.function_call_arguments_json": input(Arguments),

		"embedding.embeddings.*.embedding.text": input(EmbeddingText),
		"embedding.text":                        input(EmbeddingText),
		"embedding.vector":                      vector,
		"*.embedding.vector":                    vector,

		"retrieval.documents":                     input(Text),
		"retrieval.documents.*.document.content":  input(Text),
		"retrieval.documents.*.document.metadata": input(Text),
		"reranker.query":                          input(Text),
		"reranker.input_documents*":               input(Text),
		"reranker.output_documents*":              input(Text),
	},
	shared: roles{
		"tool.description":         input(Tools),
		"tool.parameters":          input(Tools),
		"tool.json_schema":         input(Tools),
		"*.image.url":              input(Image),
		"*.audio.url":              input(Text),
		"*.audio.transcript":       input(Text),
		"output*.audio.url":        output(Text),
		"output*.audio.transcript": output(Text),
	},
	rank:     generic,
	readSpan: readOpenInference,
}

func isGuardrailKind(s subject) bool { return s.is(openInferenceKind, "GUARDRAIL") }

// readOpenInference finds little, since the convention has no key for a verdict.
func readOpenInference(s subject) outcome {
	if !isGuardrailKind(s) {
		return outcome{}
	}
	return readTripwire(s, s.get("guardrail.triggered"), "tool.name", "guardrail.name")
}

// readTripwire reads a check whose flag starts as false, and so is false after a crash too.
func readTripwire(s subject, triggered value, nameKeys ...string) outcome {
	var o outcome
	o.flag(triggered, decision.Deny, decision.Allow)
	if s.failed() && !o.unknown {
		o.raise(decision.Error)
	}
	if o.Decision == "" {
		return o
	}
	if o.copyRule(s.attributes, nameKeys...); o.Rules == nil {
		o.addRule(s.name)
	}
	o.explainBy(s)
	o.categorize()
	return o
}
