package mask

import (
	"strconv"
	"strings"

	"go.opentelemetry.io/collector/pdata/pcommon"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan"
)

// isImagePart recognises a message part that holds an image, by what it says of itself.
func isImagePart(entries pcommon.Map) bool {
	for key, value := range entries.All() {
		if saysImage(key, value.Str()) {
			return true
		}
	}
	return false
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

// pairField reads the name in {name: ..., value: ...}. Without one, the value goes by the map's own.
func pairField(entries pcommon.Map, own scan.Field) scan.Field {
	const largestPair = 8
	if entries.Len() <= largestPair {
		for _, key := range []string{"name", "key"} {
			if name, ok := entries.Get(key); ok {
				return scan.FieldNamed(name.Str())
			}
		}
	}
	return own
}

// renameKeys keeps every value: keys that become equal are numbered, as in "[REDACTED:email]#2".
func renameKeys(entries pcommon.Map, rename func(string) string) {
	values := make(map[string]pcommon.Value, entries.Len())
	copies := map[string]int{}
	order := make([]string, 0, entries.Len())
	for key, value := range entries.All() {
		renamed := rename(key)
		key = renamed
		for _, taken := values[key]; taken; _, taken = values[key] {
			copies[renamed]++
			key = renamed + "#" + strconv.Itoa(copies[renamed]+1)
		}
		values[key], order = value, append(order, key)
	}
	renamed := emptyEntries(order)
	for key, value := range renamed.All() {
		values[key].MoveTo(value)
	}
	renamed.MoveTo(entries)
}

func emptyEntries(keys []string) pcommon.Map {
	entries := pcommon.NewMap()
	if len(keys) <= largestOrderedMap {
		for _, key := range keys {
			entries.PutEmpty(key)
		}
		return entries
	}
	raw := make(map[string]any, len(keys))
	for _, key := range keys {
		raw[key] = nil
	}
	// FromRaw fails only on a value of an unknown type.
	_ = entries.FromRaw(raw)
	return entries
}
