package mask

import (
	"encoding/json"
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/pdata/pcommon"

	"github.com/otel-guardrail/guardrailprocessor/internal/config"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan"
)

const (
	mail   = "ines@example.org"
	masked = "[REDACTED:email]"
)

func newWalker(t testing.TB, settings config.Masking) *Walker {
	m, err := new(Compiler).Compile(&settings)
	require.NoError(t, err)
	return m.NewWalker(Scanners{})
}

func content() *Treatment { return &Treatment{Content: true, Mode: scan.Mode{MaxImage: 100}} }

func walk(t *testing.T, raw any, treatment *Treatment) any {
	value := pcommon.NewValueEmpty()
	require.NoError(t, value.FromRaw(raw))
	w := newWalker(t, config.Masking{})
	w.Value(value, treatment, nil)
	require.Zero(t, w.Failures)
	return value.AsRaw()
}

// walkStructure masks JSON as nested attribute values, and writes it back.
func walkStructure(t *testing.T, text string, treatment *Treatment) string {
	var raw any
	require.NoError(t, json.Unmarshal([]byte(text), &raw))
	data, err := json.Marshal(walk(t, raw, treatment))
	require.NoError(t, err)
	return string(data)
}

func TestNestedValues(t *testing.T) {
	raw := map[string]any{
		"to": []any{mail, true, 1.5}, "bytes": []byte("\xff " + mail), "password": "Plum tree", "pwd": map[string]any{"value": 123456},
		"card": 4539000012345676, "js": 4539000012345676.0, "phone": 4155550132, "qty": 4155550132,
		"args": []any{"--password", "plum", "--secret", "--user", "app"}, "env": map[string]any{"name": "API_KEY", "value": "plum"},
		mail: 1, "omar@example.org": 1,
	}
	assert.Equal(t, map[string]any{
		"to": []any{masked, true, 1.5}, "bytes": []byte("\xff " + masked), "password": "[REDACTED:password]", "pwd": map[string]any{"value": "[REDACTED:password]"},
		"card": "[REDACTED:credit_card]", "js": "[REDACTED:credit_card]", "phone": "[REDACTED:phone]", "qty": int64(4155550132),
		"args": []any{"--password", "[REDACTED:password]", "--secret", "--user", "app"}, "env": map[string]any{"name": "API_KEY", "value": "[REDACTED:secret]"},
		masked: int64(1), masked + "#2": int64(1),
	}, walk(t, raw, content()))
}

func TestPairsAndManifestsInNestedMaps(t *testing.T) {
	f := func(marked string) {
		t.Helper()
		text := strings.NewReplacer("«", "", "»", "").Replace(marked)
		got := walkStructure(t, text, &Treatment{})
		assert.JSONEq(t, hiddenRange.ReplaceAllString(marked, `"?"`), anyMarker.ReplaceAllString(got, "?"))
		assert.JSONEq(t, got, walkStructure(t, got, &Treatment{}), "second pass")
	}
	f(`[{"Name":"DB_PASSWORD","Type":"SecureString","Value":«"Zq7plum"»},{"Name":"DB_HOST","Value":"db"}]`)
	f(`{"ParameterKey":"DbPassword","ParameterValue":«"Zq7plum"»}`)
	f(`{"name":"Login","key":"password","values":[«"Zq7plum"»]}`)
	f(`{"headers":[["x-api-key",«"Zq7plum"»],["accept","text/html"]],"required":["password","user"]}`)
	f(`{"kind":"Secret","metadata":{"name":"db"},"data":{"dsn":«"WnE3cGx1bQ=="»},"stringData":{"conf":«"Zq7plum"»}}`)
	f(`{"kind":"ConfigMap","data":{"conf":"Zq7plum"}}`)
}

var anyMarker = regexp.MustCompile(`\[REDACTED:\w+\]`)

func TestPoliciesShareTheirDetectors(t *testing.T) {
	var compiler Compiler
	detectors := func(settings config.Masking) *scan.Detectors {
		m, err := compiler.Compile(&settings)
		require.NoError(t, err)
		return m.all.detectors
	}
	assert.Same(t, detectors(config.Masking{}), detectors(config.Masking{Replacement: config.ReplacePlain}))
	assert.NotSame(t, detectors(config.Masking{}), detectors(config.Masking{Allow: []string{"a"}}))
}

func TestOutsideContentKeysAreScannedAndUnnamedNumbersStay(t *testing.T) {
	assert.Equal(t, map[string]any{masked: int64(4539000012345676)}, walk(t, map[string]any{mail: 4539000012345676}, &Treatment{}))
}

func TestMaskedKeysOfALargeMapKeepEveryValue(t *testing.T) {
	raw := map[string]any{}
	for i := range 2 * largestOrderedMap {
		raw[fmt.Sprint(i, mail)] = i
	}
	values := map[any]bool{}
	for key, value := range walk(t, raw, content()).(map[string]any) {
		assert.True(t, strings.HasPrefix(key, masked), key)
		values[value] = true
	}
	assert.Len(t, values, len(raw))
}

func TestDepthIsCappedWhateverTheAction(t *testing.T) {
	nested := func(levels int, leaf any) any {
		for range levels {
			leaf = []any{leaf}
		}
		return leaf
	}
	for _, action := range []Action{Scrub, Keep} {
		assert.Equal(t, nested(24, "x"), walk(t, nested(24, "x"), &Treatment{Action: action}))
		assert.Equal(t, nested(24, scan.Hidden), walk(t, nested(25, "x"), &Treatment{Action: action}))
	}
}

func TestImagesOverTheLimit(t *testing.T) {
	blob := strings.Repeat("QUJD", 30)
	raw := []any{
		map[string]any{"modality": "image", "content": blob}, map[string]any{"modality": "audio", "content": blob},
		[]byte("\x89PNG" + blob), []byte("\x89PNG " + mail),
	}
	assert.Equal(t, []any{map[string]any{"modality": "image", "content": scan.Hidden}, raw[1], scan.Hidden, raw[3]}, walk(t, raw, content()))
}

func TestReplacements(t *testing.T) {
	plain := newWalker(t, config.Masking{Replacement: config.ReplacePlain})
	assert.Equal(t, "hi [REDACTED]", plain.Text("hi "+mail, content(), nil))

	// Users store these pseudonyms, so they must never change. The digests are openssl's.
	keyed := newWalker(t, config.Masking{Replacement: config.ReplaceHMAC, HMACKey: "0123456789abcdef"})
	for want, spellings := range map[string][]string{
		"[REDACTED:email:abeb1b206daa5a61]":       {"Ines@Example.org", `ines\u0040example.org`, "ines%40example.org"},
		"[REDACTED:credit_card:1e7d69603b5f8a2f]": {"4539000012345676", "4539 0000-1234\u00a05676"},
		"[REDACTED:phone:d66d11964df3bf48]":       {"+1 (415) 555-0132", "+14155550132"},
		"[REDACTED:iban:bb54a97cbd186aa5]":        {"gb29 nwbk 6016 1331 9268 19", "GB29NWBK60161331926819"},
	} {
		for _, spelling := range append(spellings, want) {
			assert.Equal(t, want, keyed.Text(spelling, content(), nil))
		}
	}
}

func TestPatternThatBreaksJSONHidesAllOfIt(t *testing.T) {
	w := newWalker(t, config.Masking{Patterns: []config.Pattern{{Name: "pair", Regex: `\],\[`}}})
	assert.Equal(t, `["__REDACTED__"]`, w.Text("[[1],[2]]", content(), nil))
}

func TestFailureHidesTheValue(t *testing.T) {
	w := newWalker(t, config.Masking{})
	w.all.Scanner = nil
	value := pcommon.NewValueStr(mail)
	w.Value(value, content(), nil)
	assert.Equal(t, scan.Hidden, value.Str())
	assert.Equal(t, 1, w.Failures)
	assert.Equal(t, masked, w.Text(mail, content(), nil), "the walker goes on")
}
