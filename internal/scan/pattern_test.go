package scan

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

func patterns(expressions ...string) (options Options) {
	for _, expression := range expressions {
		options.Patterns = append(options.Patterns, Pattern{Name: "own", Regex: expression})
	}
	return options
}

func TestPatterns(t *testing.T) {
	checkWith(t, patterns(`\bEMP-\d{6}\b`, `(?i)(ticket|case)#\d+`, `^ID\d$`, `社員\d+`, `nr\d`),
		"«EMP-204817», not XEMP-204817", `{"a":"x\n«EMP-204817»","b":"{\"c\":\"\\t«EMP\\u002d204817»\"}"}`, "id=«EMP%2D204817»",
		"«TICKET#4» and «Case#5»", "«ID7»", "an ID7", `["«\u793e\u54e1123»"]`, strings.Repeat("filler\n", 900)+"«EMP-204817»", "«nr1»",
	)
}

func TestPatternsSpareMarkersAndEscapes(t *testing.T) {
	checkWith(t, patterns(`[A-Z]{8}`, `\d{4}`), "[REDACTED:email] __REDACTED__ «ABCDEFGH» …[truncated:10078]", `{"t":"\u5361 «5361»"}`)
}

func TestPatternsLeaveJSONItsDelimiters(t *testing.T) {
	s := newScanner(t, patterns(`pin=\S+`, `"badge":\s*\d+`, `77\d`))
	for text, want := range map[string]string{
		`{"a":"pin=1"}`:     `{"a":"[REDACTED:own]"}`,
		`{"badge": 12}`:     `{"[REDACTED:own]": "[REDACTED:own]"}`,
		`{"n":[-177712.5]}`: `{"n":["[REDACTED:own]"]}`,
	} {
		assert.Equal(t, want, masked(s, text))
	}
}

func TestGroupOfAPattern(t *testing.T) {
	options := Options{Patterns: []Pattern{{Name: "member", Regex: `member no\. (\d{6})|guest`, Group: 1}}}
	checkWith(t, options, "member no. «481516» and a guest", `{"t":"member no\u002e «481516»"}`)
	_, err := Compile(Options{Patterns: []Pattern{{Name: "member", Regex: `M-(\d+)`, Group: 2}}})
	assert.ErrorContains(t, err, "no group 2")
}

func TestEndlessMatchesMaskTheRest(t *testing.T) {
	const mostMatches = 100_000
	got := masked(newScanner(t, patterns(`E\d`)), strings.Repeat("E1 ", mostMatches+5)+"end")
	assert.True(t, got == strings.Repeat("[REDACTED:own] ", mostMatches-1)+"[REDACTED:own]", "ends in %q", got[len(got)-40:])
}

func TestAllowList(t *testing.T) {
	checkWith(t, Options{Allow: []string{`.*@acme\.com`, `4539|4539000012345676`}},
		"help@acme.com help%40acme.com «help@acme.com.evil.org» «ines@example.org» 4539000012345676", `password="«x help@acme.com y»"`)
}

func TestDisabledDetector(t *testing.T) {
	checkWith(t, Options{Disable: []string{"email", "password"}}, "ines@example.org password=hunter2 «512-44-7093»", `password="a api_key=«abc»"`)
}
