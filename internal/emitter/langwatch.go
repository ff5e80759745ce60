package emitter

import (
	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
)

const (
	langWatchType   = "langwatch.span.type"
	langWatchOutput = "langwatch.output"
)

// langWatch runs an evaluator as a guardrail, and leaves acting on the result to the caller.
var langWatch = dialect.Dialect{
	Emitter: "langwatch",
	Scopes:  []string{"langwatch*"},
	Keys:    []string{"langwatch.*"},
	Roles: dialect.Roles{
		"langwatch.input":            input(dialect.Payload),
		langWatchOutput:              output(dialect.Payload),
		"langwatch.instructions":     input(dialect.Utterance),
		"langwatch.contexts":         input(dialect.Text),
		"langwatch.rag.contexts":     input(dialect.Text),
		"langwatch.prompt.variables": input(dialect.Text),
		"langwatch.params":           input(dialect.Parameters),
		langWatchType:                label,
	},
	UserKeys:    afterUsualUser("langwatch.user.id"),
	SessionKeys: afterUsualSession("langwatch.thread.id"),
	ReadSpan:    readLangWatch,
}

func readLangWatch(s dialect.Subject) dialect.Outcome {
	var o dialect.Outcome
	if !s.Is(langWatchType, "guardrail") {
		return o
	}
	// The result stands in one or two wrappers, each with a type and a value.
	result := s.Get(langWatchOutput)
	for range 2 {
		if inner := result.Field("value"); inner.Exists() {
			result = inner
		}
	}
	if s.Failed() || result.Field("status").Is("error") {
		o.Raise(decision.Error)
	}
	if o.Flag(result.Field("passed"), decision.Allow, decision.Deny); o.Decision == "" {
		return o
	}
	o.AddRule(s.Name)
	if o.Reason = result.Field("details").Text(); o.Reason != "" {
		o.From.Reason = langWatchOutput
	}
	o.Categorize()
	return o
}
