package emitter

import (
	"slices"
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
)

const (
	azurePromptResults = "gen_ai.prompt.prompt_filter_results"
	azureResults       = "content_filter_results"
)

// azure is Azure OpenAI's content filter with Prompt Shields, on the span of a model call.
var azure = dialect.Dialect{
	Emitter: "azure",
	// A blocked prompt is only an error, so any key of a model call may lead to one.
	Keys: []string{
		azurePromptResults, outputMessages, operationName, "gen_ai.system", "gen_ai.provider.name", "gen_ai.request.model",
		openInferenceKind, "llm.model_name", "mlflow.spanType", "lmnr.span.path", "langfuse.observation.model.name", "lk.retry_count",
	},
	Roles:    dialect.Roles{"gen_ai.completion.*." + azureResults: ordinary},
	ReadSpan: readAzure,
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
	"ungrounded_material":     decision.Other,

	"personally_identifiable_information": decision.PII,
}

func readAzure(s dialect.Subject) dialect.Outcome {
	var o dialect.Outcome
	mayBeRefused := s.StatusMessage != "" || s.HasEvent("exception")
	for key, v := range s.Map.All() {
		switch {
		case key == langfuseStatus:
			mayBeRefused = true
		case key == azurePromptResults:
			readAzureEntries(&o, dialect.ValueOf(v), decision.StageInput)
		case key == outputMessages && dialect.ValueOf(v).MayMention(azureResults):
			readAzureEntries(&o, dialect.ValueOf(v), decision.StageOutput)
		case strings.HasSuffix(key, azureResults) && strings.HasPrefix(key, "gen_ai.completion."):
			readAzureResults(&o, dialect.ValueOf(v), decision.StageOutput)
		}
	}
	if o.Silent() && !mayBeRefused {
		return o
	}
	if text := azureRefusal(s); text != "" && isModelCall(s) {
		if _, results, listed := strings.Cut(text, "content_filter_result"); listed {
			readAzureResults(&o, dialect.TextValue(strings.TrimLeft(results, `s'": `)), decision.StageInput)
		}
		if o.Raise(decision.Deny) {
			o.Stage, o.Category = decision.StageInput, decision.Moderation
		}
	}
	rideOnModelCall(&o)
	return o
}

func readAzureEntries(o *dialect.Outcome, entries dialect.Value, stage decision.Stage) {
	for entry := range entries.Items {
		readAzureResults(o, entry.Field(azureResults), stage)
	}
}

func readAzureResults(o *dialect.Outcome, results dialect.Value, stage decision.Stage) {
	for name, result := range results.Fields {
		var d decision.Decision
		switch {
		case result.Field("filtered").IsTrue():
			d = decision.Deny
		case result.Field("detected").IsTrue():
			d = decision.Warn
		case name == "error" && result.Field("code").Text() != "":
			d = decision.Error
		default:
			continue
		}
		category, named := azureCategories[name]
		if o.Raise(d) {
			o.Stage, o.Category, o.Severity, o.Rules = stage, category, "", nil
		}
		if d != o.Decision {
			continue
		}
		if named {
			o.AddRule(name)
		}
		// An attack says more than the harm that it asks for.
		if category == decision.Jailbreak || category == decision.PromptInjection {
			o.Category = category
		}
		o.RaiseSeverity(decision.Parse(result.Field("severity").Text(), decision.Severities))
	}
}

// azureRefusal returns the text of the error with which Azure turned a prompt away, or "".
func azureRefusal(s dialect.Subject) string {
	isRefusal := func(text string) bool {
		return strings.Contains(text, "ResponsibleAIPolicyViolation") ||
			strings.Contains(text, "Azure OpenAI") && strings.Contains(text, "content management policy")
	}
	if isRefusal(s.StatusMessage) {
		return s.StatusMessage
	}
	if text := s.Text(langfuseStatus); isRefusal(text) {
		return text
	}
	for event, attrs := range s.EachEvent {
		// Ax keeps the provider's answer only in the stack trace.
		for _, key := range [...]string{"exception.message", "exception.stacktrace"} {
			if text := attrs.Text(key); event == "exception" && isRefusal(text) {
				return text
			}
		}
	}
	return ""
}

// isModelCall rules out the agent and chain spans that a model call's error passes through.
func isModelCall(s dialect.Subject) bool {
	if s.Has(openInferenceKind) {
		return s.Is(openInferenceKind, "LLM")
	}
	enclosing := []string{"invoke_agent", "invoke_workflow", "execute_tool", "guardrails"}
	return !slices.Contains(enclosing, s.Text(operationName))
}
