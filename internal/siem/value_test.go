package siem

import (
	"math"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/pdata/pcommon"
)

func valueOf(t *testing.T, raw any) pcommon.Value {
	t.Helper()
	value := pcommon.NewValueEmpty()
	require.NoError(t, value.FromRaw(raw))
	return value
}

func TestDocumentIsTextWhateverItsShape(t *testing.T) {
	assert.Equal(t, `{"tenant": "north"`, Document(valueOf(t, `{"tenant": "north"`)))
	assert.Equal(t, "7", Document(valueOf(t, 7)))
	assert.Empty(t, Document(valueOf(t, []byte("never scanned"))))
	assert.JSONEq(t, `{"k\ufffd": {"text": "\"\\\n\ufffd語", "list": [1, 2.5, true, null, null, null, []]}, "empty": {}}`,
		Document(valueOf(t, map[string]any{
			"k\xff": map[string]any{"text": "\"\\\n\xc3語", "list": []any{1, 2.5, true, nil, math.NaN(), []byte{1}, []any{}}},
			"empty": map[string]any{},
		})))
}

func TestDocumentStopsReadingAtItsLimit(t *testing.T) {
	wide, deep := pcommon.NewValueSlice(), pcommon.NewValueEmpty()
	for inner := deep; wide.Slice().Len() < 100_000; inner = inner.SetEmptyMap().PutEmpty("k") {
		wide.Slice().AppendEmpty()
	}
	long := valueOf(t, map[string]any{"k": strings.Repeat("x", 10<<20)})
	for _, value := range []pcommon.Value{wide, deep, long} {
		assert.InDelta(t, 1.5*maxDocument, len(Document(value)), 0.5*maxDocument)
	}
}

func TestListTakesEachWayOfSendingTags(t *testing.T) {
	assert.Equal(t, []string{"beta", "7"}, List(valueOf(t, []any{"beta", 7})))
	assert.Equal(t, []string{"beta", "eu"}, List(valueOf(t, `["beta","eu"]`)))
	assert.Equal(t, []string{"beta"}, List(valueOf(t, "beta")))
	assert.Equal(t, []string{`["beta",`}, List(valueOf(t, `["beta",`)))
	assert.Len(t, List(valueOf(t, make([]any, 100_000))), maxListItems+1, "one more than fits, so that the event says it was cut")
}
