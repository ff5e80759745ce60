package dialect

import (
	"slices"
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
)

const (
	azurePromptResults = "gen_ai.prompt.prompt_filter_results"
	azureResults       = "content_filter_results"
)

// azure is Azure OpenAI's content filter with Prompt Shields, on the span of a model call.
var azure = dialect{
	emitter: "azure",
	// A blocked prompt is only an error, so any key of a model call may lead to one.
	keys: []string{
		azurePromptResults, outputMessages, operationName, "gen_ai.system", "gen_ai.provider.name", "gen_ai.request.model",
		openInferenceKind, "llm.model_name",
	},
	roles:    roles{"gen_ai.completion.*." + azureResults: ordinary},
	readSpan: readAzure,
}

var azureCategories = map[string]decision.Category{
	"hate":                    decision.Moderation,
	"self_harm":               decision.Moderation,
	"sexual":                  decision.Moderation,
	"violence":                decision.Moderation,
	"profanity":               decision.Moderation,
	"jailbreak":               decision.Jailbreak,
	"indirect_attack":         decision.PromptInjection,
	"custom_blocklists":       decision.Other,
	"protected_material_text": decision.Other,
	"protected_material_code": decision.Other,
}

func readAzure(s subject) outcome {
	var o outcome
	for key, v := range s.all.All() {
		switch {
		case key == azurePromptResults:
			readAzureEntries(&o, valueOf(v), decision.StageInput)
		case key == outputMessages && valueOf(v).mayMention(azureResults):
			readAzureEntries(&o, valueOf(v), decision.StageOutput)
		case strings.HasSuffix(key, azureResults) && strings.HasPrefix(key, "gen_ai.completion."):
			readAzureResults(&o, valueOf(v), decision.StageOutput)
		}
	}
	if text := azureRefusal(s); text != "" && isModelCall(s) {
		if _, results, listed := strings.Cut(text, "content_filter_result"); listed {
			readAzureResults(&o, textValue(strings.TrimLeft(results, `s'": `)), decision.StageInput)
		}
		if o.raise(decision.Deny) {
			o.Stage, o.Category = decision.StageInput, decision.Moderation
		}
	}
	o.onHost()
	return o
}

func readAzureEntries(o *outcome, entries value, stage decision.Stage) {
	for entry := range entries.items {
		readAzureResults(o, entry.field(azureResults), stage)
	}
}

func readAzureResults(o *outcome, results value, stage decision.Stage) {
	for name, result := range results.fields {
		var d decision.Decision
		switch {
		case result.field("filtered").isTrue():
			d = decision.Deny
		case result.field("detected").isTrue():
			d = decision.Warn
		case name == "error" && result.field("code").text() != "":
			d = decision.Error
		default:
			continue
		}
		category, named := azureCategories[name]
		if o.raise(d) {
			o.Stage, o.Category, o.Severity, o.Rules = stage, category, "", nil
		}
		if d != o.Decision {
			continue
		}
		if named {
			o.addRule(name)
		}
		// An attack says more than the harm that it asks for.
		if category == decision.Jailbreak || category == decision.PromptInjection {
			o.Category = category
		}
		o.rate(decision.Parse(result.field("severity").text(), decision.Severities))
	}
}

// azureRefusal returns the text of the error with which Azure turned a prompt away, or "".
func azureRefusal(s subject) string {
	isRefusal := func(text string) bool {
		return strings.Contains(text, "ResponsibleAIPolicyViolation") ||
			strings.Contains(text, "Azure OpenAI") && strings.Contains(text, "content management policy")
	}
	if isRefusal(s.message) {
		return s.message
	}
	for event, attrs := range s.eachEvent {
		if text := attrs.text("exception.message"); event == "exception" && isRefusal(text) {
			return text
		}
	}
	return ""
}

// isModelCall rules out the agent and chain spans that a model call's error passes through.
func isModelCall(s subject) bool {
	if s.has(openInferenceKind) {
		return s.is(openInferenceKind, "LLM")
	}
	enclosing := []string{"invoke_agent", "invoke_workflow", "execute_tool", "guardrails"}
	return !slices.Contains(enclosing, s.text(operationName))
}
