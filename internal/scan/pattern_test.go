package scan

import (
	"regexp/syntax"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func patterns(expressions ...string) (options Options) {
	for _, expression := range expressions {
		options.Patterns = append(options.Patterns, Pattern{"own", expression})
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

func TestEndlessMatchesMaskTheRest(t *testing.T) {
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

func TestRequiredLiterals(t *testing.T) {
	for expression, want := range map[string][]string{
		`EMP-\d{6}`: {"emp-"}, `\d+(foo|bar)`: {"foo", "bar"}, `(ab)?\d`: nil, `[A-Z]{8}`: nil, `x\d+long`: {"long"}, `foo|\d`: nil,
	} {
		tree, err := syntax.Parse(expression, syntax.Perl)
		require.NoError(t, err)
		assert.Equal(t, want, requiredLiterals(tree), expression)
	}
}
