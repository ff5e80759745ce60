package mask

import (
	"slices"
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
	w.noteMasked(found)
	scrubbed := w.replace(text, found)
	// A user's pattern can match the very brackets and commas of JSON.
	if slices.ContainsFunc(found, func(f scan.Finding) bool { return scan.IsPattern(f.Kind) }) && isJSON(text) && !isJSON(scrubbed) {
		return hiddenJSON
	}
	return scrubbed
}

// noteMasked counts by kind first, since a look-up by name for each of many findings is slow.
func (w *Walker) noteMasked(found []scan.Finding) {
	if w.isCopy {
		return
	}
	counts := w.masking.counts
	for _, f := range found {
		counts[w.markedKind(f)]++
	}
	counts[scan.Image] = 0
	for _, f := range found {
		if kind := w.markedKind(f); counts[kind] > 0 {
			w.Masked.add(w.masking.name(kind), counts[kind])
			counts[kind] = 0
		}
	}
}

func (w *Walker) count(found []scan.Finding) {
	for _, f := range found {
		if f.Kind != scan.Image {
			w.Counted.add(w.counting.name(f.Kind), 1)
			w.leftFinding = true
		}
	}
}

func (w *Walker) replace(text string, found []scan.Finding) string {
	size, markers := len(text), w.masking.markers
	for i := range found {
		f := &found[i]
		if size += len(markers[f.Kind]) - (f.End - f.Start); w.masking.styles[f.Kind] >= hmacStyle || f.NumberDepth > 0 {
			size += w.markerSize(*f) - len(markers[f.Kind]) + 2*len(f.Quote())
		}
	}
	var out strings.Builder
	out.Grow(size)
	done := 0
	for i := range found {
		f := &found[i]
		out.WriteString(text[done:f.Start])
		if done = f.End; w.masking.styles[f.Kind] < hmacStyle && f.NumberDepth == 0 {
			out.WriteString(markers[f.Kind])
			continue
		}
		out.WriteString(f.Quote())
		w.writeMarker(&out, *f, text[f.Start:f.End])
		out.WriteString(f.Quote())
	}
	out.WriteString(text[done:])
	return out.String()
}
