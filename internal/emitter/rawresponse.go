package emitter

import (
	"cmp"

	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
)

// rawResponse is the tracers that give a finish reason no key, and keep it only in the provider's whole response.
var rawResponse = dialect.Dialect{
	Emitter:  "provider",
	Keys:     []string{"mlflow.spanType", "langsmith.span.kind", "langfuse.observation.type", "lmnr.span.type", openInferenceKind},
	ReadSpan: readRawResponse,
}

// rawResponses says how each tracer marks a model call, and where it keeps the response.
var rawResponses = []struct{ kindKey, kind, responseKey string }{
	{"mlflow.spanType", "CHAT_MODEL", "mlflow.spanOutputs"},
	{"mlflow.spanType", "LLM", "mlflow.spanOutputs"},
	{"langsmith.span.kind", "llm", "gen_ai.completion"},
	{"langfuse.observation.type", "generation", "langfuse.observation.output"},
	{"lmnr.span.type", "LLM", "lmnr.span.output"},
}

func readRawResponse(s dialect.Subject) dialect.Outcome {
	var found *filter
	for _, tracer := range rawResponses {
		if !s.Get(tracer.kindKey).Unquoted().Is(tracer.kind) {
			continue
		}
		response := s.Get(tracer.responseKey).BytesAsText()
		for _, key := range [...]string{"finish_reason", "stop_reason"} {
			response.Glance(key, func(reason string) bool {
				if found == nil {
					found = filters.Of(dialect.EnumValue(reason))
				}
				return found == nil
			})
		}
		found = cmp.Or(found, incompleteFilter(response))
	}
	// OpenInference has a key for every finish reason but this one.
	if found == nil && !s.Has("llm.finish_reason") && s.Is(openInferenceKind, "LLM") {
		found = incompleteFilter(s.Get("output.value"))
	}
	var o dialect.Outcome
	if found != nil {
		found.deny(&o)
	}
	return o
}

// incompleteFilter reads OpenAI's Responses API, which says why an answer is incomplete and has no finish reason.
func incompleteFilter(response dialect.Value) *filter {
	if !response.MayMention("content_filter") {
		return nil
	}
	return filters.Of(response.Field("incomplete_details").Field("reason").Text())
}
