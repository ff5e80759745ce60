package config

import (
	"cmp"
	"strconv"
	"strings"
)

const (
	captureVariable       = "OTEL_INSTRUMENTATION_GENAI_CAPTURE_MESSAGE_CONTENT"
	defaultImageMaxLength = 32000
)

// Policy is the masking that results from the YAML, the environment and the defaults.
type Policy struct {
	Content, Evidence Handling
	// NoContent is set when the environment forbids content, whatever the YAML says.
	NoContent      bool
	Hide           Hide
	ImageMaxLength int

	// Hidden names the hide_* options that are on.
	Hidden []string
	// FromEnvironment names the variables that were used, and Ignored those with a value that means nothing.
	FromEnvironment, Ignored []string
}

// Hide holds the hide_* options.
type Hide struct {
	Input, Output                                            HideSide
	EmbeddingVectors, EmbeddingsText, Tools, ModelParameters bool
}

// HideSide holds the options for one direction.
type HideSide struct {
	All, Messages, Text, Images bool
	// Completions is hide_prompts, or hide_choices.
	Completions bool
}

// AnyText reports whether an option hides text that a guardrail could quote.
func (h Hide) AnyText() bool {
	hidesText := func(s HideSide) bool { return s.All || s.Messages || s.Text || s.Completions }
	return hidesText(h.Input) || hidesText(h.Output) || h.EmbeddingsText
}

// Policy resolves valid settings. getenv is os.Getenv, outside tests.
func (m *Masking) Policy(getenv func(string) string) Policy {
	p := Policy{Content: m.Content, Evidence: m.Evidence, ImageMaxLength: defaultImageMaxLength}
	for _, option := range []struct {
		name    string
		setting *bool
		result  *bool
	}{
		{"hide_inputs", m.HideInputs, &p.Hide.Input.All},
		{"hide_outputs", m.HideOutputs, &p.Hide.Output.All},
		{"hide_input_messages", m.HideInputMessages, &p.Hide.Input.Messages},
		{"hide_output_messages", m.HideOutputMessages, &p.Hide.Output.Messages},
		{"hide_input_text", m.HideInputText, &p.Hide.Input.Text},
		{"hide_output_text", m.HideOutputText, &p.Hide.Output.Text},
		{"hide_input_images", m.HideInputImages, &p.Hide.Input.Images},
		{"hide_embedding_vectors", m.HideEmbeddingVectors, &p.Hide.EmbeddingVectors},
		{"hide_embeddings_text", m.HideEmbeddingsText, &p.Hide.EmbeddingsText},
		{"hide_prompts", m.HidePrompts, &p.Hide.Input.Completions},
		{"hide_choices", m.HideChoices, &p.Hide.Output.Completions},
		{"hide_llm_tools", m.HideLLMTools, &p.Hide.Tools},
		{"hide_llm_invocation_parameters", m.HideLLMInvocationParameters, &p.Hide.ModelParameters},
	} {
		if option.setting != nil {
			*option.result = *option.setting
		} else {
			*option.result = p.flag(getenv, option.name)
		}
		if *option.result {
			p.Hidden = append(p.Hidden, option.name)
		}
	}
	if m.Base64ImageMaxLength != nil {
		p.ImageMaxLength = *m.Base64ImageMaxLength
	} else {
		p.read(getenv, "OPENINFERENCE_BASE64_IMAGE_MAX_LENGTH", func(value string) bool {
			length, err := strconv.Atoi(value)
			if err != nil || length < 0 {
				return false
			}
			p.ImageMaxLength = length
			return true
		})
	}
	p.applyCapture(getenv)
	return p
}

// read hands a variable's value, if it has one, to accept, and notes whether it was understood.
func (p *Policy) read(getenv func(string) string, variable string, accept func(value string) bool) {
	switch value := strings.ToLower(strings.TrimSpace(getenv(variable))); {
	case value == "":
	case accept(value):
		p.FromEnvironment = append(p.FromEnvironment, variable)
	default:
		p.Ignored = append(p.Ignored, variable)
	}
}

func (p *Policy) flag(getenv func(string) string, option string) (on bool) {
	variables := []string{"OPENINFERENCE_" + strings.ToUpper(option)}
	if option == "hide_embedding_vectors" {
		// The Python SDK's spelling.
		variables = append(variables, "OPENINFERENCE_HIDE_EMBEDDINGS_VECTORS")
	}
	for _, variable := range variables {
		p.read(getenv, variable, func(value string) bool {
			set, err := strconv.ParseBool(value)
			on = on || set
			return err == nil
		})
	}
	return on
}

func (p *Policy) applyCapture(getenv func(string) string) {
	evidence := Drop
	p.read(getenv, captureVariable, func(value string) bool {
		switch value {
		case "false", "0", "no_content":
			p.NoContent = true
		case "true", "1", "span_only", "event_only", "span_and_event":
			if p.Content.Action != Drop {
				evidence = Scrub
			}
		default:
			return false
		}
		return true
	})
	p.Evidence.Action = cmp.Or(p.Evidence.Action, evidence)
	if p.NoContent {
		p.Content.Action = Drop
	}
	if p.NoContent || p.Hide.AnyText() {
		p.Evidence.Action = Drop
	}
}
