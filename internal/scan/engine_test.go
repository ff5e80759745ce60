package scan

import (
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/kernel"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/keyformat"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/secret"
)

func TestFindingsAtEveryPositionOfAChunk(t *testing.T) {
	s := newScanner(t, patterns(`EMP-\d+`))
	for _, sample := range []string{
		"«a@b.co»", "«512-44-7093»", "«" + key("AKIA", 16, chars.Upper) + "»", `\\\"pwd\\\" : \\\"«x1»\\\"`, `«a\u0040b.co»`,
		"Bearer «abc123»", "x://u:«p1»@h", "«EMP-1»", "pwd" + strings.Repeat(" ", 70) + ": «x1»",
	} {
		for before := range kernel.ChunkSize + 2*64 {
			want := strings.Repeat("!", before) + sample
			require.Equal(t, want, marked(s, unmark.Replace(want), defaultMode))
		}
	}
}

func TestFindingsLongerThanADetectorsReach(t *testing.T) {
	for _, length := range []int{400, 520, 600, 1100, 5000, 70_000} {
		value := strings.Repeat("plum 41 ", length/8) + "end"
		check(t, `{"password":"«, `+value+`»","n":1}`, "password: '«"+value+"»' ok", "password"+strings.Repeat(" ", 20)+"="+strings.Repeat(" ", length)+"'«x1»'",
			"«"+jwt[:21]+key("eyJzdWIi", length, chars.Alnum)+".c2ln» ok", strings.Repeat("«4539 0000 1234 5676» ", length/20)+"45390000123456761")
	}
}

func scannerWith(t *testing.T, language lexicon.Language, format keyformat.Format, detectors ...detect.Detector) *Scanner {
	words, err := lexicon.New(append(slices.Clone(lexicon.Languages), language)...)
	require.NoError(t, err)
	extended, err := newCatalog(words, append(slices.Clone(keyformat.Formats), format))
	require.NoError(t, err)
	// Making a catalog numbers the types, which all catalogs share.
	t.Cleanup(builtIn.numberTypes)
	extended.detectors = append(extended.detectors, detectors...)
	d, err := extended.compile(Options{})
	require.NoError(t, err)
	return d.NewScanner()
}

var shortFormat = keyformat.Format{Name: "acme_key", Prefixes: "qzv_", Recipe: "alnum 8"}

func TestANameAndAFormatAreOneRowEach(t *testing.T) {
	extended := scannerWith(t, lexicon.Language{Names: []lexicon.Name{{Meaning: lexicon.Password, Names: "κωδικός πρόσβασης, პაროლი, 暗号文, zz"}}}, shortFormat)
	for _, want := range []string{
		"Κωδικός πρόσβασης: «Plum41tree»", `{"ΚΩΔΙΚΌΣ_ΠΡΌΣΒΑΣΗΣ":"«plum»"}`, "db.პაროლი2=«Plum41tree»", `{"a":"{\"\\u6697\\u53f7\\u6587\": \"«plum»\"}"}`,
		"私の暗号文 = '«plum»'", `{"userZz": "«plum»"}`, "I tried «qzv_4Kd81xTe» twice",
	} {
		text := unmark.Replace(want)
		assert.Equal(t, want, marked(extended, text, defaultMode))
		assert.Equal(t, want+" Bearer «q7Lm2Zp9»", marked(extended, text+" Bearer q7Lm2Zp9", defaultMode), "other detectors are as they were")
		assert.Empty(t, newScanner(t, Options{}).Find(text, defaultMode), "without the row")
	}
}

func TestARowThatNoTriggerReachesIsRefused(t *testing.T) {
	for _, name := range []string{"x", "line 2", "pin#"} {
		_, err := lexicon.New(lexicon.Language{Names: []lexicon.Name{{Meaning: lexicon.Password, Names: name}}})
		assert.ErrorContains(t, err, name)
	}
	for _, format := range []keyformat.Format{
		{Name: "bare", Recipe: "alnum 32"}, {Name: "weak", Prefixes: "a_", Recipe: "alnum 8"},
	} {
		_, err := newCatalog(lexicon.Standard, []keyformat.Format{format})
		assert.ErrorContains(t, err, format.Name)
	}
}

// forEachName calls test with each name of the lexicon, and its meaning.
func forEachName(test func(name string, meaning lexicon.Meaning)) {
	for _, language := range lexicon.Languages {
		for _, row := range language.Names {
			for name := range strings.SplitSeq(row.Names, ",") {
				test(strings.Trim(name, "* \t\n"), row.Meaning)
			}
		}
	}
}

func TestEverySecretsNameIsReached(t *testing.T) {
	s, value := newScanner(t, Options{}), "sid=Zq7plumTree9"
	forEachName(func(name string, meaning lexicon.Meaning) {
		if !meaning.IsSecret() {
			return
		}
		for _, spelling := range []string{name, strings.ToUpper(name), "db_" + strings.ReplaceAll(name, " ", "_") + "_2"} {
			text := `{"id":1,` + jsonString(spelling) + `:"` + value + `"}`
			for _, sent := range []string{text, wrappers[1](text), escapedString(text, func(r rune) bool { return r > '~' })} {
				assert.NotContains(t, masked(s, sent), "Zq7", sent)
			}
		}
	})
}

func TestTheEngineBoundsADetectorThatForgetsToResume(t *testing.T) {
	shown := 0
	greedy := func(limit int) detect.Detector {
		return detect.Detector{Trigger: detect.On(kernel.Exactly("zq!")), Confirm: func(c *detect.Cursor, at int) {
			if shown += len(c.Text) - at; len(c.Text)-at < limit {
				c.Report(secret.Any, at, len(c.Text))
			}
		}}
	}
	text := strings.Repeat("zq! and so on ", 100_000)
	scannerWith(t, lexicon.Language{}, shortFormat, greedy(0)).Find(text, defaultMode)
	assert.Less(t, shown, 100*len(text))

	// This one asks for more each time, and then lets the value go. What the budget cannot pay for is masked.
	shown = 0
	found := scannerWith(t, lexicon.Language{}, shortFormat, greedy(len(text)/2)).Find(text, defaultMode)
	assert.Less(t, shown, 100*len(text))
	require.Len(t, found, 1)
	assert.Less(t, found[0].Start, len(text)/100)
	assert.Equal(t, len(text), found[0].End)
}

func TestAFindingBetweenStringsLeavesTheJSONWhole(t *testing.T) {
	stray := detect.Detector{Trigger: detect.On(kernel.Exactly("[7]}")), Confirm: func(c *detect.Cursor, at int) { c.Report(secret.Any, at, at+len("[7]}")) }}
	s := scannerWith(t, lexicon.Language{}, shortFormat, stray)
	assert.Equal(t, `{"a":"x","b":["[REDACTED:secret]"]}`, masked(s, `{"a":"x","b":[7]}`))
	assert.Equal(t, `{"a":"see [REDACTED:secret]"}`, masked(s, `{"a":"see [7]}"}`))
}
