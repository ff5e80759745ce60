package emitter

import (
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
)

const openInferenceKind = "openinference.span.kind"

var openInference = dialect.Dialect{
	Emitter: "openinference",
	Scopes:  []string{"openinference*", "@arizeai/openinference*"},
	Keys:    []string{"openinference.*"},
	Roles: dialect.Roles{
		"input.value":      input(dialect.Payload),
		"input.mime_type":  input(dialect.MimeType),
		"input.images.*":   input(dialect.Image),
		"output.value":     output(dialect.Payload),
		"output.mime_type": output(dialect.MimeType),
		"output.images.*":  output(dialect.Image),

		"llm.input_messages":                           input(dialect.Messages),
		"llm.input_messages.*":                         input(dialect.MessageField),
		"llm.input_messages.*.message.content":         input(dialect.MessageText),
		"llm.input_messages.*.message.contents":        input(dialect.Messages),
		"llm.input_messages.*.message_content.text":    input(dialect.MessageText),
		"llm.input_messages.*.audio.transcript":        input(dialect.MessageText),
		"llm.input_messages.*.message_content.image*":  input(dialect.MessageImage),
		"llm.output_messages":                          output(dialect.Messages),
		"llm.output_messages.*":                        output(dialect.MessageField),
		"llm.output_messages.*.message.content":        output(dialect.MessageText),
		"llm.output_messages.*.message.contents":       output(dialect.Messages),
		"llm.output_messages.*.message_content.text":   output(dialect.MessageText),
		"llm.output_messages.*.audio.transcript":       output(dialect.MessageText),
		"llm.output_messages.*.message_content.image*": output(dialect.MessageImage),

		openInferenceKind: label, "llm.model_name": label, "embedding.model_name": label, "reranker.model_name": label,
		"llm.system": label, "llm.provider": label,

		"llm.token_count.*": ordinary,
		"llm.cost.*":        ordinary,

		"llm.prompts":                     input(dialect.Completion),
		"llm.prompts.*":                   input(dialect.Completion),
		"llm.choices":                     output(dialect.Completion),
		"llm.choices.*":                   output(dialect.Completion),
		"llm.prompt_template.template":    input(dialect.Text),
		"llm.prompt_template.variables":   input(dialect.Text),
		"llm.invocation_parameters":       input(dialect.Parameters),
		"llm.tools":                       input(dialect.Tools),
		"llm.tools.*":                     input(dialect.Tools),
		"llm.function_call":               input(dialect.Arguments),
		"embedding.invocation_parameters": input(dialect.Parameters),
		"tool_call.function.arguments":    input(dialect.Arguments),

		"*.tool_call.function.arguments": input(dialect.Arguments),
		"*.function_call_arguments_json": input(dialect.Arguments),

		"embedding.embeddings.*.embedding.text": input(dialect.EmbeddingText),
		"embedding.text":                        input(dialect.EmbeddingText),
		"embedding.vector":                      vector,
		"*.embedding.vector":                    vector,

		"retrieval.documents":                     input(dialect.Text),
		"retrieval.documents.*.document.content":  input(dialect.Text),
		"retrieval.documents.*.document.metadata": input(dialect.Text),
		"reranker.query":                          input(dialect.Text),
		"reranker.input_documents*":               input(dialect.Text),
		"reranker.output_documents*":              input(dialect.Text),
	},
	SharedRoles: dialect.Roles{
		"tool.description":                     input(dialect.Tools),
		"tool.parameters":                      input(dialect.Tools),
		"tool.json_schema":                     input(dialect.Tools),
		"*.image.url":                          input(dialect.Image),
		"*.audio.url":                          input(dialect.Text),
		"*.audio.transcript":                   input(dialect.Text),
		"output*.audio.url":                    output(dialect.Text),
		"output*.audio.transcript":             output(dialect.Text),
		"annotations.*.annotation.explanation": output(dialect.Text),
		"evaluations.*.evaluation.explanation": output(dialect.Text),

		// Its instrumentations of smolagents and Agno.
		"smolagents.task":            input(dialect.Utterance),
		"agno.workflow.description":  input(dialect.Utterance),
		"smolagents.additional_args": input(dialect.Arguments),

		"tool.name": label, "guardrail.name": label,
	},
	KindOf: openInferenceCall,
	References: []dialect.Reference{
		{Key: "metadata", As: dialect.EventMetadata, LentBy: isOpenInferenceSpan},
		{Key: "tag.tags", As: dialect.EventTags, LentBy: isOpenInferenceSpan},
	},
	Rank:     dialect.Generic,
	ReadSpan: readOpenInference,
}

// guardrailSpan is what OpenInference's instrumentations of other guardrails have in common.
var guardrailSpan = dialect.KeyValue{Key: openInferenceKind, Value: "GUARDRAIL"}

var openInferenceCalls = dialect.Words[dialect.Kind]{"llm": dialect.ModelCall, "embedding": dialect.EmbeddingCall}

func openInferenceCall(attrs dialect.Attributes) dialect.Kind {
	return openInferenceCalls.Of(attrs.Text(openInferenceKind))
}

func isOpenInferenceSpan(span ptrace.Span) bool {
	_, ok := span.Attributes().Get(openInferenceKind)
	return ok
}

func isGuardrailKind(s dialect.Subject) bool { return s.Is(guardrailSpan.Key, guardrailSpan.Value) }

// readOpenInference finds little, since the convention has no key for a verdict.
func readOpenInference(s dialect.Subject) dialect.Outcome {
	if !isGuardrailKind(s) {
		return dialect.Outcome{}
	}
	return readTripwire(s, s.Get("guardrail.triggered"), "tool.name", "guardrail.name")
}

// readTripwire reads a check whose flag starts as false, and so is false after a crash too.
func readTripwire(s dialect.Subject, triggered dialect.Value, nameKeys ...string) dialect.Outcome {
	var o dialect.Outcome
	o.Flag(triggered, decision.Deny, decision.Allow)
	if s.Failed() && !o.Unknown {
		o.Raise(decision.Error)
	}
	if o.Decision == "" {
		return o
	}
	if o.CopyRule(s.Attributes, nameKeys...); o.Rules == nil {
		o.AddRule(s.Name)
	}
	o.ExplainByStatus(s)
	o.Categorize()
	return o
}
