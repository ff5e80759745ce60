package dialect

import (
	"slices"
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
)

const outputMessages = "gen_ai.output.messages"

// provider is a model provider's filter, known only by the reason why an answer ended.
var provider = dialect{
	emitter:  "provider",
	events:   []string{"gen_ai.choice"},
	keys:     append([]string{outputMessages, "gen_ai.completion.*.finish_reason"}, finishReasonKeys...),
	readSpan: readProvider,
}

var finishReasonKeys = []string{
	"gen_ai.response.finish_reasons", "gen_ai.response.finish_reason", "gen_ai.response.stop_reason",
	"llm.finish_reason", "llm.response.finish_reason", "llm.response.stop_reason", "ai.response.finishReason",
}

// filter is a finish reason that means an intervention.
type filter struct {
	name     string
	stage    decision.Stage
	category decision.Category
}

var filters = func() words[*filter] {
	byName := words[*filter]{}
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
	} {
		byName[f.name] = f
	}
	return byName
}()

func readProvider(s subject) outcome {
	var o outcome
	if f, _ := finishFilter(s); f != nil {
		o.raise(decision.Deny)
		o.Stage, o.Category = f.stage, f.category
		o.addRule(f.name)
		o.onHost()
	}
	return o
}

// finishFilter returns the filter that ended an answer, if any, and whether the span gives a finish reason at all.
func finishFilter(s subject) (found *filter, stated bool) {
	consider := func(reasons value) {
		for reason := range reasons.names {
			stated = true
			if found == nil {
				found = filters.of(enumValue(reason))
			}
		}
	}
	considerMessages := func(messages value) {
		if messages.form == plain {
			suspect, named := glanceAtFinishReasons(messages.raw)
			if stated = stated || named; !suspect {
				return
			}
		}
		for message := range messages.items {
			consider(message.field("finish_reason"))
		}
	}
	for key, v := range s.all.All() {
		switch {
		case key == outputMessages:
			considerMessages(valueOf(v))
		case isFinishReason(key) && !repeatsItsChildren(s):
			consider(valueOf(v))
		}
	}
	for event, attrs := range s.eachEvent {
		if event == "gen_ai.choice" {
			consider(attrs.get("finish_reason"))
		}
		considerMessages(attrs.get(outputMessages))
	}
	return found, stated
}

// glanceAtFinishReasons spares most answers a walk, by looking only at what follows each
// finish_reason key, at any depth. A key inside a string has an escaped quote, and is passed over.
func glanceAtFinishReasons(messages string) (anyFilter, named bool) {
	for {
		const key = "finish_reason"
		at := indexOfKey(messages, key)
		if at < 0 {
			return false, named
		}
		rest := messages[at+len(key):]
		if messages = rest; rest == "" || !isQuote(rest[0]) {
			continue
		}
		const longest = 64
		reason, _ := nextToken(rest[1:min(len(rest), longest)])
		if named = true; filters.of(enumValue(strings.Trim(reason, `"'`))) != nil {
			return true, true
		}
	}
}

func isFinishReason(key string) bool {
	if !strings.HasSuffix(key, "eason") && !strings.HasSuffix(key, "easons") {
		return false
	}
	return slices.Contains(finishReasonKeys, key) ||
		strings.HasSuffix(key, ".finish_reason") && strings.HasPrefix(key, "gen_ai.completion.")
}
