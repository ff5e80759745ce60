package mask

import (
	"encoding/base64"
	"strings"

	"go.opentelemetry.io/collector/pdata/pcommon"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan"
)

// Bytes are scanned as text unless they start as a media file does, since text with one broken character is still text.
var (
	imageSignatures = []string{"\x89PNG", "\xff\xd8\xff", "GIF8"}
	otherSignatures = []string{"RIFF", "%PDF-", "ID3\x03", "ID3\x04", "OggS", "fLaC", "\x1f\x8b", "PK\x03\x04"}
)

func head(data pcommon.ByteSlice) string {
	var first [12]byte
	length := min(len(first), data.Len())
	for i := range length {
		first[i] = data.At(i)
	}
	return string(first[:length])
}

func hasSignature(head string, signatures []string) bool {
	for _, signature := range signatures {
		if strings.HasPrefix(head, signature) {
			return true
		}
	}
	return false
}

func isImageFile(data pcommon.ByteSlice) bool {
	head := head(data)
	return hasSignature(head, imageSignatures) || strings.HasPrefix(head, "RIFF") && strings.HasSuffix(head, "WEBP")
}

func isText(data pcommon.ByteSlice) bool {
	return !isImageFile(data) && !hasSignature(head(data), otherSignatures)
}

func (w *Walker) scrubBytes(value pcommon.Value, mode scan.Mode) {
	switch data := value.Bytes(); {
	case isText(data):
		rewriteBytes(value, func(text string) string { return w.scrub(text, mode) })
	case isImageFile(data) && base64.StdEncoding.EncodedLen(data.Len()) > mode.MaxImage:
		value.SetStr(scan.Hidden)
	}
}

func rewriteBytes(value pcommon.Value, rewrite func(string) string) {
	text := string(value.Bytes().AsRaw())
	if rewritten := rewrite(text); rewritten != text {
		value.Bytes().FromRaw([]byte(rewritten))
	}
}
