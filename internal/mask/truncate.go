package mask

import (
	"bytes"
	"encoding/json"
	"strconv"
	"unicode/utf8"

	"go.opentelemetry.io/collector/pdata/pcommon"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan"
)

// truncator shortens values that are already scrubbed.
type truncator struct {
	walker *Walker
	mode   scan.Mode
	// checks is set when a cut must not create a finding.
	checks bool
}

func (w *Walker) truncator(t *Treatment) truncator {
	return truncator{walker: w, mode: t.Mode, checks: t.Action == Scrub}
}

func marker(length int) string { return scan.TruncatedMarker + strconv.Itoa(length) + "]" }

func (t truncator) text(text string, limit, layer int) string {
	switch {
	case len(text) <= limit:
		return text
	case isJSON(text):
		return t.json(text, limit, layer)
	default:
		return t.cut(text, limit-len(marker(len(text))))
	}
}

// cut keeps at most the given length of the text, and adds the marker. It is empty where not even that fits.
func (t truncator) cut(text string, keep int) string {
	const mostTries = 4
	if keep < 0 {
		return ""
	}
	for range mostTries {
		for back := 1; back < utf8.UTFMax && keep > 0 && keep < len(text) && !utf8.RuneStart(text[keep]); back++ {
			keep--
		}
		keep = scan.MarkerStart(text, keep)
		result := text[:keep] + marker(len(text))
		found := t.findings(result)
		if len(found) == 0 {
			return result
		}
		keep = min(keep, found[0].Start)
	}
	return marker(len(text))
}

func (t truncator) findings(text string) []scan.Finding {
	if !t.checks {
		return nil
	}
	return t.walker.masking.Find(text, t.mode)
}

func (t truncator) json(text string, limit, layer int) string {
	d := document{source: text}
	// White space goes before any message does.
	var compact bytes.Buffer
	if root := d.root(); leastSize(root, shortestString)+len(text)-root.size() > limit && json.Compact(&compact, []byte(text)) == nil {
		d.source = compact.String()
	}
	root := d.root()
	if layer < deepestLayer && t.shrink(root, limit-(len(d.source)-root.size()), layer) {
		// A string that is harmless alone can be a finding beside its field's name.
		result := d.String()
		if found := t.findings(result); len(found) > 0 {
			result = t.walker.replace(result, found)
		}
		if len(result) <= limit {
			return result
		}
	}
	for _, last := range []string{quoted(marker(len(text))), `""`} {
		if len(last) <= limit {
			return last
		}
	}
	return "0"
}

// structure measures nested values by their length as JSON.
func (t truncator) structure(value pcommon.Value, limit int) {
	root := valueNode{value}
	size := root.size()
	if root.shape() == scalarShape || size <= limit || root.shape() != textShape && t.shrink(root, limit, 0) {
		return
	}
	if value.SetStr(marker(size)); len(value.Str()) > limit {
		value.SetStr("")
	}
}
