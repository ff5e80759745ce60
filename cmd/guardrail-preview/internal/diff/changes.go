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
	// Found is a value that the processor passes on with a finding in it. It is masked for showing.
	Found Fate = "found"
)

type Change struct {
	Fate Fate
	// Place is the event or link that holds the key, if any.
	Place, Key    string
	Before, After string
}

func (c Change) countsFindings() bool {
	return c.Fate == Added && (strings.HasPrefix(c.Key, "guardrail.masked.") || strings.HasPrefix(c.Key, "guardrail.found."))
}

// comparison lists how an item differs from its copy from before the processor.
type comparison struct {
	listsKept bool
	// scrub is for the keys of the original.
	scrub   func(string) string
	changes []Change
}

func (c *comparison) span(before, after ptrace.Span) {
	c.heading("", "(name)", before.Name(), after.Name())
	c.heading("", "(trace state)", before.TraceState().AsRaw(), after.TraceState().AsRaw())
	if message := before.Status().Message(); message != "" {
		c.heading("", "(status message)", message, after.Status().Message())
	}
	c.attributes("", before.Attributes(), after.Attributes())
	for i, event := range after.Events().All() {
		place, original := "event "+event.Name(), before.Events().At(i)
		c.heading(place, "(name)", original.Name(), event.Name())
		c.attributes(place, original.Attributes(), event.Attributes())
	}
	for i, link := range after.Links().All() {
		place, original := fmt.Sprint("link ", i+1), before.Links().At(i)
		c.heading(place, "(trace state)", original.TraceState().AsRaw(), link.TraceState().AsRaw())
		c.attributes(place, original.Attributes(), link.Attributes())
	}
}

func (c *comparison) record(before, after plog.LogRecord) {
	c.heading("", "(event name)", before.EventName(), after.EventName())
	c.heading("", "(severity)", before.SeverityText(), after.SeverityText())
	switch {
	case before.Body().Type() == pcommon.ValueTypeEmpty:
	case after.Body().Type() == pcommon.ValueTypeEmpty:
		c.changes = append(c.changes, Change{Fate: Dropped, Key: "(body)", Before: TextOf(before.Body())})
	default:
		c.value("", "(body)", before.Body(), after.Body())
	}
	c.attributes("", before.Attributes(), after.Attributes())
}

// heading compares text that is listed only when it changed.
func (c *comparison) heading(place, key, before, after string) {
	switch {
	case before == after:
	case after == "":
		c.changes = append(c.changes, Change{Fate: Dropped, Place: place, Key: key, Before: before})
	default:
		c.changes = append(c.changes, Change{Masked, place, key, before, after})
	}
}

func (c *comparison) value(place, key string, before, after pcommon.Value) {
	if !isSame(before, after) {
		c.changes = append(c.changes, Change{Masked, place, key, TextOf(before), TextOf(after)})
	} else if c.listsKept {
		c.changes = append(c.changes, Change{Fate: Kept, Place: place, Key: key, After: TextOf(after)})
	}
}

func (c *comparison) attributes(place string, before, after pcommon.Map) {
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
		} else if c.listsKept || !decision.IsOwnKey(key) {
			additions = append(additions, Change{Fate: Added, Place: place, Key: key, After: TextOf(value)})
		}
	}
	// A key with a finding in it comes out under another name. Those keep their order too.
	renamed := 0
	for key := range before.All() {
		for _, original := range unpaired[key] {
			for renamed < len(additions) && len(display.MarkersIn(additions[renamed].Key)) == 0 {
				renamed++
			}
			if renamed < len(additions) && couldBecome(key, additions[renamed].Key) {
				additions[renamed].Fate, additions[renamed].Before = Masked, TextOf(original)
				renamed++
			} else {
				c.changes = append(c.changes, Change{Fate: Dropped, Place: place, Key: c.scrub(key), Before: TextOf(original)})
			}
		}
		delete(unpaired, key)
	}
	c.changes = append(c.changes, additions...)
}

// couldBecome goes by the text before the first marker in a masked key.
func couldBecome(key, masked string) bool {
	return strings.HasPrefix(key, masked[:display.MarkersIn(masked)[0].Start])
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
