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
	// Status says what a verdict does to its span's status.
	Status Status `mapstructure:"status"`
	// Rules are tried in order, before the built-in dialects.
	Rules []Rule `mapstructure:"rules"`
	// Masking says what is hidden, and how.
	Masking Masking `mapstructure:"masking"`
	// Policies give some resources a masking of their own. The first that matches applies.
	Policies []NamedPolicy `mapstructure:"policies"`
}

// Status says what a verdict does to its span's status.
type Status struct {
	// Deny is "error" to mark a denied span as an error, or "keep".
	Deny string `mapstructure:"deny"`
	// Pass is "ok" to mark a span that passed as OK, or "keep".
	Pass string `mapstructure:"pass"`
}

// Rule is a user's own dialect.
type Rule struct {
	// Condition is an OTTL condition on the span or log record as it came.
	Condition string `mapstructure:"condition"`
	// Reason is an OTTL value expression, read after masking.
	Reason string `mapstructure:"reason"`
	// Context is "span", the default, or "log".
	Context string `mapstructure:"context"`
	// Decision is written as guardrail.decision.
	Decision string `mapstructure:"decision"`
	// Emitter is written as guardrail.emitter. It is "custom" by default.
	Emitter string `mapstructure:"emitter"`
	// Stage is written as guardrail.stage.
	Stage string `mapstructure:"stage"`
	// Category is written as guardrail.category.
	Category string `mapstructure:"category"`
	// Severity is written as guardrail.severity.
	Severity string `mapstructure:"severity"`
	// DryRun says that the verdict was not enforced.
	DryRun bool `mapstructure:"dry_run"`
}

// Masking says what is hidden, and how. A nil or empty setting leaves the choice to the environment.
type Masking struct {
	// Scope is "all", or "ai" to mask only the telemetry of models and guardrails.
	Scope string `mapstructure:"scope"`
	// Content is what happens to prompts, answers, tool calls and documents.
	Content Handling `mapstructure:"content"`
	// Evidence is what happens to the text that a guardrail quotes.
	Evidence Handling `mapstructure:"evidence"`
	// Unknown is what happens to text under keys that the processor does not know.
	Unknown Unknown `mapstructure:"unknown"`
	// Keys give attributes a class or an action. The first entry that matches decides.
	Keys []KeyRule `mapstructure:"keys"`
	// Detectors turns built-in detectors on and off.
	Detectors Detectors `mapstructure:"detectors"`
	// Patterns are detectors of your own.
	Patterns []Pattern `mapstructure:"patterns"`
	// Allow holds regular expressions. A finding that one of them matches whole stays.
	Allow []string `mapstructure:"allow"`

	// Replacement is what is written in place of a finding.
	Replacement string `mapstructure:"replacement"`
	// Replacements overrides the replacement, by the name of a detector, a group or a pattern.
	Replacements map[string]string `mapstructure:"replacements"`
	// HMACKey is the key of the replacement "hmac" and the action "hash": 16 bytes or more.
	HMACKey configopaque.String `mapstructure:"hmac_key"`

	// HideInputs hides all input: messages, instructions, tool definitions, tool arguments and documents.
	HideInputs *bool `mapstructure:"hide_inputs"`
	// HideOutputs hides all output: messages, answers and tool results.
	HideOutputs *bool `mapstructure:"hide_outputs"`
	// HideInputMessages hides lists of input messages, and instructions or prompts that stand alone.
	HideInputMessages *bool `mapstructure:"hide_input_messages"`
	// HideOutputMessages hides lists of output messages, and answers that stand alone.
	HideOutputMessages *bool `mapstructure:"hide_output_messages"`
	// HideInputText hides the text of input, and leaves roles, ids, tool calls and images.
	HideInputText *bool `mapstructure:"hide_input_text"`
	// HideOutputText hides the text of output, and leaves roles, ids, tool calls and images.
	HideOutputText *bool `mapstructure:"hide_output_text"`
	// HideInputImages hides images in input, and links to them.
	HideInputImages *bool `mapstructure:"hide_input_images"`
	// HideEmbeddingVectors hides embedding vectors.
	HideEmbeddingVectors *bool `mapstructure:"hide_embedding_vectors"`
	// HideEmbeddingsText hides text that was embedded.
	HideEmbeddingsText *bool `mapstructure:"hide_embeddings_text"`
	// HidePrompts hides a text completion's prompts.
	HidePrompts *bool `mapstructure:"hide_prompts"`
	// HideChoices hides a text completion's choices.
	HideChoices *bool `mapstructure:"hide_choices"`
	// HideLLMTools hides tool definitions.
	HideLLMTools *bool `mapstructure:"hide_llm_tools"`
	// HideLLMInvocationParameters hides the parameters of a model call.
	HideLLMInvocationParameters *bool `mapstructure:"hide_llm_invocation_parameters"`
	// Base64ImageMaxLength is the length above which a base64 image is hidden. It is 32000 by default.
	Base64ImageMaxLength *int `mapstructure:"base64_image_max_length"`
}

// Handling is what happens to content, or to evidence.
type Handling struct {
	// Action is "scrub" to replace findings, "drop" to remove the attribute, or "keep" to leave it unscanned.
	Action Action `mapstructure:"action"`
	// MaxBytes caps a value after scrubbing. 0 is no cap.
	MaxBytes int `mapstructure:"max_bytes"`
}

// Unknown is what happens to text under keys that the processor does not know.
type Unknown struct {
	// Action is "scrub" to replace findings, or "drop" to let text pass only under keys that are known to hold no content.
	Action Action `mapstructure:"action"`
}

// KeyRule gives the attributes that match it a class, an action, or both.
type KeyRule struct {
	// Match is a key in which * stands for any run of characters.
	Match string `mapstructure:"match"`
	// Class says what the attribute holds, and so which settings apply to it.
	Class string `mapstructure:"class"`
	// Action beats the action of the class. "hash" replaces the whole value by a keyed digest.
	Action Action `mapstructure:"action"`
}

// Detectors turns built-in detectors on and off.
type Detectors struct {
	// Enable names the detectors and groups to turn on.
	Enable []string `mapstructure:"enable"`
	// Disable names the detectors and groups to turn off.
	Disable []string `mapstructure:"disable"`
}

// Pattern is a user's own detector.
type Pattern struct {
	// Name stands in the marker, in lower_snake_case.
	Name string `mapstructure:"name"`
	// Regex is a regular expression in Go's syntax.
	Regex string `mapstructure:"regex"`
	// Group is the number of the one capture group to mask. Without it the whole match is masked.
	Group int `mapstructure:"group"`
}

// Action is what happens to a value.
type Action string

// The actions. Only an entry of keys can hash.
const (
	Scrub Action = "scrub"
	Drop  Action = "drop"
	Keep  Action = "keep"
	Hash  Action = "hash"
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
	ReplaceLast4 = "last4"
	ReplaceNone  = "none"
)

// The choices that each setting offers.
var (
	DenyStatuses   = []string{StatusError, StatusKeep}
	PassStatuses   = []string{StatusOK, StatusKeep}
	Contexts       = []string{ContextSpan, ContextLog}
	Scopes         = []string{ScopeAll, ScopeAI}
	Actions        = []Action{Scrub, Drop, Keep}
	KeyActions     = []Action{Scrub, Drop, Keep, Hash}
	UnknownActions = []Action{Scrub, Drop}
	Classes        = []string{ClassInput, ClassOutput, ClassEvidence, ClassIdentity}
	Replacements   = []string{ReplaceTyped, ReplacePlain, ReplaceHMAC, ReplaceLast4, ReplaceNone}
)

// Default returns the settings of a bare "guardrail:".
func Default() Config {
	return Config{
		Status: Status{Deny: StatusError, Pass: StatusOK},
		Masking: Masking{
			Scope:       ScopeAll,
			Content:     Handling{Action: Scrub},
			Evidence:    Handling{MaxBytes: 4096},
			Unknown:     Unknown{Action: Scrub},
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
