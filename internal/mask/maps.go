package mask

import (
	"cmp"
	"strings"

	"go.opentelemetry.io/collector/pdata/pcommon"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan"
)

// mapFacts is what a map says of its own entries.
type mapFacts struct {
	// isImage is set on a message part that holds an image.
	isImage          bool
	isSecretManifest bool
	// pair is the field X in {name: X, value: ...}.
	pair   scan.Field
	isPair bool
}

func describeMap(entries pcommon.Map) (about mapFacts) {
	const largestPair = 16
	hasValue := false
	var names [2]string
	for key, value := range entries.All() {
		hasValue = hasValue || isPairValue(key)
		text := value.Str()
		if text == "" {
			continue
		}
		about.isImage = about.isImage || saysImage(key, text)
		about.isSecretManifest = about.isSecretManifest || saysSecretManifest(key, text)
		if isPairName(key) {
			names = [2]string{cmp.Or(names[0], text), text}
		}
	}
	if about.isPair = hasValue && names[0] != "" && entries.Len() <= largestPair; about.isPair {
		if about.pair = scan.FieldNamed(names[0]); !about.pair.NamesValue() {
			about.pair = scan.FieldNamed(names[1])
		}
	}
	return about
}

var secretData = scan.Field{Meaning: scan.FieldNamed("secret").Meaning}

// fieldOf returns the field of an entry, in a map that stands at the given place.
func (about *mapFacts) fieldOf(key string, at place) scan.Field {
	field := at.Field.Inside(key)
	switch isValue := isPairValue(key); {
	case at.isSecretData && !field.IsSecret():
		field = secretData
	case isValue && about.pair.NamesValue():
		field = about.pair
	case !field.NamesValue() && (isValue || namesVariant(key)):
		field = at.Field
	case !isValue && about.isPair && at.Field.IsSecret():
		// The name and the domain of a cookie are not its value.
		field = scan.FieldNamed(key)
	}
	if about.isImage {
		return field.AsImage()
	}
	return field
}

// namesVariant reports whether an entry is the very thing that its map is named for, as in phone: {home: ...}.
func namesVariant(key string) bool {
	return isOneOf(key, "number", "primary", "secondary", "current", "previous", "old", "new", "home", "work", "office", "full", "raw", "formatted", "e164")
}

func saysSecretManifest(key, value string) bool { return key == "kind" && value == "Secret" }

func holdsManifestData(key string) bool { return key == "data" || key == "stringData" }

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
