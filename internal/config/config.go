// Package config holds the processor's settings, their defaults and their validation.
package config

import (
	"go.opentelemetry.io/collector/config/configopaque"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan"
)

// Config is the processor's YAML. docs/configuration.md describes each key.
type Config struct {
	// Attributes are added to spans with a verdict, never overwriting. Values are YAML scalars or lists of them.
	Attributes map[string]any `mapstructure:"attributes"`
	Status     Status         `mapstructure:"status"`
	// Rules are tried in order, before the built-in dialects.
	Rules   []Rule  `mapstructure:"rules"`
	Masking Masking `mapstructure:"masking"`
}

// Status says what a verdict does to its span's status.
type Status struct {
	// Deny is "error" or "keep".
	Deny string `mapstructure:"deny"`
	// Pass is "ok" or "keep".
	Pass string `mapstructure:"pass"`
}

// Rule is a user's own dialect.
type Rule struct {
	// Condition is an OTTL condition, and Reason an OTTL value expression.
	Condition string `mapstructure:"condition"`
	Reason    string `mapstructure:"reason"`
	// Context is "span", the default, or "log".
	Context  string `mapstructure:"context"`
	Decision string `mapstructure:"decision"`
	Emitter  string `mapstructure:"emitter"`
	Stage    string `mapstructure:"stage"`
	Category string `mapstructure:"category"`
	Severity string `mapstructure:"severity"`
	DryRun   bool   `mapstructure:"dry_run"`
}

// Masking says what is hidden, and how. A nil or empty setting leaves the choice to the environment.
type Masking struct {
	Scope     string    `mapstructure:"scope"`
	Content   Handling  `mapstructure:"content"`
	Evidence  Handling  `mapstructure:"evidence"`
	Keys      []KeyRule `mapstructure:"keys"`
	Detectors Detectors `mapstructure:"detectors"`
	Patterns  []Pattern `mapstructure:"patterns"`
	Allow     []string  `mapstructure:"allow"`

	Replacement string              `mapstructure:"replacement"`
	HMACKey     configopaque.String `mapstructure:"hmac_key"`

	HideInputs                  *bool `mapstructure:"hide_inputs"`
	HideOutputs                 *bool `mapstructure:"hide_outputs"`
	HideInputMessages           *bool `mapstructure:"hide_input_messages"`
	HideOutputMessages          *bool `mapstructure:"hide_output_messages"`
	HideInputText               *bool `mapstructure:"hide_input_text"`
	HideOutputText              *bool `mapstructure:"hide_output_text"`
	HideInputImages             *bool `mapstructure:"hide_input_images"`
	HideEmbeddingVectors        *bool `mapstructure:"hide_embedding_vectors"`
	HideEmbeddingsText          *bool `mapstructure:"hide_embeddings_text"`
	HidePrompts                 *bool `mapstructure:"hide_prompts"`
	HideChoices                 *bool `mapstructure:"hide_choices"`
	HideLLMTools                *bool `mapstructure:"hide_llm_tools"`
	HideLLMInvocationParameters *bool `mapstructure:"hide_llm_invocation_parameters"`
	Base64ImageMaxLength        *int  `mapstructure:"base64_image_max_length"`
}

// Handling is what happens to content, or to evidence.
type Handling struct {
	Action Action `mapstructure:"action"`
	// MaxBytes caps a value after scrubbing. 0 is no cap.
	MaxBytes int `mapstructure:"max_bytes"`
}

// KeyRule gives the attributes that match it a class, an action, or both.
type KeyRule struct {
	// Match is a key in which * stands for any run of characters.
	Match  string `mapstructure:"match"`
	Class  string `mapstructure:"class"`
	Action Action `mapstructure:"action"`
}

// Detectors turns built-in detectors on and off.
type Detectors struct {
	Enable  []string `mapstructure:"enable"`
	Disable []string `mapstructure:"disable"`
}

// Pattern is a user's own detector.
type Pattern struct {
	Name  string `mapstructure:"name"`
	Regex string `mapstructure:"regex"`
}

// Action is what happens to a value.
type Action string

// The actions.
const (
	Scrub Action = "scrub"
	Drop  Action = "drop"
	Keep  Action = "keep"
)

// The values of the other settings that offer a choice.
const (
	StatusError = "error"
	StatusOK    = "ok"
	StatusKeep  = "keep"

	ContextSpan = "span"
	ContextLog  = "log"

	ScopeAll = "all"
	ScopeAI  = "ai"

	ClassInput    = "input"
	ClassOutput   = "output"
	ClassEvidence = "evidence"
	ClassIdentity = "identity"

	ReplaceTyped = "typed"
	ReplacePlain = "plain"
	ReplaceHMAC  = "hmac"
)

// Default returns the settings of a bare "guardrail:".
func Default() Config {
	return Config{
		Status: Status{Deny: StatusError, Pass: StatusOK},
		Masking: Masking{
			Scope:       ScopeAll,
			Content:     Handling{Action: Scrub},
			Evidence:    Handling{MaxBytes: 4096},
			Replacement: ReplaceTyped,
		},
	}
}

// ScanOptions returns the settings that concern the scanner.
func (m *Masking) ScanOptions() scan.Options {
	options := scan.Options{Enable: m.Detectors.Enable, Disable: m.Detectors.Disable, Allow: m.Allow}
	for _, p := range m.Patterns {
		options.Patterns = append(options.Patterns, scan.Pattern(p))
	}
	return options
}
