package dialect

import (
	"bytes"
	"encoding/json"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/stretchr/testify/require"
)

// FuzzJSON holds the hand-written reading to encoding/json on valid input, and to ending on any other.
func FuzzJSON(f *testing.F) {
	for _, seed := range []string{
		`{"a": [1, -2.5e3, true, null, {"b": "c\"\\"}], "": "\u00e9\n", "a": {}}`, `[[], [""], "it's"]`,
		`{'action': 'BLOCK', 'ok': False, 'n': None}`, `{"finish_reason": "saf`, `[[{'a':`, `"\`, "a, b,,c",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		const deepest = 8
		v := TextValue(text)
		walkAnyText(v, deepest)
		v.Glance("finish_reason", func(string) bool { return true })
		if trimmed := strings.Trim(text, " \t\r\n"); utf8.ValidString(text) && json.Valid([]byte(text)) {
			requireSameJSON(t, json.RawMessage(trimmed), Value{form: encoded, raw: trimmed}, deepest)
		}
	})
}

func walkAnyText(v Value, depth int) {
	v.Unquoted().Blank()
	v.Count()
	v.id()
	v.Names(func(string) bool { return true })
	if depth == 0 {
		return
	}
	for _, field := range v.Fields {
		walkAnyText(field, depth-1)
	}
	for item := range v.Items {
		if item != v {
			walkAnyText(item, depth-1)
		}
	}
}

func requireSameJSON(t *testing.T, want json.RawMessage, got Value, depth int) {
	require.Equal(t, string(bytes.TrimSpace(want)), got.raw)
	switch {
	case depth == 0:
	case want[0] == '"':
		var text string
		require.NoError(t, json.Unmarshal(want, &text))
		require.Equal(t, text, got.Text())
	case want[0] == '[':
		var items []json.RawMessage
		require.NoError(t, json.Unmarshal(want, &items))
		for item := range got.Items {
			require.NotEmpty(t, items)
			requireSameJSON(t, items[0], item, depth-1)
			items = items[1:]
		}
		require.Empty(t, items)
	case want[0] == '{':
		var fields map[string]json.RawMessage
		require.NoError(t, json.Unmarshal(want, &fields))
		last := map[string]Value{}
		for key, field := range got.Fields {
			last[key] = field
		}
		require.Len(t, last, len(fields))
		for key, field := range fields {
			requireSameJSON(t, field, last[key], depth-1)
		}
	}
}
