// Package diff compares telemetry before and after the processor.
package diff

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.opentelemetry.io/collector/pdata/plog"
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/cmd/guardrail-preview/internal/display"
	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
)

// Fate is what the processor did with a value.
type Fate string

const (
	Kept    Fate = "kept"
	Added   Fate = "added"
	Masked  Fate = "masked"
	Dropped Fate = "dropped"
)

type Change struct {
	Fate Fate
	// Place is the event or link that holds the key, if any.
	Place, Key    string
	Before, After string
}

// Comparison lists how a span or record differs from its copy from before the
// processor, which keeps the number and order of everything but attributes.
type Comparison struct {
	ListsKept bool
	Changes   []Change
}

func (c *Comparison) Span(before, after ptrace.Span) {
	c.heading("", "(name)", before.Name(), after.Name())
	c.heading("", "(trace state)", before.TraceState().AsRaw(), after.TraceState().AsRaw())
	if message := before.Status().Message(); message != "" {
		c.heading("", "(status message)", message, after.Status().Message())
	}
	c.Attributes("", before.Attributes(), after.Attributes())
	for i, event := range after.Events().All() {
		place, original := "event "+event.Name(), before.Events().At(i)
		c.heading(place, "(name)", original.Name(), event.Name())
		c.Attributes(place, original.Attributes(), event.Attributes())
	}
	for i, link := range after.Links().All() {
		place, original := fmt.Sprint("link ", i+1), before.Links().At(i)
		c.heading(place, "(trace state)", original.TraceState().AsRaw(), link.TraceState().AsRaw())
		c.Attributes(place, original.Attributes(), link.Attributes())
	}
}

func (c *Comparison) Record(before, after plog.LogRecord) {
	c.heading("", "(event name)", before.EventName(), after.EventName())
	c.heading("", "(severity)", before.SeverityText(), after.SeverityText())
	switch {
	case before.Body().Type() == pcommon.ValueTypeEmpty:
	case after.Body().Type() == pcommon.ValueTypeEmpty:
		c.Changes = append(c.Changes, Change{Fate: Dropped, Key: "(body)", Before: TextOf(before.Body())})
	default:
		c.value("", "(body)", before.Body(), after.Body())
	}
	c.Attributes("", before.Attributes(), after.Attributes())
}

// heading compares text that is listed only when it changed.
func (c *Comparison) heading(place, key, before, after string) {
	if before != after {
		c.Changes = append(c.Changes, Change{Masked, place, key, before, after})
	}
}

func (c *Comparison) value(place, key string, before, after pcommon.Value) {
	if !isSame(before, after) {
		c.Changes = append(c.Changes, Change{Masked, place, key, TextOf(before), TextOf(after)})
	} else if c.ListsKept {
		c.Changes = append(c.Changes, Change{Fate: Kept, Place: place, Key: key, After: TextOf(after)})
	}
}

func (c *Comparison) Attributes(place string, before, after pcommon.Map) {
	// A key can occur twice; its values are paired in order.
	unpaired := make(map[string][]pcommon.Value, before.Len())
	for key, value := range before.All() {
		unpaired[key] = append(unpaired[key], value)
	}
	var additions []Change
	for key, value := range after.All() {
		if originals := unpaired[key]; len(originals) > 0 {
			c.value(place, key, originals[0], value)
			unpaired[key] = originals[1:]
		} else if c.ListsKept || !decision.IsOwnKey(key) {
			additions = append(additions, Change{Fate: Added, Place: place, Key: key, After: TextOf(value)})
		}
	}
	for key := range before.All() {
		for _, original := range unpaired[key] {
			c.Changes = append(c.Changes, Change{Fate: Dropped, Place: place, Key: key, Before: TextOf(original)})
		}
		delete(unpaired, key)
	}
	c.Changes = append(c.Changes, additions...)
}

// isSame goes by the text where Value.Equal would call a NaN changed, or take quadratic time over a map.
func isSame(a, b pcommon.Value) bool {
	return a.Type() == b.Type() && TextOf(a) == TextOf(b)
}

// TextOf is not Value.AsString, which shows bytes as base64, keeps one of a map's
// duplicate keys, and gives up on a list that holds a NaN.
func TextOf(value pcommon.Value) string {
	switch value.Type() {
	case pcommon.ValueTypeMap, pcommon.ValueTypeSlice:
		var text strings.Builder
		writeNested(&text, value)
		return text.String()
	case pcommon.ValueTypeBytes:
		if raw := value.Bytes().AsRaw(); utf8.Valid(raw) || len(display.MarkersIn(string(raw))) > 0 {
			return string(raw)
		}
	default:
	}
	return value.AsString()
}

func writeNested(text *strings.Builder, value pcommon.Value) {
	separator := ""
	switch value.Type() {
	case pcommon.ValueTypeMap:
		text.WriteString("{")
		for key, item := range value.Map().All() {
			text.WriteString(separator + key + ": ")
			writeNested(text, item)
			separator = ", "
		}
		text.WriteString("}")
	case pcommon.ValueTypeSlice:
		text.WriteString("[")
		for _, item := range value.Slice().All() {
			text.WriteString(separator)
			writeNested(text, item)
			separator = ", "
		}
		text.WriteString("]")
	case pcommon.ValueTypeStr, pcommon.ValueTypeBytes:
		text.WriteString(`"` + TextOf(value) + `"`)
	default:
		text.WriteString(value.AsString())
	}
}
