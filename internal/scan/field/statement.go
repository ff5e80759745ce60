package field

import (
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/kernel"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/looks"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/secret"
)

// People also state a secret in a sentence. There only a value that is quoted, or looks generated, is taken for one.
var (
	// StatedPassword reads "my password is ...".
	StatedPassword = detect.Detector{Trigger: detect.On(kernel.AnyCase("password is ")), Reach: reach, Confirm: visitStatement}
	// StatedKey reads "my API key is ..." and "secret ...".
	StatedKey = detect.Detector{Trigger: detect.Trigger{Shape: detect.Run}, Confirm: visitStatedKey}
)

func visitStatement(c *detect.Cursor, start int) {
	text, nameEnd, at := c.Text, start+len("password"), start+len("password is")
	field := assignment{meaning: lexicon.Password, name: chars.Range{Start: start, End: nameEnd}, separator: ' '}
	if quotedValue(c, field, at+1) > 0 {
		return
	}
	end := wordEnd(text[:min(len(text), at+looks.LongestPlaceholder)], at+1, false)
	word := text[at+1 : end]
	// "8 characters", "8-character" and "sha256-hashed" are remarks.
	if chars.In(word)&chars.Digits != 0 && len(word) >= 6 && !isRemark(word) {
		field.offer(c, at+1, end)
	}
}

func isRemark(word string) bool {
	_, last := chars.LastWord(word)
	return chars.ByteAt(word, len(word)-len(last)-1) == '-' && chars.Lower.Holds(last) && (chars.HasSuffixFold(last, "ed") || remarkUnits.Has(last))
}

var remarkUnits = chars.NewWordSet("character characters char chars digit digits bit bits byte bytes")

func visitStatedKey(c *detect.Cursor, start int) {
	text, nameEnd, end := c.Text, start-1, c.Run.End
	if chars.ByteAt(text, nameEnd) != ' ' || text[start] == '/' {
		return
	}
	if chars.HasSuffixFold(text[:nameEnd], " is") {
		nameEnd -= len(" is")
	}
	if !c.Filter.MayEndInName(text[:(chars.Digits|chars.Underscore|chars.Hyphen).Start(text, nameEnd, max(0, nameEnd-4))]) {
		return
	}
	_, meaning := nameBefore(c, nameEnd)
	if (meaning == lexicon.Secret || meaning == lexicon.Password) && looks.Generated(text[start:end], 20) && !looks.LikeIdentifier(text[start:end]) {
		c.Report(secret.TypeOf(meaning), start, chars.CredentialEnd(text, start))
	}
}
