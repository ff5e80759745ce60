package mask

import (
	"strings"

	"go.opentelemetry.io/collector/pdata/pcommon"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan"
)

// mapFacts is what a map says of its own entries.
type mapFacts struct {
	// isImage is set on a message part that holds an image.
	isImage          bool
	isSecretManifest bool
	// pairName is X in {name: X, value: ...}.
	pairName string
}

func describeMap(entries pcommon.Map) (about mapFacts) {
	const largestPair = 16
	for key, value := range entries.All() {
		text := value.Str()
		if text == "" {
			continue
		}
		about.isImage = about.isImage || saysImage(key, text)
		about.isSecretManifest = about.isSecretManifest || key == "kind" && text == "Secret"
		// Of several names, one that tells beats one that does not.
		if entries.Len() <= largestPair && isPairName(key) && (about.pairName == "" || scan.FieldNamed(text).IsSecret()) {
			about.pairName = text
		}
	}
	return about
}

var secretData = scan.FieldNamed("secret")

// fieldOf returns the field of an entry, in a map that stands at the given place.
func (about *mapFacts) fieldOf(key string, at place) (field scan.Field) {
	switch isValue := isPairValue(key); {
	case at.isSecretData:
		if field = scan.FieldNamed(key); !field.IsSecret() {
			field = secretData
		}
	case isValue && about.pairName != "":
		field = scan.FieldNamed(about.pairName)
	case key == "value":
		field = at.Field
	default:
		field = scan.FieldNamed(key)
	}
	if about.isImage {
		return field.AsImage()
	}
	return field
}

func isPairName(key string) bool {
	return isOneOf(key, "name", "key", "field", "label", "header", "variable", "ParameterKey", "ParameterName", "OptionName", "OutputKey", "secretKey")
}

func isPairValue(key string) bool {
	return isOneOf(key, "value", "values", "val", "ParameterValue", "OutputValue", "secretValue")
}

func isOneOf(word string, words ...string) bool {
	for _, other := range words {
		if len(word) == len(other) && strings.EqualFold(word, other) {
			return true
		}
	}
	return false
}

// tupleField reads the name in [["Authorization", "..."], ...], as lists of headers have it.
// A list that is a whole attribute is more often one of names alone.
func tupleField(items pcommon.Slice, level int) scan.Field {
	if level == 1 || items.Len() != 2 {
		return scan.Field{}
	}
	name, value := valueNode{items.At(0)}.text(), items.At(1).Str()
	if strings.ContainsAny(name, " =:") || strings.Trim(value, "abcdefghijklmnopqrstuvwxyz_-") == "" && value != "" {
		return scan.Field{}
	}
	return scan.FieldNamed(name)
}

func saysImage(key, value string) bool {
	switch key {
	case "type", "modality":
		return strings.Contains(value, "image")
	case "mime_type", "mimeType", "media_type", "mediaType":
		return strings.HasPrefix(value, "image/")
	}
	return false
}
