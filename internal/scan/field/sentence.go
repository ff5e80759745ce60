package field

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/kernel"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/looks"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/secret"
)

// sentences are the ends of "the password is" in the languages that the word "passw" does not cover.
var sentences = func() (literals []kernel.Literal) {
	for _, words := range []string{"密码是", "密码为", "ワードは", "번호는 ", "ароль ", "seña es ", "enha é ", "de passe", "twoord is ", "ennwort "} {
		literals = append(literals, kernel.Exactly(words))
		if escaped := strings.Trim(strconv.QuoteToASCII(words), `"`); escaped != words {
			literals = append(literals, kernel.Exactly(escaped))
		}
	}
	return literals
}()

// visitSentence takes the next word, if it is unlike one of prose.
func visitSentence(c *detect.Cursor, at int) {
	const longestName, longestLink = 32, 128
	text := c.Text
	for end := at + 1; end < min(len(text), at+longestName); end++ {
		if _, meaning := c.Lexicon.NameBefore(text, end); meaning != lexicon.Password || chars.Letters.At(text, end) {
			continue
		}
		start := end
		for start < min(len(text), end+longestLink) && (text[start] >= utf8.RuneSelf || text[start] == ' ' || strings.HasPrefix(text[start:], `\u`)) {
			start = chars.PastEscape(text, start+1)
		}
		if value, _ := pastOwner(text, start); value > 0 && startsOwner(text, start) {
			start = value
		} else if word, after := chars.WordAfter(text, start); (len(word) <= len("est") || linkWords.Has(word)) && chars.OneOf(chars.ByteAt(text, after), " :") {
			start = chars.Blank.End(text, after+1)
		}
		if a := (Assignment{Meaning: lexicon.Password, Name: chars.Range{Start: at, End: end}, IsWeak: true}); a.Quoted(c, start) == 0 {
			valueEnd := wordEnd(text, start, false)
			a.IsWeak = !standsOut(text, at, chars.Range{Start: start, End: valueEnd})
			a.Offer(c, start, valueEnd)
		}
		return
	}
}

// standsOut recognises a word in Latin letters that ends a Chinese or Japanese sentence about a password.
func standsOut(text string, name int, value chars.Range) bool {
	first, _ := chars.RuneAt(text, name)
	last, _ := chars.RuneAt(text, value.End)
	word := text[value.Start:value.End]
	return (first == '密' || first == 'ワ') && len(word) >= len("123456") && chars.Alnum.Holds(word) && value.Start-name <= 4*len(`\\u5bc6`) &&
		(value.End == len(text) || strings.ContainsRune("，。、」", last) || chars.LineBreakAt(text, value.End) > 0 || chars.IsQuoteAt(text, value.End))
}

// StatedKey reads a long generated value after a secret's name with no separator, as in "my API key is ...",
// a table's row, ENV API_KEY ... and var token string = "...".
var StatedKey = detect.Detector{
	Trigger: detect.Trigger{Shape: detect.Run, After: []string{" ", "\t", `\t`, `"`, "'", "`"}, Shortest: shortestStated},
	Confirm: visitStatedKey,
}

const shortestStated = 20

// startsPair recognises the "name" before a comma, in a list or a row.
func startsPair(text string, comma int) bool {
	closing := chars.BeforeQuote(text, comma)
	_, name := chars.WordBefore(text, closing)
	return closing < comma && chars.OneOf(chars.ByteAt(text, chars.Blank.Start(text, chars.BeforeQuote(text, name), 0)-1), "[(,")
}

func visitStatedKey(c *detect.Cursor, start int) {
	text, key := c.Text, c.Text[c.Run.Word:c.Run.End]
	start = max(start, c.Run.Word)
	if chars.Lower.At(text, start-2) && text[start-1] == ' ' && text[start-2] != 's' && chars.ByteAt(text, start-3) != '\\' && !c.Filter.MayEndInName(text[:start-1]) {
		// Mostly an ordinary word stands before a run.
		return
	}
	opening := chars.BeforeQuote(text, start)
	nameEnd := chars.GapStart(text, opening)
	if chars.ByteAt(text, nameEnd-1) == ':' && isStoreKey(text, nameEnd-1, chars.Range{Start: start, End: c.Run.End}) {
		c.Report(secret.Any, start, chars.CredentialEnd(text, start))
		return
	}
	if opening < start && chars.ByteAt(text, nameEnd-1) == ',' && startsPair(text, nameEnd-1) {
		nameEnd = chars.BeforeQuote(text, nameEnd-1)
	}
	if nameEnd == opening || key == "" || key[0] == '/' {
		return
	}
	isPlain := opening == start && nameEnd == start-1 && text[nameEnd] == ' '
	if chars.ByteAt(text, nameEnd-1) == '=' && opening < start {
		kind, kindStart := chars.WordBefore(text, nameEnd-1)
		if !strings.EqualFold(kind, "string") {
			return
		}
		nameEnd = chars.GapStart(text, kindStart)
	} else if !chars.Alnum.At(text, nameEnd-1) {
		return
	}
	if chars.HasSuffixFold(text[:nameEnd], " is") || strings.HasSuffix(text[:nameEnd], " As") {
		nameEnd -= len(" is")
	}
	if !c.Filter.MayEndInName(text[:(chars.Digits|chars.Underscore|chars.Hyphen).Start(text, nameEnd, max(0, nameEnd-4))]) {
		return
	}
	a, _ := Named(c, nameEnd)
	if strings.HasSuffix(text[:nameEnd], "vault login") {
		a.Meaning = lexicon.Secret
	}
	isSure := a.Meaning == lexicon.Secret || a.Meaning == lexicon.Password
	if a.Meaning == lexicon.LikelySecret {
		isSure = chars.HasSuffixFold(text[:nameEnd], "token") && (!isPlain || chars.Upper.At(text, nameEnd-1))
	}
	if isSure && looks.Generated(key, shortestStated) && !looks.LikeIdentifier(key) && !looks.LikePlace(key) && !looks.LikeNameOfSecret(key) && !looks.LikePartOfSchema(key, a.name(text)) {
		c.Report(secret.TypeOf(a.Meaning), start, chars.CredentialEnd(text, start))
	}
}
