package field

import (
	"slices"
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/kernel"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/looks"
)

// A command or a directive can set a variable with only a gap before its value, as in setx API_TOKEN value.

// variableEnds are the last words of such names, beside those that Words find.
var variableEnds = []kernel.Literal{
	slices.Concat(kernel.Sequence("_.-"), kernel.AnyCase("key ")),
	slices.Concat(kernel.Sequence("_.-"), kernel.AnyCase("pass ")),
	slices.Concat(kernel.Sequence("_.-h"), kernel.AnyCase("token ")),
}

var (
	// After a word of setters a value without quotes must look like a secret, since they are words of prose and code too.
	setters     = chars.NewWordSet("set put config define def defvar setq")
	sureSetters = chars.NewWordSet("setx setenv fastcgi_param uwsgi_param proxy_set_header")
)

// visitVariable reads the value after the name that a position lies in.
func visitVariable(c *detect.Cursor, at int) {
	const path, mostFlags = chars.Name | chars.Slash, 2
	text := c.Text
	end := chars.Name.End(text[:min(len(text), at+lexicon.LongestName)], at)
	start := chars.GapEnd(text, end)
	if start == end || !chars.Alnum.At(text, start) && !chars.IsQuoteAt(text, start) {
		return
	}
	lead := path.Start(text, at, max(0, at-lexicon.LongestName))
	if strings.HasSuffix(text[:lead], "/:") {
		// A registry's setting in npm.
		lead = path.Start(text, lead-1, max(0, lead-lexicon.LongestName))
	}
	lead = chars.PastEscape(text, lead)
	setter, before := chars.WordBefore(text, lead)
	for i := 0; i < mostFlags && (strings.HasPrefix(setter, "-") || chars.ByteAt(text, before-1) == '/' && len(setter) == 1); i++ {
		setter, before = chars.WordBefore(text, chars.Slash.Start(text, before, 0))
	}
	isSure := sureSetters.Has(setter) || setter == "ENV"
	isSet := isSure || setters.Has(setter)
	isSQL := chars.Upper.Has(text[end-1]) && text[start] == '\''
	if !isSet && !isSQL && (text[lead] == '-' || chars.Alnum.Holds(text[lead:end]) || !startsLine(text, lead)) {
		return
	}
	a, isWanted := Named(c, end)
	if !isWanted || !a.Meaning.IsSecret() || !isSure && strings.ContainsAny(literalAt(text, start), " :[") || a.WeakIf(!isSet && !isSQL).Quoted(c, start) > 0 {
		return
	}
	valueEnd := wordEnd(text[:min(len(text), start+looks.LongestPlaceholder)], start, false)
	if isSet || valueEnd == len(text) || chars.LineBreakAt(text, valueEnd) > 0 || chars.IsQuoteAt(text, valueEnd) {
		a.WeakIf(!isSure || proseWords.Has(text[start:valueEnd]) || looks.LikeNameOfSecret(text[start:valueEnd])).Offer(c, start, valueEnd)
	}
}
