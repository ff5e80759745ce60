package field

import (
	"strings"
	"unicode"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/looks"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/margin"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/marker"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/secret"
)

// Without quotes, only the shape of a value and of its line tells a secret from prose or code.

// proseWords start a remark about a secret, as in "password: must be long".
var proseWords = chars.NewWordSet(`a an the this that it its i you your we our my he she they if when is are was be been has have
	must should can cannot may will not no never always do does don use used using enter type choose create make keep
	please at in on of for to from and or but with without same see ask contact check reset change changed required optional
	missing invalid incorrect wrong expired failed denied ok yes set unset unknown minimum min length none
	read write option options flag flags argument parameter field prompt only also instead command commands mindestens bitte muss doit debe deve
	requires needs takes expects specifies overrides enables disables supports export`)

// IsProse reports whether a word starts a remark.
func IsProse(word string) bool { return proseWords.Has(word) }

// shortestPIN leaves flags and counts alone, as in "secret: 1".
const shortestPIN = 4

func bareValue(c *detect.Cursor, a Assignment, start int) {
	text := c.Text
	if a.Meaning == lexicon.Cookie {
		if name := chars.Name.End(text, start); name > start && chars.ByteAt(text, name) == '=' && !isCounter(text, name+1) {
			end := restOfLineEnd(text, start, true)
			if a.Offer(c, start, end); text[end-1] == '=' && chars.Alnum.At(text, chars.PastQuote(text, end)) {
				// The last cookie's value is in quotes.
				a.Meaning, a.isIndirect = lexicon.Secret, true
				a.Quoted(c, end)
			}
		}
		return
	}
	credential := start
	if a.Meaning != lexicon.Password {
		credential = secret.SchemeEnd(text, start)
	}
	end := wordEnd(text, credential, followsSemicolon(text, a))
	word, value := text[credential:end], chars.Range{Start: credential, End: end}
	switch {
	case !a.spaced && a.separator == '=' && len(word) <= looks.LongestPlaceholder && !chars.OneOf(chars.ByteAt(text, end), ",;)}") && looks.Mixed(word):
	case strings.Trim(word, "=./(){}") == "" || len(word) < shortestPIN && chars.Digits.Holds(word):
		return
	case len(word) <= looks.LongestPlaceholder && strings.Contains(word, marker.Redacted+":"):
		// An earlier pass has decided where this value ends.
		return
	case len(word) > looks.LongestPlaceholder:
		c.ResumeAt(end)
	case isCode(text, value, a) || isExpression(text, value, a) || isDocumented(text, a, value) || isLink(word) || isRemark(text, credential, end) || looks.LikeItsName(word, a.name(text)):
		return
	case credential > start && strings.Contains(word, "=") && chars.ByteAt(text, end) == ',':
		end = restOfLineEnd(text, end, false)
	case credential > start && a.Meaning == lexicon.Authorization && !proseWords.Has(word):
	case chars.Letters.Holds(word) && (a.separator != '=' || a.spaced) && !looks.Generated(word, 16):
		end = plainWordsEnd(c, a, credential, end)
	case a.separator == ':' && word[0] == '*' && looks.LikeIdentifier(word[1:]) && chars.In(word)&chars.Digits == 0, a.separator == ':' && isNumberedAnchor(word):
		// A YAML alias.
		return
	case a.Meaning == lexicon.Password && (a.separator == ':' || a.spaced || strings.Contains(a.name(text), ".")) &&
		chars.ByteAt(text, end) == ' ' && startsLine(text, a.Name.Start) && isSettingsName(a.name(text)):
		// In a settings file the value is the rest of the line.
		if line := withoutComment(text, start, restOfLineEnd(text[:min(len(text), start+looks.LongestPlaceholder)], end, true)); line > end && IsPassphrase(text[start:line]) && !reachesMarker(text, start, line) {
			a.offerWords(c, start, end, line)
			return
		}
	}
	if end > credential {
		a.Offer(c, start, end)
	}
}

// isNumberedAnchor recognises the &id001 and *id001 that PyYAML writes.
func isNumberedAnchor(word string) bool {
	return len(word) == len("&id001") && chars.OneOf(word[0], "&*") && word[1:3] == "id" && chars.Digits.Holds(word[3:])
}

// isCounter recognises a number before the next field, as in "idx=3 dat=67".
func isCounter(text string, i int) bool {
	end := chars.Digits.End(text, i)
	return end > i && end-i < shortestPIN && chars.ByteAt(text, end) == ' ' && isNextField(text, end+1)
}

// isRemark recognises Terraform's "(sensitive value)", and words of another script that go on.
func isRemark(text string, start, end int) bool {
	const words = chars.Letters | chars.Underscore | chars.Blank
	if text[start] == '(' {
		closing := words.End(text, start+1)
		return chars.ByteAt(text, closing) == ')' && closing+1 >= end && chars.In(text[start:closing])&chars.Upper == 0
	}
	for i := start; i < end; {
		r, next := foreignLetterAt(text, i)
		if i = next; r == 0 || unicode.IsUpper(r) {
			return false
		}
	}
	r, _ := foreignLetterAt(text, end+1)
	return chars.ByteAt(text, end) == ' ' && r != 0
}

// followsSemicolon recognises a connection string, in which a value can hold spaces.
func followsSemicolon(text string, a Assignment) bool {
	return a.separator == '=' && chars.ByteAt(text, a.Name.Start-1) == ';'
}

// plainWordsEnd returns the end of a value that starts with an ordinary word, or start if it is prose.
func plainWordsEnd(c *detect.Cursor, a Assignment, start, end int) int {
	const shortestWord, mostWords = 4, 6
	text := c.Text
	name := a.name(text)
	isSetting := chars.In(name)&(chars.Underscore|chars.Hyphen|chars.Dot) != 0 || chars.In(name[1:])&chars.Upper != 0
	if a.Meaning != lexicon.Password && !isSetting || proseWords.Has(text[start:end]) || looks.EmptyWords.Has(text[start:end]) {
		return start
	}
	line := restOfLineEnd(text[:min(len(text), start+looks.LongestPlaceholder)], end, true)
	line = withoutComment(text, end, line)
	switch {
	case line == end || !chars.Blank.At(text, end):
		if end-start < shortestWord {
			return start
		}
		return end
	case a.Meaning == lexicon.Password && a.separator != 0 && startsLine(text, a.Name.Start) &&
		strings.Count(text[start:line], " ") < mostWords && !strings.ContainsAny(text[start:line], "(=?") && !reachesMarker(text, start, line):
		return line
	case a.separator == 0 || isNextField(text, end+1), a.Meaning == lexicon.Password && end-start >= len("123456") && startsIdeographs(text, end+1):
		return end
	default:
		return start
	}
}

// isSettingsName tells password and DB_PASSWORD from a label in prose.
func isSettingsName(name string) bool {
	return chars.Lower.At(name, 0) || chars.In(name)&(chars.Underscore|chars.Dot) != 0
}

func startsLine(text string, name int) bool {
	i := (chars.Blank | chars.Hyphen).Start(text, name, 0)
	return i == 0 || chars.FollowsLineBreak(text, i) || text[i-1] == '"' || margin.Precedes(text, name)
}

func isNextField(text string, i int) bool {
	end := chars.Name.End(text[:min(len(text), i+lexicon.LongestName)], i)
	return end > i && (chars.ByteAt(text, end) == '=' && chars.ByteAt(text, end+1) != '=' || chars.ByteAt(text, end) == ':')
}

func isLink(word string) bool {
	return chars.HasPrefixFold(word, "http://") || chars.HasPrefixFold(word, "https://")
}

// isTestsName recognises what Automake and test runners print after PASS at the start of a line. A setting of that name is indented.
func isTestsName(text string, a Assignment, word string, end int) bool {
	if chars.Blank.At(text, a.Name.Start-1) || word == "" {
		return false
	}
	return looks.HasWord(word, testWords) && looks.LikeWords(word) && !strings.EqualFold(word, "test") || chars.ByteAt(text, end) == '/' && chars.Lower.Holds(word) && chars.Lower.At(text, end+1) ||
		chars.In(word)&chars.Upper == 0 && looks.LikeCompoundName(word) && strings.ContainsAny(word, "_.")
}

var testWords = chars.NewWordSet("test tests check")
