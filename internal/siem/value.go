package siem

import (
	"encoding/json"
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode/utf8"

	"go.opentelemetry.io/collector/pdata/pcommon"
)

// Text returns a string or a number as text, and anything else as "".
func Text(value pcommon.Value) string {
	switch value.Type() {
	case pcommon.ValueTypeStr, pcommon.ValueTypeInt, pcommon.ValueTypeDouble:
		return value.AsString()
	default:
		return ""
	}
}

// Document returns a value as text, a map or an array as JSON. A field that is text in one
// event and an object in the next makes a SIEM's index refuse one of them.
func Document(value pcommon.Value) string {
	switch value.Type() {
	case pcommon.ValueTypeMap, pcommon.ValueTypeSlice:
		return string(appendJSON(nil, value))
	default:
		return Text(value)
	}
}

// List returns the items of an array, or of a JSON array in a string, which
// is how OpenInference's JavaScript SDK sends tags. Other text is one item.
func List(value pcommon.Value) []string {
	var items []string
	if value.Type() == pcommon.ValueTypeSlice {
		for i, item := range value.Slice().All() {
			if i > maxListItems {
				break
			}
			items = append(items, Text(item))
		}
		return items
	}
	text := Text(value)
	if len(text) <= maxDocument && strings.HasPrefix(text, "[") && json.Unmarshal([]byte(text), &items) == nil {
		return items
	}
	return []string{text}
}

// appendJSON stops once dst is over maxDocument, so that a huge value on the
// ancestor of many denials costs each of them little.
func appendJSON(dst []byte, value pcommon.Value) []byte {
	switch value.Type() {
	case pcommon.ValueTypeMap:
		return appendJSONObject(dst, value.Map())
	case pcommon.ValueTypeSlice:
		return appendJSONArray(dst, value.Slice())
	case pcommon.ValueTypeStr:
		return appendJSONString(dst, value.Str())
	case pcommon.ValueTypeInt:
		return strconv.AppendInt(dst, value.Int(), 10)
	case pcommon.ValueTypeBool:
		return strconv.AppendBool(dst, value.Bool())
	case pcommon.ValueTypeDouble:
		if number := value.Double(); !math.IsNaN(number) && !math.IsInf(number, 0) {
			return append(dst, value.AsString()...)
		}
	default: // Bytes that are not text were never scanned.
	}
	return append(dst, "null"...)
}

func appendJSONObject(dst []byte, members pcommon.Map) []byte {
	dst = append(dst, '{')
	separator := ""
	for key, member := range members.All() {
		if len(dst) > maxDocument {
			break
		}
		dst = appendJSONString(append(dst, separator...), key)
		dst = appendJSON(append(dst, ':'), member)
		separator = ","
	}
	return append(dst, '}')
}

func appendJSONArray(dst []byte, items pcommon.Slice) []byte {
	dst = append(dst, '[')
	separator := ""
	for _, item := range items.All() {
		if len(dst) > maxDocument {
			break
		}
		dst = appendJSON(append(dst, separator...), item)
		separator = ","
	}
	return append(dst, ']')
}

func appendJSONString(dst []byte, text string) []byte {
	dst = append(dst, '"')
	for _, r := range text {
		switch {
		case len(dst) > maxDocument:
			return dst
		case r == '"' || r == '\\':
			dst = append(dst, '\\', byte(r))
		case r < ' ':
			dst = fmt.Appendf(dst, `\u%04x`, r)
		default:
			dst = utf8.AppendRune(dst, r)
		}
	}
	return append(dst, '"')
}
