package emitter

import "github.com/otel-guardrail/guardrailprocessor/internal/dialect"

// llamaIndex turns each of its own events into a span event, with an attribute for each field.
var llamaIndex = dialect.Dialect{
	Scopes: []string{"llamaindex.opentelemetry.tracer"},
	SharedRoles: dialect.Roles{
		"prompt":                   input(dialect.Payload),
		"messages":                 input(dialect.Payload),
		"messages.*":               input(dialect.Payload),
		"template":                 input(dialect.Payload),
		"template.*":               input(dialect.Payload),
		"template_args":            input(dialect.Payload),
		"template_args.*":          input(dialect.Payload),
		"additional_kwargs":        input(dialect.Payload),
		"additional_kwargs.*":      input(dialect.Payload),
		"arguments":                input(dialect.Payload),
		"query":                    input(dialect.Text),
		"query.*":                  input(dialect.Text),
		"query_str":                input(dialect.Text),
		"str_or_query_bundle":      input(dialect.Text),
		"str_or_query_bundle.*":    input(dialect.Text),
		"text_chunks":              input(dialect.Text),
		"nodes":                    input(dialect.Text),
		"nodes.*":                  input(dialect.Text),
		"user_msg":                 input(dialect.Utterance),
		"model_dict.system_prompt": input(dialect.Utterance),
		"chunks":                   input(dialect.EmbeddingText),
		"embeddings":               vector,
		"response":                 output(dialect.Payload),
		"response.*":               output(dialect.Payload),
		"output.*":                 output(dialect.Payload),
		"event_data":               both(dialect.Payload),
		"exception":                errorText,
		"err_str":                  errorText,
	},
}
