package emitter

import (
	"slices"
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
)

const outputMessages = "gen_ai.output.messages"

// provider is a model provider's filter, known only by the reason why an answer ended.
var provider = dialect.Dialect{
	Emitter:    "provider",
	EventNames: []string{"gen_ai.choice"},
	Keys:       append([]string{outputMessages, "gen_ai.completion.*.finish_reason"}, finishReasonKeys...),
	Roles: dialect.Roles{
		"llm.finish_reason": label, "llm.response.finish_reason": label, "llm.response.stop_reason": label,
		"anthropic.message.stop_reason": label,
	},
	ReadSpan: readProvider,
}

var finishReasonKeys = []string{
	"gen_ai.response.finish_reasons", "gen_ai.response.finish_reason", "gen_ai.response.stop_reason",
	"llm.finish_reason", "llm.response.finish_reason", "llm.response.stop_reason", "ai.response.finishReason",
	"anthropic.message.stop_reason",
}

// filter is a finish reason that means an intervention.
type filter struct {
	name     string
	stage    decision.Stage
	category decision.Category
}

var filters = func() dialect.Words[*filter] {
	byName := dialect.Words[*filter]{}
	for _, f := range []*filter{
		{"content_filter", decision.StageOutput, decision.Moderation},
		{"content_filtered", decision.StageOutput, decision.Moderation},
		{"guardrail_intervened", "", decision.Other},
		{"safety", decision.StageOutput, decision.Moderation},
		{"image_safety", decision.StageOutput, decision.Moderation},
		{"prohibited_content", decision.StageOutput, decision.Moderation},
		{"image_prohibited_content", decision.StageOutput, decision.Moderation},
		{"blocklist", decision.StageOutput, decision.Moderation},
		{"recitation", decision.StageOutput, decision.Other},
		{"spii", decision.StageOutput, decision.PII},
		{"error_toxic", decision.StageOutput, decision.Moderation},
		{"refusal", decision.StageOutput, decision.Moderation},
		{"model_armor", decision.StageOutput, decision.Other},
		{"image_recitation", decision.StageOutput, decision.Other},
	} {
		byName[f.name] = f
		// Strands for JavaScript writes them in camel case.
		byName[strings.ReplaceAll(f.name, "_", "")] = f
	}
	return byName
}()

func readProvider(s dialect.Subject) dialect.Outcome {
	var o dialect.Outcome
	if f, _ := finishFilter(s); f != nil {
		f.deny(&o)
	}
	return o
}

func (f *filter) deny(o *dialect.Outcome) {
	o.Raise(decision.Deny)
	o.Stage, o.Category = f.stage, f.category
	o.AddRule(f.name)
	rideOnModelCall(o)
}

var modelCallEmitters = []string{"provider", "azure", "bedrock", "google_adk", "genkit"}

// rideOnModelCall completes a verdict that stands on a model call. The agent around
// that call, and a second instrumentation of it, often state the same one.
func rideOnModelCall(o *dialect.Outcome) {
	o.DropIfAllowed()
	o.Restate(dialect.Descendant, modelCallEmitters...)
}

// finishFilter returns the filter that ended an answer, if any, and whether the span gives a finish reason at all.
func finishFilter(s dialect.Subject) (found *filter, stated bool) {
	consider := func(reasons dialect.Value) {
		for reason := range reasons.Names {
			stated = true
			if found == nil {
				found = filters.Of(dialect.EnumValue(reason))
			}
		}
	}
	considerMessages := func(messages dialect.Value) {
		if messages.IsString() {
			suspect, named := glanceAtFinishReasons(messages)
			if stated = stated || named; !suspect {
				return
			}
		}
		for message := range messages.Items {
			consider(message.Field("finish_reason"))
		}
	}
	for key, v := range s.Map.All() {
		switch {
		case key == outputMessages:
			considerMessages(dialect.ValueOf(v))
		case isFinishReason(key) && !repeatsItsChildren(s):
			consider(dialect.ValueOf(v))
		}
	}
	for event, attrs := range s.EachEvent {
		if event == "gen_ai.choice" {
			consider(attrs.Get("finish_reason"))
		}
		considerMessages(attrs.Get(outputMessages))
	}
	return found, stated
}

// glanceAtFinishReasons spares most answers a walk.
func glanceAtFinishReasons(messages dialect.Value) (anyFilter, named bool) {
	messages.Glance("finish_reason", func(reason string) bool {
		anyFilter, named = filters.Of(dialect.EnumValue(reason)) != nil, named || reason != "" && reason != "null"
		return !anyFilter
	})
	return anyFilter, named
}

func isFinishReason(key string) bool {
	if !strings.HasSuffix(key, "eason") && !strings.HasSuffix(key, "easons") {
		return false
	}
	return slices.Contains(finishReasonKeys, key) ||
		strings.HasSuffix(key, ".finish_reason") && strings.HasPrefix(key, "gen_ai.completion.")
}
