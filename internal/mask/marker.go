package mask

import (
	"cmp"
	"crypto/hmac"
	"crypto/sha256"
	"encoding/hex"
	"strconv"
	"strings"

	"go.opentelemetry.io/collector/pdata/pcommon"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan"
)

const (
	// digestBytes of the HMAC stand in a marker. Stored pseudonyms depend on it.
	digestBytes = 8
	// shortestForLast4 keeps last4 from showing all or most of a short finding, such as a card's security code.
	shortestForLast4 = 7

	hashPrefix = scan.RedactedMarker + ":id"
)

// markedKind returns the kind that names a finding. Under hmac that is the one whose name stored pseudonyms have.
func (w *Walker) markedKind(f scan.Finding) scan.Kind {
	if w.masking.styles[f.Kind] == hmacStyle {
		return cmp.Or(f.PseudonymKind, f.Kind)
	}
	return f.Kind
}

// markerSize is the most that writeMarker writes.
func (w *Walker) markerSize(f scan.Finding) int {
	if w.masking.styles[f.Kind] < hmacStyle {
		return len(w.masking.markers[f.Kind])
	}
	return len(scan.RedactedMarker+"::]") + len(w.masking.name(w.markedKind(f))) + 2*digestBytes
}

// fixedMarker returns the marker of a style that shows nothing of the finding.
func fixedMarker(kind scan.Kind, name string, s style) string {
	switch {
	case kind == scan.Image:
		return scan.Hidden
	case s == plainStyle:
		return scan.RedactedMarker + "]"
	default:
		return scan.RedactedMarker + ":" + name + "]"
	}
}

func (w *Walker) writeMarker(out *strings.Builder, f scan.Finding, finding string) {
	style := w.masking.styles[f.Kind]
	if style < hmacStyle || f.Kind == scan.Image {
		out.WriteString(w.masking.markers[f.Kind])
		return
	}
	out.WriteString(scan.RedactedMarker + ":")
	out.WriteString(w.masking.name(w.markedKind(f)))
	if canonical := scan.Canonical(w.markedKind(f), finding); style == hmacStyle {
		w.writeDigest(out, canonical)
	} else {
		writeLast4(out, canonical)
	}
	out.WriteByte(']')
}

func writeLast4(out *strings.Builder, number string) {
	if len(number) < shortestForLast4 {
		return
	}
	if last := number[len(number)-4:]; strings.Trim(last, "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ") == "" {
		out.WriteString(":*")
		out.WriteString(last)
	}
}

func (w *Walker) writeDigest(out *strings.Builder, text string) {
	if w.digest == nil {
		w.digest = hmac.New(sha256.New, w.hmacKey)
	}
	var digits [2 * digestBytes]byte
	w.digest.Reset()
	w.digest.Write([]byte(text))
	hex.Encode(digits[:], w.digest.Sum(w.sum[:0])[:digestBytes])
	out.WriteByte(':')
	out.Write(digits[:])
}

// hash returns the pseudonym of a whole value. One that is already a pseudonym, or hidden, stays.
func (w *Walker) hash(text string) string {
	if text == "" || text == scan.Hidden || strings.HasPrefix(text, hashPrefix+":") && scan.IsMarker(text) {
		return text
	}
	var out strings.Builder
	out.WriteString(hashPrefix)
	w.writeDigest(&out, text)
	out.WriteByte(']')
	return out.String()
}

// textToHash gives a number the same text whether it came as an integer, a double or a string.
func textToHash(value pcommon.Value) string {
	switch value.Type() {
	case pcommon.ValueTypeDouble:
		return strconv.FormatFloat(value.Double(), 'f', -1, 64)
	case pcommon.ValueTypeBytes:
		return string(value.Bytes().AsRaw())
	default:
		CapDepth(value)
		return value.AsString()
	}
}
