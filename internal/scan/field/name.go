// Package field reads the syntax that gives a value a name: JSON, YAML, XML, headers, queries, code and sentences.
// What the name means is the lexicon's business, and whether the value is a finding that of another detector.
package field

import (
	"slices"
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/kernel"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/looks"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/marker"
)

var Detectors = []detect.Detector{
	{Trigger: detect.Trigger{Shape: detect.Separator}, Reach: Reach, Confirm: visitSeparator},
	{Trigger: detect.On(kernel.Exactly(wideColon), kernel.AnyCase(escapedWideColon)), Reach: Reach, Confirm: visitWideColon},
	{Trigger: detect.On(kernel.Sequence("(", `"'\`, `"\-_`+chars.Letters.String()), kernel.Sequence("(", " ", `"'\`)), Reach: Reach, Confirm: visitFirstArgument},
	{Trigger: OnWords(slices.Concat(Words, directives)...), Reach: Reach, Confirm: visitWord},
	{Trigger: OnWords(Words...), Reach: Reach, Confirm: visitVariable},
	{Trigger: detect.On(variableEnds...), Reach: Reach, Confirm: visitVariable},
	{Trigger: detect.On(sentences...), Reach: Reach, Confirm: visitSentence},
	{Trigger: detect.On(kernel.AnyCase("login ")), Reach: Reach, Confirm: visitNetrc},
}

// Reach is enough to judge any value. Only one that is accepted is read further.
const Reach = 2 * looks.LongestPlaceholder

const (
	// nameGap can stand between a field's name and its separator.
	nameGap = " \t\"'\\]*`"

	wideColon, escapedWideColon = "：", `\uff1a`
)

// Assignment is a field in text, up to the start of its value.
type Assignment struct {
	Name    chars.Range
	Meaning lexicon.Meaning
	// IsWeak is as in detect.Value.
	IsWeak bool
	// A fifth field would keep an assignment out of registers.
	syntax
}

type syntax struct {
	// separator is 0 where only a gap follows the name. spaced is set when white space stands before it, as in code.
	separator byte
	spaced    bool
	// isIndirect is set where the value does not follow the separator.
	isIndirect bool
}

// Offer has a range judged as the field's value.
func (a Assignment) Offer(c *detect.Cursor, start, end int) {
	value, count := chars.Range{Start: start, End: end}, len(c.Found)
	c.Offer(detect.Value{Range: value, Meaning: a.Meaning, Name: a.Name, IsWeak: a.IsWeak, WasReleased: a.wasReleased(c.Text)})
	if len(c.Found) > count && a.Meaning.IsSecret() && chars.OneOf(a.separator, ":=") {
		a.offerRest(c, value)
	}
}

// wasReleased is as in detect.Value.
func (a Assignment) wasReleased(text string) bool {
	name := a.name(text)
	isDirect := !a.isIndirect && (chars.OneOf(a.separator, ":=>") || strings.HasSuffix(text[:a.Name.Start], "--"))
	return isDirect && (name == "value" || name == "Value" || lexicon.WasReleased(name))
}

// WeakIf returns the assignment, with less to say for it if the condition holds.
func (a Assignment) WeakIf(condition bool) Assignment {
	a.IsWeak = a.IsWeak || condition
	return a
}

func (a Assignment) name(text string) string { return text[a.Name.Start:a.Name.End] }

// Named reads the name that ends at a position, and reports whether any detector wants its values.
func Named(c *detect.Cursor, end int) (Assignment, bool) {
	text, words := c.Text, c.Lexicon
	start, meaning := words.NameBefore(text, end)
	if meaning == lexicon.Nothing && chars.ByteAt(text, start-1) == ' ' {
		if owner, _ := chars.WordBefore(text, start); words.IsSecretLabel(owner, text[start:end]) {
			meaning = lexicon.Secret
		}
	}
	if meaning == lexicon.Password && end-start == len("pass") {
		if owner, _ := chars.WordBefore(text, start); lexicon.IsKindOfPass(owner) {
			meaning = lexicon.Nothing
		}
	}
	a := Assignment{Meaning: meaning, Name: chars.Range{Start: start, End: end}}
	return a, c.Judges[meaning] != nil && !isInMarker(text, start)
}

// isInMarker spares the search for the usual name, which follows a quote or a space.
func isInMarker(text string, name int) bool {
	before := chars.ByteAt(text, name-1)
	return before != '"' && before > ' ' && marker.Start(text, name) < name
}

// NameEnd goes back from a separator across quotes and spaces.
func NameEnd(text string, separator int) int {
	for separator > 0 && chars.OneOf(text[separator-1], nameGap) {
		separator--
	}
	return separator
}

func visitSeparator(c *detect.Cursor, at int) {
	text, separator := c.Text, c.Text[at]
	if separator == '|' && chars.ByteAt(text, at+1) == '|' {
		fallback(c, at)
	}
	if !chars.OneOf(separator, ":=>(") {
		return
	}
	end := NameEnd(text, at)
	if separator == '=' {
		end = beforeOperator(text, end)
	}
	a, isWanted := Named(c, end)
	a.separator, a.spaced = separator, chars.Blank.At(text, at-1) || chars.OneOf(chars.ByteAt(text, at-1), "?|")
	switch name := a.name(text); {
	case separator == '(':
		if end == at {
			callArguments(c, a, isWanted, at)
			secretArgument(c, a, at)
		}
		return
	case name == vaultLease:
		vaultData(c, at)
	case separator != '>' && accountMaps.Has(name):
		accounts(c, a, at+1)
	case separator == ':' && !isWanted && strings.EqualFold(name, "login"):
		userAndValue(c, a, chars.GapEnd(text, at+1))
	case separator == '=' && isParameter(text, a.Name):
		a.Meaning, a.IsWeak = c.Lexicon.MeaningInQuery(name), false
		if c.Lexicon.IsCodeInQuery(name) && chars.Credential.End(text, at+1)-at > shortestCode {
			a.Meaning = lexicon.LikelySecret
		}
		isWanted = c.Judges[a.Meaning] != nil
	}
	if !isWanted && chars.HasSuffixFold(a.name(text), "value") {
		a.Meaning, a.isIndirect = pairMeaning(c, a)
		isWanted = c.Judges[a.Meaning] != nil
	}
	if isWanted {
		afterSeparator(c, a, at)
	}
}

// shortestCode tells an authorization code from a country's or a voucher's.
const shortestCode = 16

// beforeOperator passes the start of ?=, ??= and ||=, and the size of an array, as in char password[32] =.
func beforeOperator(text string, end int) int {
	if strings.HasSuffix(text[:end], "||") || strings.HasSuffix(text[:end], "??") {
		return NameEnd(text, end-len("||"))
	}
	if chars.ByteAt(text, end-1) == '?' {
		return NameEnd(text, end-1)
	}
	if size := chars.Digits.Start(text, end, max(0, end-4)); chars.ByteAt(text, size-1) == '[' && chars.ByteAt(text, end) == ']' {
		return size - 1
	}
	return end
}

// isParameter recognises a name in a query string, which can also be all of a text.
func isParameter(text string, name chars.Range) bool {
	before := text[:name.Start]
	return chars.ByteAt(text, name.End) == '=' && (before == "" || chars.OneOf(before[len(before)-1], `?&#"`) || strings.HasSuffix(before, `\u0026`))
}

func afterSeparator(c *detect.Cursor, a Assignment, at int) {
	text, value := c.Text, at+1
	switch next := chars.ByteAt(text, value); {
	case a.separator == '>':
		elementValue(c, a, at)
		return
	case a.separator == ':' && next == ':' && chars.ByteAt(text, at+2) == ' ' && a.Name.End == at:
		// LDIF marks base64 with a second colon.
		value++
	case a.separator == ':' && chars.OneOf(next, "+?") && strings.HasSuffix(text[:a.Name.Start], "${"):
		// The shell's test of a variable.
		return
	case a.separator == ':' && next == '@' && chars.ByteAt(text, a.Name.Start-1) == '$':
		// A variable in place of a URL's user.
		return
	case a.separator == ':' && (next == ':' || chars.ByteAt(text, a.Name.Start-1) == ':' && a.Name.End == at && (chars.Alnum.Has(next) || chars.OneOf(next, ".*["))):
		// A part of a path such as arn:aws:secretsmanager:secret:name.
		return
	case a.separator == ':' && a.Meaning != lexicon.Password && strings.HasPrefix(text[value:], "//"):
		// A scheme, as in secret://name.
		return
	case a.separator == ':' && (isOtherLabel(text, a, at) || startsBinding(text, a, at) || isAssemblyLabel(text, a, at)), a.separator == '=' && isBound(text, a, at):
		return
	case a.separator == '=' && next == '=':
		// A comparison gives a secret away only with a literal.
		value += 1 + strings.Count(text[value+1:min(len(text), value+2)], "=")
		a.Quoted(c, chars.Blank.End(text, value))
		return
	case a.separator == '=' && strings.HasPrefix(text[value:], "&gt;"):
		value, a.spaced = value+len("&gt;"), true
	case next == '=' || a.separator == '=' && next == '>':
		value, a.spaced = value+1, true
	case next == '*' && chars.ByteAt(text, value+1) == '*' && chars.Blank.At(text, value+2):
		value += len("**")
	case next == '*' && chars.ByteAt(text, a.Name.Start-1) == '*' && chars.Blank.At(text, value+1):
		value++
	}
	if !delimited(c, a, value) {
		a.Value(c, value)
	}
}

// isOtherLabel recognises a test's "--- PASS:", a case of a switch or a choice, a program's name before its message,
// a selector of CSS, a role of reStructuredText and a type such as "AWS::AppSync::ApiKey".
func isOtherLabel(text string, a Assignment, colon int) bool {
	name, isQuoted := a.name(text), chars.IsQuoteAt(text, a.Name.End)
	if chars.ByteAt(text, colon-1) == '`' && chars.Blank.At(text, colon-2) || name == "pass" && strings.HasPrefix(text[colon:], ": -") && chars.Lower.At(text, colon+len(": -")) && chars.Blank.At(text, a.Name.Start-1) && chars.Lower.At(text, a.Name.Start-2) {
		// A symbol in a sentence, and OpenSSL's empty password.
		return true
	}
	if before := text[:a.Name.Start]; strings.HasSuffix(before, ":type ") || strings.HasSuffix(before, "@type ") || strings.HasSuffix(before, ":param ") && startsWithWord(text, colon+1) {
		// A parameter in a docstring.
		return true
	}
	if strings.HasSuffix(text[:colon], "`pwd`") {
		// The working folder, as Docker mounts it.
		return true
	}
	if strings.HasPrefix(name, "--") && a.spaced && chars.Blank.At(text, colon+1) {
		// An option's description.
		return true
	}
	if word := chars.Lower.End(text, colon+1); word > colon+1 && (isQuoted && text[colon-1] == ']' || a.spaced && chars.ByteAt(text, word) == ':') {
		return true
	}
	if !isQuoted && strings.HasSuffix(text[:a.Name.Start], "case ") && chars.LineBreakAt(text, colon+1) > 0 && chars.Upper.At(name, 0) {
		return true
	}
	if !isQuoted && (name == "PASS" || name == "passwd") {
		first, end := chars.WordAfter(text, a.Name.End+1)
		return strings.HasPrefix(first, "Test") || name == "PASS" && isTestsName(text, a, first, end) || strings.HasSuffix(text[:a.Name.Start], "--- ") || chars.Letters.Holds(first) && chars.ByteAt(text, end) == ' ' || startsSentence(text, colon+1) ||
			first != "" && chars.Upper.Holds(first) && chars.IsQuoteAt(text, end)
	}
	if !isQuoted {
		return name == "Pass" && startsSentence(text, colon+1) || chars.ByteAt(text, a.Name.Start-1) == '(' && isPAMStage(text[colon+1:])
	}
	if strings.HasSuffix(text[:a.Name.Start], "::") && a.Meaning != lexicon.Password {
		return true
	}
	opening := chars.BeforeQuote(text, (chars.Name|chars.Blank).Start(text, a.Name.Start, max(0, a.Name.Start-lexicon.LongestName)))
	return strings.HasSuffix(text[:opening], "case ") || strings.HasSuffix(text[:opening], " ? ")
}

func startsWithWord(text string, i int) bool {
	word, _ := chars.WordAfter(text, i)
	return word != "" && chars.In(word)&chars.Digits == 0
}

func visitWideColon(c *detect.Cursor, at int) {
	value := at + len(wideColon)
	if c.Text[at] == '\\' {
		value = at + len(escapedWideColon)
	}
	if a, isWanted := Named(c, NameEnd(c.Text, beforeWideSpace(c.Text, at))); isWanted {
		a.separator = ':'
		if value += len("**") * strings.Count(c.Text[value:min(len(c.Text), value+2)], "**"); !delimited(c, a, value) {
			a.Value(c, value)
		}
	}
}
