package dialect

import (
	"encoding/json"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"
)

func TestJSONIsReadAsEncodingJSONWroteIt(t *testing.T) {
	awkward := rapid.StringMatching(`["'\\{}\[\],: aé\n]{1,8}`)
	rapid.Check(t, func(t *rapid.T) {
		want := rapid.MapOf(awkward, rapid.SliceOfN(awkward, 1, 4)).Draw(t, "object")
		text, err := json.MarshalIndent(want, "", rapid.SampledFrom([]string{"", "\t"}).Draw(t, "indent"))
		require.NoError(t, err)
		got := map[string][]string{}
		for key, field := range textValue(string(text)).fields {
			for name := range field.names {
				got[key] = append(got[key], name)
			}
		}
		require.Equal(t, want, got)
	})
}

func TestAWalkOfBrokenJSONEnds(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text := rapid.StringMatching(`[{\[]["'\\{}\[\],: a1]{0,24}`).Draw(t, "text")
		seen := 0
		for item := range textValue(text).items {
			for key, field := range item.fields {
				seen += len(key) + len(field.unquoted().scalar())
			}
		}
		require.LessOrEqual(t, seen, len(text))
	})
}

func TestCount(t *testing.T) {
	for _, good := range (list{3, 3.0, "3", " 3.0 "}) {
		n, ok := attributes{span("x", kv{"n": good}).span().Attributes()}.get("n").count()
		assert.True(t, ok, good)
		assert.EqualValues(t, 3, n)
	}
	for _, bad := range (list{nil, -1, 2.5, 1e300, "", "three", "3.1.4", true, list{3}}) {
		_, ok := attributes{span("x", kv{"n": bad}).span().Attributes()}.get("n").count()
		assert.False(t, ok, bad)
	}
}
