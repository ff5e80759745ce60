package dialect

import (
	"encoding/json"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/pdata/pcommon"
	"pgregory.net/rapid"
)

func TestJSONIsReadAsEncodingJSONWroteIt(t *testing.T) {
	awkward := rapid.StringMatching(`["'\\{}\[\],: aé\n]{1,8}`)
	rapid.Check(t, func(t *rapid.T) {
		want := rapid.MapOf(awkward, rapid.SliceOfN(awkward, 1, 4)).Draw(t, "object")
		text, err := json.MarshalIndent(want, "", rapid.SampledFrom([]string{"", "\t"}).Draw(t, "indent"))
		require.NoError(t, err)
		got := map[string][]string{}
		for key, field := range TextValue(string(text)).Fields {
			for name := range field.Names {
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
		for item := range TextValue(text).Items {
			for key, field := range item.Fields {
				seen += len(key) + len(field.Unquoted().Scalar())
			}
		}
		require.LessOrEqual(t, seen, len(text))
	})
}

func fromRaw(t *testing.T, raw any) Value {
	t.Helper()
	v := pcommon.NewValueEmpty()
	require.NoError(t, v.FromRaw(raw))
	return ValueOf(v)
}

func TestCount(t *testing.T) {
	for _, good := range []any{3, 3.0, "3", " 3.0 "} {
		n, ok := fromRaw(t, good).Count()
		assert.True(t, ok, good)
		assert.EqualValues(t, 3, n)
	}
	for _, bad := range []any{nil, -1, 2.5, 1e300, "", "three", "3.1.4", true, []any{3}} {
		_, ok := fromRaw(t, bad).Count()
		assert.False(t, ok, bad)
	}
}
