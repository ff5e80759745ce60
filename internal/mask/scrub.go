package mask

import (
	"crypto/sha256"
	"encoding/hex"
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan"
)

// digestBytes of the HMAC stand in a marker. Stored pseudonyms depend on it.
const digestBytes = 8

// scrub returns the text itself if it has no finding.
func (w *Walker) scrub(text string, mode scan.Mode) string {
	found := w.scanner.Find(text, mode)
	if len(found) == 0 {
		return text
	}
	hasPattern := false
	for _, f := range found {
		if f.Kind != scan.Image && !w.uncounted {
			w.Found.add(f.Kind)
		}
		hasPattern = hasPattern || f.Kind.IsPattern()
	}
	scrubbed := w.replace(text, found)
	// A user's pattern can match the very brackets and commas of JSON.
	if hasPattern && isJSON(text) && !isJSON(scrubbed) {
		return hiddenJSON
	}
	return scrubbed
}

func (w *Walker) replace(text string, found []scan.Finding) string {
	suffix := len("]")
	if w.digest != nil {
		suffix += len(":") + 2*digestBytes
	}
	size := len(text)
	for _, f := range found {
		size += len(w.masker.markers[f.Kind]) + suffix + 2*len(f.Quote()) - (f.End - f.Start)
	}
	var out strings.Builder
	out.Grow(size + len(scan.Hidden))
	done := 0
	for _, f := range found {
		out.WriteString(text[done:f.Start])
		done = f.End
		if f.Kind == scan.Image {
			out.WriteString(scan.Hidden)
			continue
		}
		quote := f.Quote()
		out.WriteString(quote)
		out.WriteString(w.masker.markers[f.Kind])
		if w.digest != nil {
			w.writeDigest(&out, scan.Canonical(f.Kind, text[f.Start:f.End]))
		}
		out.WriteByte(']')
		out.WriteString(quote)
	}
	out.WriteString(text[done:])
	return out.String()
}

func (w *Walker) writeDigest(out *strings.Builder, finding string) {
	var sum [sha256.Size]byte
	var digits [2 * digestBytes]byte
	w.digest.Reset()
	w.digest.Write([]byte(finding))
	hex.Encode(digits[:], w.digest.Sum(sum[:0])[:digestBytes])
	out.WriteByte(':')
	out.Write(digits[:])
}
