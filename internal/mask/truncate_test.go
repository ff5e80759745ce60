package mask

import (
	"encoding/json"
	"flag"
	"os"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/otel-guardrail/guardrailprocessor/internal/config"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan"
)

// TestMain seeds rapid. -rapid.seed and -rapid.checks on the command line still win.
func TestMain(m *testing.M) {
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.checks": "1000", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
	os.Exit(m.Run())
}

func capped(limit int) *Treatment {
	t := content()
	t.MaxBytes = limit
	return t
}

func TestTruncateText(t *testing.T) {
	f := func(text string, limit int, want string) {
		t.Helper()
		assert.Equal(t, want, walk(t, text, capped(limit)))
	}
	tail := strings.Repeat(".", 100)
	f("fits", 4, "fits")
	f("abcdef"+tail, 21, "abc…[truncated:106]")
	f("ééé"+tail, 21, "é…[truncated:106]")
	f("to "+mail+" "+tail, 30, "to …[truncated:120]")
	f("id 45390000123456761111 "+tail, 37, "id …[truncated:124]")
	f(tail, 5, "")
}

func TestTruncateJSON(t *testing.T) {
	f := func(text string, limit int, want string) {
		t.Helper()
		assert.Equal(t, want, walk(t, text, capped(limit)))
	}
	long := strings.Repeat("a ", 100)
	f(`{"a": "`+long+`", "b": "a string of middling length stays"}`, 90, `{"a": "a a a a a a a a a a a…[truncated:200]", "b": "a string of middling length stays"}`)
	f(`[{"n":1},{"n":2},{"n":3}]`, 20, `[{"n":2},{"n":3}]`)
	f(`{"model":"m","messages":[{"n":1},{"n":2},{"n":3}]}`, 40, `{"model":"m","messages":[{"n":3}]}`)
	f("[\n    1,\n    2\n]", 8, `[1,2]`)
	f(`[0.125,0.25,0.5,0.75,0.875,1.125]`, 30, `"…[truncated:33]"`)
	f(`{"one":1,"two":2,"three":3,"four":4}`, 30, `"…[truncated:36]"`)
	f(`{"args":"{\"q\":\"`+long+`\"}"}`, 70, `{"args":"{\"q\":\"a a a a a a a a a a a a…[truncated:200]\"}"}`)
}

func TestTruncateNestedValues(t *testing.T) {
	long := strings.Repeat("a ", 100)
	assert.JSONEq(t, `[{"content":"a a a a a a a a …[truncated:200]"}]`, walkStructure(t, `[{"content":"`+long+`"}]`, capped(50)))
	assert.JSONEq(t, `[{"n":"b"},{"n":"c"}]`, walkStructure(t, `[{"n":"a"},{"n":"b"},{"n":"c"}]`, capped(25)))
	assert.JSONEq(t, `"…[truncated:35]"`, walkStructure(t, `{"one":"1","two":"2","three":"333"}`, capped(30)))
}

func checkTruncation(t require.TestingT, w *Walker, text string, limit int) {
	got := w.Text(text, capped(limit), nil)
	require.Zero(t, w.Failures)
	require.LessOrEqual(t, len(got), limit)
	require.True(t, !utf8.ValidString(text) || utf8.ValidString(got), "UTF-8: %q", got)
	require.True(t, !isJSON(text) || json.Valid([]byte(got)), "JSON: %s", got)
	if scrubbed := w.Text(text, content(), nil); w.Text(scrubbed, content(), nil) == scrubbed {
		require.Equal(t, got, w.Text(got, capped(limit), nil), "a cut creates no finding")
	}
}

func TestTruncationProperties(t *testing.T) {
	w := newWalker(t, config.Masking{Allow: []string{`.*@acme\.com`}})
	pieces := []string{mail, "help@acme.com", "45390000123456761111", "password=", "${A_LONG_VARIABLE}", "é", "😀", `"`, `\`, "\n", " ", "word ", strings.Repeat("long ", 20)}
	var value func(t *rapid.T, depth int) any
	encoded := func(t *rapid.T, depth int) string {
		data, _ := json.Marshal([]any{value(t, depth), value(t, depth)})
		return string(data)
	}
	value = func(t *rapid.T, depth int) any {
		switch rapid.IntRange(0, min(3, 3*depth)).Draw(t, "shape") {
		case 1:
			return map[string]any{"token": value(t, depth-1), "n": 7, "list": []any{value(t, depth-1), value(t, 0)}}
		case 2:
			return encoded(t, depth-1)
		default:
			return strings.Join(rapid.SliceOfN(rapid.SampledFrom(pieces), 0, 12).Draw(t, "pieces"), "")
		}
	}
	rapid.Check(t, func(t *rapid.T) {
		text := value(t, 0).(string)
		if rapid.Bool().Draw(t, "JSON") {
			text = encoded(t, 3)
		}
		limit := rapid.IntRange(1, len(text)+1).Draw(t, "limit")
		checkTruncation(t, w, text, limit)
		got := w.Text(text, capped(limit), nil)
		require.Equal(t, strings.Count(got, "[RED"), strings.Count(got, scan.RedactedMarker+":"), "no replacement is split: %s", got)
	})
}

func FuzzTruncate(f *testing.F) {
	f.Add(`{"messages":[{"role":"user","content":"mail ines@example.org é\n and more, and more, and more"},{"a":"[1,\"x\"]"}]}`, uint16(70))
	f.Add("password=${DB_PASSWORD} 45390000123456761111 😀😀😀😀😀😀😀😀", uint16(40))
	w := newWalker(f, config.Masking{})
	f.Fuzz(func(t *testing.T, text string, limit uint16) {
		inner, _ := json.Marshal(map[string][]string{"messages": {text, text}})
		for _, input := range []string{text, string(inner)} {
			checkTruncation(t, w, input, 1+int(limit)%(len(input)+1))
			hidden := hideInText(input, Parts(limit)&^Messages, 0)
			require.True(t, !isJSON(input) || isJSON(hidden), "%s became %s", input, hidden)
		}
	})
}
