package mask

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/pdata/pcommon"
	"pgregory.net/rapid"

	"github.com/otel-guardrail/guardrailprocessor/internal/config"
)

func TestSplitIndexed(t *testing.T) {
	for key, want := range map[string][]any{
		"llm.chunks.12.choices.0.text": {"llm.chunks..choices.0.text", 12, true},
		"completion.0.part.3.delta":    {"completion.0.part..delta", 3, true},
		"output_chunk_7":               {"output_chunk_", 7, true},
	} {
		stream, position, ok := SplitIndexed(key)
		assert.Equal(t, want, []any{stream, position, ok}, key)
	}
	for _, key := range []string{"gen_ai.usage.input_tokens", "llm.chunks.3.id", "llm.input_messages.0.message.content", "chunk"} {
		_, _, ok := SplitIndexed(key)
		assert.False(t, ok, key)
	}
}

// TestStreamCutAnywhere holds a stream to what its text comes to in one piece.
func TestStreamCutAnywhere(t *testing.T) {
	w := newWalker(t, config.Masking{})
	words := []string{mail, "4539 0000 1234 5676", "ghp_" + strings.Repeat("Zq7Lm2", 6), "plain words", "é😀", `"quoted"`, "new\nline"}
	rapid.Check(t, func(t *rapid.T) {
		text := []rune(strings.Join(rapid.SliceOfN(rapid.SampledFrom(words), 1, 6).Draw(t, "words"), ", then "))
		list := pcommon.NewValueSlice()
		for rest := text; len(rest) > 0; {
			length := min(len(rest), rapid.IntRange(1, 7).Draw(t, "length"))
			chunk, _ := json.Marshal(map[string]any{"delta": map[string]string{"text": string(rest[:length])}})
			list.Slice().AppendEmpty().SetStr(string(chunk))
			rest = rest[length:]
		}
		w.Value(list, content(), nil)
		got := ""
		for _, item := range list.Slice().All() {
			var chunk struct{ Delta struct{ Text string } }
			require.NoError(t, json.Unmarshal([]byte(item.Str()), &chunk))
			if marker := anyMarker.FindString(chunk.Delta.Text); strings.HasSuffix(got, marker) {
				chunk.Delta.Text = strings.TrimPrefix(chunk.Delta.Text, marker)
			}
			got += chunk.Delta.Text
		}
		require.Equal(t, w.Text(string(text), content(), nil), got)
	})
}

func FuzzChunksAndMatches(f *testing.F) {
	f.Add(`{"delta":{"text":"ines@exa"},"match":["a"]}`, `{"index":1,"delta":{"text":"mple.org"}}`)
	f.Add(`"ines@exa"`, `400: {'match': ['a]', {"b\"`)
	w := newWalker(f, config.Masking{})
	f.Fuzz(func(t *testing.T, first, second string) {
		list := pcommon.NewValueSlice()
		require.NoError(t, list.FromRaw([]any{first, second}))
		w.Value(list, &Treatment{Content: true, Stream: true}, nil)
		require.Zero(t, w.Failures)
		for i, text := range []string{first, second} {
			require.True(t, !isJSON(text) || isJSON(list.Slice().At(i).Str()), "JSON stays JSON")
			hidden := matchHider{"match"}.inText(text, 0)
			require.True(t, !isJSON(text) || isJSON(hidden), "JSON stays JSON")
			require.Equal(t, hidden, matchHider{"match"}.inText(hidden, 0), "second pass")
		}
	})
}
