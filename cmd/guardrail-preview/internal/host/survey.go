package host

import (
	"context"
	"errors"

	"go.opentelemetry.io/collector/pdata/pcommon"

	"github.com/otel-guardrail/guardrailprocessor/cmd/guardrail-preview/internal/diff"
	"github.com/otel-guardrail/guardrailprocessor/cmd/guardrail-preview/internal/input"
	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
)

// Survey is what a report needs to know of one resource, beyond its changes.
type Survey struct {
	diff.Origin
	Findings map[Finding]int
	// Unclassified holds the text that passes only because no setting and no dialect knows its key.
	Unclassified []Attribute
}

// Attribute is text as it may be shown.
type Attribute struct{ Key, Text string }

// Survey runs each resource on its own, since the processor's count of findings does not say whose they are.
func (h *Host) Survey(ctx context.Context, v *diff.Versions) ([]Survey, error) {
	var surveys []Survey
	shown := v.Shown.Parts()
	for i, part := range v.Before.Parts() {
		findings, err := h.actual.count(ctx, part.Alone())
		strict := part.Alone()
		if err = errors.Join(err, h.strict.process(ctx, strict)); err != nil {
			return nil, err
		}
		surveys = append(surveys, Survey{v.OriginOf(part.Resource, shown[i].Resource.Resource()), findings, textMissingIn(strict.Parts()[0], shown[i])})
	}
	return surveys, nil
}

// textMissingIn returns the text of shown whose keys did not outlive the strict settings. It leaves out
// error text, which already follows the content settings.
func textMissingIn(strict, shown input.Part) []Attribute {
	known := map[string]bool{}
	strict.Visit(func(attrs pcommon.Map) {
		for key := range attrs.All() {
			known[key] = true
		}
	})
	var missing []Attribute
	shown.Visit(func(attrs pcommon.Map) {
		for key, value := range attrs.All() {
			if !known[key] && isText(value) && !decision.IsOwnKey(key) && index.OfKey(key).Role.Part != dialect.ErrorText {
				if text := diff.TextOf(value); text != "" {
					missing = append(missing, Attribute{key, text})
				}
			}
		}
	})
	return missing
}

func isText(value pcommon.Value) bool {
	kind := value.Type()
	return kind != pcommon.ValueTypeInt && kind != pcommon.ValueTypeDouble && kind != pcommon.ValueTypeBool
}
