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
	size := len(scan.RedactedMarker+":]") + len(w.masking.name(w.markedKind(f)))
	if w.masking.styles[f.Kind] >= hmacStyle {
		size += len(":") + 2*digestBytes
	}
	return size
}

func (w *Walker) writeMarker(out *strings.Builder, f scan.Finding, finding string) {
	if f.Kind == scan.Image {
		out.WriteString(scan.Hidden)
		return
	}
	out.WriteString(scan.RedactedMarker)
	style := w.masking.styles[f.Kind]
	if style != plainStyle {
		out.WriteByte(':')
		out.WriteString(w.masking.name(w.markedKind(f)))
	}
	switch style {
	case hmacStyle:
		w.writeDigest(out, scan.Canonical(w.markedKind(f), finding))
	case last4Style:
		writeLast4(out, scan.Canonical(f.Kind, finding))
	default:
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
