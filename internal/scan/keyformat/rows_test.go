package keyformat_test

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/keyformat"
)

func shortest(least, _ int) int { return least }
func longest(_, most int) int   { return most }

// finder returns a function that writes each finding of a text as «name:text».
func finder(t testing.TB) func(text string) string {
	detectors, err := scan.Compile(scan.Options{})
	require.NoError(t, err)
	s := detectors.NewScanner()
	return func(text string) string {
		marked, done := "", 0
		for _, f := range s.Find(text, scan.Mode{MaxImage: 32000}) {
			marked += text[done:f.Start] + "«" + detectors.Names()[f.Kind] + ":" + text[f.Start:f.End] + "»"
			done = f.End
		}
		return marked + text[done:]
	}
}

func prefixesOf(f keyformat.Format) []string { return strings.Split(f.Prefixes, " ") }

// found is what finder makes of a key.
func found(f keyformat.Format, prefix, body string) string {
	if f.Trust == keyformat.Address {
		return prefix + "«" + f.Name + ":" + body + "»"
	}
	return "«" + f.Name + ":" + prefix + body + "»"
}

// typicalBody passes over the rare random key that reads like words. TestFewRandomKeysAreMissed counts those.
func typicalBody(t *testing.T, find func(string) string, f keyformat.Format, prefix string, pick func(int, int) int) string {
	random, body := rand.New(rand.NewPCG(1, 2)), ""
	for range 3 {
		if body = keyformat.Invent(f, random, pick); find(prefix+body) == found(f, prefix, body) {
			return body
		}
	}
	assert.Equal(t, found(f, prefix, body), find(prefix+body))
	return body
}

func TestEveryRowAtItsShortestAndLongest(t *testing.T) {
	find := finder(t)
	for _, f := range keyformat.Formats {
		for _, prefix := range prefixesOf(f) {
			for _, pick := range []func(int, int) int{shortest, longest} {
				body := typicalBody(t, find, f, prefix, pick)
				for _, place := range []string{
					"I tried … and it still fails.", "Is it …? No (…), **…**. It was …. Next", `{"note":"…","n":1}`, `a\n…\n`, `\u306f…\u3067`,
					"鍵は…です", "\x1b[32m…\x1b[0m", "x=…&y", "note:…,",
				} {
					want := strings.ReplaceAll(place, "…", found(f, prefix, body))
					if !assert.Equal(t, want, find(strings.ReplaceAll(place, "…", prefix+body))) {
						break
					}
				}
			}
		}
	}
}

func TestADistinctiveKeyCanBeCutOrGrown(t *testing.T) {
	find := finder(t)
	for _, f := range keyformat.Formats {
		if f.Trust != keyformat.Distinctive {
			continue
		}
		prefix := prefixesOf(f)[0]
		body := typicalBody(t, find, f, prefix, longest)
		assert.Equal(t, found(f, prefix, body+"Zq7"), find(prefix+body+"Zq7"))
		cut := strings.TrimRight(body[:min(len(body), 32)], ".:$")
		assert.Equal(t, found(f, prefix, cut)+"...", find(prefix+cut+"..."))
	}
}

func TestAWeakKeyMustStandAloneAndEndInTime(t *testing.T) {
	find := finder(t)
	f := keyformat.Format{Name: "firecrawl_key", Prefixes: "fc-", Recipe: "hex 32"}
	body := typicalBody(t, find, f, "fc-", shortest)
	key := "fc-" + body
	for _, text := range []string{key[:len(key)-1], key + "0", "cache-" + key, "/tmp/" + key, key + "-old", key + ".json", key + "()"} {
		assert.Equal(t, text, find(text))
	}
	for _, margin := range []string{"+", "-", "--"} {
		assert.Equal(t, margin+found(f, "fc-", body), find(margin+key))
	}
}

func TestFewRandomKeysAreMissed(t *testing.T) {
	const tries = 400
	find, random := finder(t), rand.New(rand.NewPCG(3, 4))
	anyLength := func(least, most int) int { return least + random.IntN(min(most-least, 40)+1) }
	missedInAll := 0
	for _, f := range keyformat.Formats {
		missed, prefix := 0, prefixesOf(f)[0]
		for range tries {
			if body := keyformat.Invent(f, random, anyLength); !strings.HasSuffix(find(prefix+body), body+"»") {
				missed++
			}
		}
		assert.Less(t, missed, tries/100, "%s %s", f.Name, f.Recipe)
		missedInAll += missed
	}
	total := tries * len(keyformat.Formats)
	t.Logf("missed %d of %d", missedInAll, total)
	assert.Less(t, missedInAll, total/5000)
}

func TestNoPrefixMakesAKeyOfWords(t *testing.T) {
	find := finder(t)
	for _, f := range keyformat.Formats {
		for _, prefix := range prefixesOf(f) {
			for _, words := range []string{
				"default_session_timeout_in_seconds_for_the_worker_pool_of_the_main_region", "createServiceAccountForTheStagingClusterAndAllOfItsWorkerPools",
				"YOUR-OWN-VALUE-GOES-RIGHT-HERE-AND-NOWHERE-ELSE-AT-ALL", strings.Repeat("x", 70), strings.Repeat("0", 70),
			} {
				for length := 16; length <= len(words); length++ {
					assert.NotContains(t, find(prefix+words[:length]), "«"+f.Name)
				}
			}
		}
	}
}

func TestABadRowIsRefused(t *testing.T) {
	for want, f := range map[string]keyformat.Format{
		"is no alphabet":     {Name: "a", Prefixes: "qzv_", Recipe: "alnun 20"},
		"is no length":       {Name: "a", Prefixes: "qzv_", Recipe: "alnum 30-20"},
		"has no length":      {Name: "a", Prefixes: "qzv_", Recipe: "alnum"},
		"has no parts":       {Name: "a", Prefixes: "qzv_"},
		"only the last part": {Name: "a", Prefixes: "qzv_", Recipe: "alnum 20+ . hex 4"},
		"without a prefix":   {Name: "a", Recipe: "hex 20-30 : hex 20"},
		"released name":      {Name: "gitlab_token", Prefixes: "qzv_", Recipe: "alnum 20"},
	} {
		_, err := keyformat.NewIndex([]keyformat.Format{f})
		assert.ErrorContains(t, err, want)
	}
}

func BenchmarkNewIndex(b *testing.B) {
	for b.Loop() {
		_, err := keyformat.NewIndex(keyformat.Formats)
		require.NoError(b, err)
	}
}
