package mask

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan"
)

// scrub returns the text itself if it has no finding.
func (w *Walker) scrub(text string, mode scan.Mode) string {
	if w.phase == learning && w.counted != nil {
		w.teachOthers(text, mode)
	}
	if found := w.find(w.masking, text, mode); len(found) > 0 {
		text = w.scrubFindings(text, found)
	}
	if w.phase == carried {
		if found := w.masking.FindLearnt(text, mode); len(found) > 0 {
			text = w.scrubFindings(text, found)
		}
	}
	// Counting what is left after masking makes a second pass count the same.
	if w.counting != nil {
		w.count(w.findUncounted(text, mode))
	}
	return text
}

func (w *Walker) scrubFindings(text string, found []scan.Finding) string {
	hasPattern := false
	for _, f := range found {
		w.noteMasked(f)
		hasPattern = hasPattern || scan.IsPattern(f.Kind)
	}
	scrubbed := w.replace(text, found)
	// A user's pattern can match the very brackets and commas of JSON.
	if hasPattern && isJSON(text) && !isJSON(scrubbed) {
		return hiddenJSON
	}
	return scrubbed
}

func (w *Walker) noteMasked(f scan.Finding) {
	if f.Kind != scan.Image && !w.isCopy {
		w.Masked.add(w.masking.name(w.markedKind(f)))
	}
}

func (w *Walker) count(found []scan.Finding) {
	for _, f := range found {
		if f.Kind != scan.Image {
			w.Counted.add(w.counting.name(f.Kind))
			w.leftFinding = true
		}
	}
}

func (w *Walker) replace(text string, found []scan.Finding) string {
	size := len(text)
	for _, f := range found {
		size += w.markerSize(f) + 2*len(f.Quote()) - (f.End - f.Start)
	}
	var out strings.Builder
	out.Grow(size)
	done := 0
	for _, f := range found {
		out.WriteString(text[done:f.Start])
		done = f.End
		quote := f.Quote()
		out.WriteString(quote)
		w.writeMarker(&out, f, text[f.Start:f.End])
		out.WriteString(quote)
	}
	out.WriteString(text[done:])
	return out.String()
}
