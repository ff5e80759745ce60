package processor

import (
	"fmt"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/pdata/ptrace"
)

// recorder adds the piece at a position to a span.
type recorder func(span ptrace.Span, position int, piece string) error

func inEvents(name string, attributes func(position int, piece string) attrs) recorder {
	return func(span ptrace.Span, position int, piece string) error {
		event := span.Events().AppendEmpty()
		event.SetName(strings.Replace(name, "#", strconv.Itoa(position), 1))
		return event.Attributes().FromRaw(attributes(position, piece))
	}
}

func inKeys(key string) recorder {
	return func(span ptrace.Span, position int, piece string) error {
		// Each goes in front, since SDKs keep no order.
		earlier := ptrace.NewSpan().Attributes()
		span.Attributes().MoveTo(earlier)
		span.Attributes().PutStr(strings.Replace(key, "#", strconv.Itoa(position+8), 1), piece)
		for key, value := range earlier.All() {
			value.CopyTo(span.Attributes().PutEmpty(key))
		}
		return nil
	}
}

func inList(key string, item func(piece string) any) recorder {
	return func(span ptrace.Span, position int, piece string) error {
		if position == 0 {
			span.Attributes().PutEmptySlice(key)
		}
		list, _ := span.Attributes().Get(key)
		return list.Slice().AppendEmpty().FromRaw(item(piece))
	}
}

func openAIChunk(piece string) any {
	return fmt.Sprintf(`{"id":"c-1","choices":[{"index":0,"delta":{"content":%q}},{"index":1,"delta":{"content":"other"}}]}`, piece)
}

var recorders = map[string]recorder{
	"MLflow":        inEvents("mlflow.chunk.item.#", func(_ int, p string) attrs { return attrs{"mlflow.chunk.value": strconv.Quote(p)} }),
	"MLflow OpenAI": inEvents("mlflow.chunk.item.#", func(_ int, p string) attrs { return attrs{"mlflow.chunk.value": openAIChunk(p)} }),
	"numbered":      inEvents("part", func(i int, p string) attrs { return attrs{"chunk": attrs{"index": i, "text": p}} }),
	"LangSmith":     inEvents("new_token", func(_ int, p string) attrs { return attrs{"token": p} }),
	"chunk events":  inEvents("llm.content.completion.chunk", func(i int, p string) attrs { return attrs{"content": p, "index": i} }),
	"choice deltas": inEvents("gen_ai.choice", func(_ int, p string) attrs { return attrs{"delta.content": p, "index": 0} }),
	"indexed keys":  inKeys("llm.chunks.#.choices.0.text"),
	"indexed delta": inKeys("answer.#.delta"),
	"named list":    inList("acme.chunks", func(p string) any { return p }),
	"tokens":        inList("output.value", func(p string) any { return p }),
	"JSON chunks":   inList("output.value", openAIChunk),
	"Anthropic":     inList("acme.events", func(p string) any { return attrs{"index": 0, "delta": attrs{"type": "text_delta", "text": p}} }),
}

func recorded(t *testing.T, record recorder, pieces ...string) (ptrace.Traces, ptrace.Span) {
	batch, spans := batchOf(t, attrs{})
	for position, piece := range pieces {
		require.NoError(t, record(spans.At(0), position, piece))
	}
	return batch, spans.At(0)
}

func TestStreamIsSearchedJoinedAndMaskedInEachPiece(t *testing.T) {
	const key, email = "[REDACTED:github_token]", "[REDACTED:email]"
	for name, record := range recorders {
		batch, span := recorded(t, record, "Use ", "the "+token[:26], token[26:30], "", token[30:]+" or ines.val", "drow@mail", "box.example, é", " or a@b.org")
		process(t, configured(t, ""), batch)
		_, want := recorded(t, record, "Use ", "the "+key, key, "", key+" or "+email, email, email+", é", " or "+email)
		want.Attributes().PutInt("guardrail.masked.count", 3)
		require.NoError(t, want.Attributes().PutEmptySlice("guardrail.masked.types").FromRaw([]any{"email", "github_token"}))
		assert.Equal(t, want.Attributes().AsRaw(), span.Attributes().AsRaw(), name)
		for i, event := range span.Events().All() {
			assert.Equal(t, want.Events().At(i).Attributes().AsRaw(), event.Attributes().AsRaw(), name)
		}
	}
}

func TestWhatIsNoStreamIsNotJoined(t *testing.T) {
	expect(t, "", attrs{"output.value": []any{"Ines", "ines@example.org"}}, attrs{"output.value": []any{"Ines", "[REDACTED:email]"}})
	other := strings.Replace(token, "Zq7", "Kp4", 1)
	expect(t, "masking: {replacement: hmac, hmac_key: "+hmacKey+"}", attrs{"seen.tokens": []any{token, other}},
		attrs{"seen.tokens": []any{"[REDACTED:github_token:" + digest(token) + "]", "[REDACTED:github_token:" + digest(other) + "]"}})
}

func TestStreamFollowsItsKeysAction(t *testing.T) {
	batch, _ := recorded(t, recorders["MLflow"], "ines@exa", "mple.org")
	before := asJSON(t, batch)
	process(t, configured(t, "masking: {content: {action: keep}}"), batch)
	assert.Equal(t, before, asJSON(t, batch))

	batch, span := recorded(t, recorders["MLflow"], "ines@exa", "mple.org")
	process(t, configured(t, "masking: {replacement: none}"), batch)
	assert.Equal(t, int64(1), span.Attributes().AsRaw()["guardrail.found.count"])
	assert.Contains(t, asJSON(t, batch), "mple.org")
}
