package emitter

import (
	"slices"
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
	"github.com/otel-guardrail/guardrailprocessor/internal/glob"
)

const humanInTheLoop = "HumanInTheLoopMiddleware"

// langChain's middleware refuses by raising an error, which each instrumentation records in its own way.
var langChain = dialect.Dialect{
	Emitter: "langchain",
	Scopes: []string{
		"langsmith", "openinference.instrumentation.langchain", "@arizeai/openinference-instrumentation-langchain",
		"opentelemetry.instrumentation.langchain", "@traceloop/instrumentation-langchain",
	},
	SpanNames: []string{humanInTheLoop + "*"},
	Keys:      []string{langfuseStatus, "langsmith.span.kind"},
	ReadSpan:  readLangChain,
}

// langChainRefusals are patterns of the errors' text. JavaScript and Python differ, and some instrumentations leave out the type.
var langChainRefusals = []struct {
	rule     string
	category decision.Category
	patterns []string
}{
	{"PIIMiddleware", decision.PII, []string{
		"*PIIDetectionError*", "*PII detected: * found * occurrence(s)*", "Detected * instance(s) of * in * content*",
	}},
	{"OpenAIModerationMiddleware", decision.Moderation, []string{"*OpenAIModerationError*"}},
	{"ToolCallLimitMiddleware", decision.RateLimit, []string{"*ToolCallLimitExceededError*", "Tool call limit reached*", "'*' tool call limit reached*"}},
	{"ModelCallLimitMiddleware", decision.RateLimit, []string{"*ModelCallLimitMiddlewareError*", "*ModelCallLimitExceededError*", "Model call limits exceeded*"}},
}

var langChainHooks = dialect.Words[decision.Stage]{
	"before_agent": decision.StageInput, "before_model": decision.StageInput,
	"after_agent": decision.StageOutput, "after_model": decision.StageOutput,
}

func readLangChain(s dialect.Subject) dialect.Outcome {
	var o dialect.Outcome
	text := s.Text(langfuseStatus)
	if text == "" {
		text = errorTextOf(s)
	}
	if strings.Contains(s.Name, humanInTheLoop) {
		return readHumanInTheLoop(s, text)
	}
	if s.Name == "workflow CompiledStateGraph" {
		return readResumedGraph(s)
	}
	if text == "" {
		return o
	}
	// Further down, an error may quote anything, a stack trace or a prompt.
	const longest = 160
	opening, _, _ := strings.Cut(text[:min(len(text), longest)], "\n")
	for _, refusal := range langChainRefusals {
		if slices.ContainsFunc(refusal.patterns, func(pattern string) bool { return glob.Match(pattern, opening) }) {
			o.Raise(decision.Deny)
			o.AddRule(refusal.rule)
			o.Category = refusal.category
			o.Stage = langChainHooks.Of(dialect.EnumValue(strings.TrimSuffix(s.Name, ".task")))
			o.Restate(dialect.Descendant)
			break
		}
	}
	return o
}

// readHumanInTheLoop reads the wait for a person, which is an error, and that person's refusal, which is a failed tool result.
func readHumanInTheLoop(s dialect.Subject, errorMessage string) dialect.Outcome {
	var o dialect.Outcome
	if containsAny(errorMessage, "Interrupt", "actionRequests", "action_requests") {
		o.Raise(decision.Approval)
	}
	update := s.First("output.value", "traceloop.entity.output", "gen_ai.task.output", "gen_ai.completion", "langfuse.observation.output")
	update.BytesAsText().Glance("status", func(status string) bool { return status != "error" || !o.Raise(decision.Deny) })
	// Langfuse leaves a message's status out, and keeps the middleware's note on it.
	update.Glance("decision", func(answer string) bool { return answer != "reject" || !o.Raise(decision.Deny) })
	if o.Decision != "" {
		o.AddRule(humanInTheLoop)
		placeAt(&o, decision.StageToolCall)
		o.Restate(dialect.Descendant)
	}
	return o
}

// readResumedGraph reads a person's refusal from the command that resumes a graph. OpenLLMetry for JavaScript names no
// middleware's span. It also puts the graph beside its steps, so the graph's error could not be known for a repeat.
func readResumedGraph(s dialect.Subject) dialect.Outcome {
	var o dialect.Outcome
	command := s.Get("traceloop.entity.input")
	if !command.MayMention("reject") {
		return o
	}
	for answer := range command.Field("resume").Field("decisions").Items {
		if answer.Field("type").Is("reject") && o.Raise(decision.Deny) {
			o.AddRule(humanInTheLoop)
			placeAt(&o, decision.StageToolCall)
		}
	}
	return o
}
