package position

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/field"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/looks"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/margin"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/marker"
)

// longestCommand bounds the way back from a flag to its program.
const longestCommand = 400

// visitFlag reads a flag of a command that stands in text, as a line or as a list.
func visitFlag(c *detect.Cursor, at int) {
	text := c.Text
	if text[at] != '-' {
		at++
	} else if chars.Token.At(text, at-1) && chars.PastEscape(text, at-1) != at {
		return
	}
	end := chars.URL64.End(text[:min(len(text), at+lexicon.LongestName)], at)
	flag := text[at:end]
	if len(flag) >= len("-pwd") && c.Filter.MayEndInName(text[:chars.Digits.Start(text, end, at)]) {
		namedFlag(c, chars.Range{Start: at, End: end})
	}
	// A word such as -name is a flag of its own, not -n and a value.
	isWord := len(flag) > len("-p") && flag[1] != 'p' && chars.Lower.Holds(flag[2:]) && chars.ByteAt(text, end) <= ' '
	if flag == "-n" {
		if strings.HasSuffix(text[:at], "echo ") {
			encodedLiteral(c, chars.Blank.End(text, end))
		}
	} else if flagLetters[flag[1]] && !isWord || knownFlags.Has(flag) || isUserCluster(flag) {
		programsFlag(c, at)
	}
}

// namedFlag reads --password value, whatever the program.
func namedFlag(c *detect.Cursor, flag chars.Range) {
	text := c.Text
	a := field.Assignment{Meaning: meaningAfterFlag(c.Lexicon, textOf(text, flag)), Name: chars.Range{Start: chars.Hyphen.End(text, flag.Start), End: flag.End}}
	value := nextArgument(text, flag.End, isItem(text, flag))
	if c.Judges[a.Meaning] == nil || value == flag.End || chars.ByteAt(text, chars.PastQuote(text, value)) == '-' {
		return
	}
	word, end := chars.WordAfter(text, value)
	if chars.ByteAt(text, end) == '=' && chars.IsQuoteAt(text, flag.End) {
		// A flag's declaration in code, and its next option.
		return
	}
	if value > flag.End+1 && chars.Blank.Holds(text[flag.End:value]) && (chars.ByteAt(text, end) == ' ' || strings.HasPrefix(text[end:], "'t ")) && startsDescription(text, word, end, value-flag.End) {
		// A flag's description in a program's help.
		return
	}
	if metavariables.Has(word) && chars.Upper.Holds(word) || chars.ByteAt(text, flag.Start-1) == '[' && chars.In(word)&chars.Digits == 0 && word != "" {
		// An option in a program's usage.
		return
	}
	if source, colon := chars.WordAfter(text, chars.PastQuote(text, value)); chars.ByteAt(text, colon) == ':' && openSSLSources.Has(source) {
		if source == "pass" {
			offerArgument(c, afterColon, value, true)
		}
		return
	}
	// After one hyphen, a plain word may be an item of a list in prose.
	a.WeakIf(a.Name.Start == flag.Start+1 && chars.Letters.Holds(word) && word != "" && !chars.HasSuffixFold(textOf(text, flag), "pass") && !followsFlag(text, flag.Start)).Value(c, value)
}

// startsDescription recognises a word with a capital, and after a wide gap any word that another follows.
func startsDescription(text, word string, end, gap int) bool {
	const wideGap = 3
	return chars.Upper.At(word, 0) && chars.Lower.Holds(word[1:]) || gap >= wideGap && word != "" && (chars.Letters.Holds(word) || len(word) <= len("EC2")) && chars.Letters.At(text, end+1)
}

var metavariables = chars.NewWordSet("path file value string text arg name")

var openSSLSources = chars.NewWordSet("pass file env fd")

func followsFlag(text string, at int) bool {
	return strings.Contains(text[chars.LineStart(text, at, max(0, at-longestCommand)):max(0, at-1)], " -")
}

func programsFlag(c *detect.Cursor, at int) {
	text := c.Text
	argument, next := argumentAt(text[:min(len(text), at+looks.LongestPlaceholder)], at)
	isShort := argument.End == at+len("-p")
	if following := chars.Blank.End(text, next); isShort && !takesNoValue(text[at+1]) && chars.ByteAt(text, following) == '-' {
		return
	}
	before := commandBefore(text, at, isShort)
	f, length, isSure := before.formOf(textOf(text, argument))
	if before.program == putParameter {
		if isSure = strings.Contains(text[max(0, at-longestCommand/2):min(len(text), next+longestCommand/2)], "SecureString"); !isSure {
			return
		}
	}
	value := at + length
	switch {
	case f == 0:
		return
	case f == piped:
		pipedValue(c, at, whole)
		return
	case f == printing:
		printed("--output text")(c, at)
		return
	case f == last:
		lastArgument(c, next, isItem(text, argument))
		return
	case chars.ByteAt(text, value) == '=':
		value++
	case value == argument.End && (!chars.IsQuoteAt(text, value) || chars.BeforeQuote(text, at) < at):
		if value = nextArgument(text, value, isItem(text, argument)); f == attached || chars.ByteAt(text, chars.PastQuote(text, value)) == '-' {
			return
		}
	}
	offerArgument(c, f, value, isSure)
}

// takesNoValue recognises the short flags whose form is last or piped.
func takesNoValue(letter byte) bool { return letter == 'b' || letter == 'S' }

func offerArgument(c *detect.Cursor, f form, at int, isSure bool) {
	argument, _ := argumentAt(c.Text, at)
	value := textOf(c.Text, argument)
	from := f.secretIn(value)
	if from > 0 && from == len(value) && chars.IsQuoteAt(c.Text, argument.End) {
		// Only the password is quoted, as in user:'value'.
		argument, _ = argumentAt(c.Text, argument.End)
		value, from = textOf(c.Text, argument), 0
	}
	if from >= 0 && !looks.LikeNameOfSecret(value[from:]) && !field.IsProse(value[from:]) && (isSure || isUnsureValue(value[from:])) {
		field.Assignment{Meaning: f.meaning()}.Offer(c, argument.Start+from, argument.End)
	}
}

// commandBefore reads back from a flag to its program. A flag counts once, so that sshpass -p x tool -p 22 names a port.
func commandBefore(text string, at int, isShort bool) (c command) {
	const wordChars = chars.Name | chars.Plus
	flag, floor := text[at:at+2], max(0, at-longestCommand)
	for i := at; i > floor; i-- {
		switch b := text[i-1]; {
		case b == ' ':
		case b == '\n' || b == '\r' || (b == 'n' || b == 'r') && chars.ByteAt(text, i-2) == '\\':
			if !isContinued(text, i) {
				return c
			}
		case b == ']' && marker.Start(text, i-1) < i-1:
			// The type in a marker is no program.
			i = marker.Start(text, i-1) + 1
		case (b == '\'' || b == '"') && text[i] == ' ':
			i = flagsValueStart(text, i, floor) + 1
		case wordChars.Has(b):
			start := wordChars.Start(text, i, floor)
			if chars.ByteAt(text, start-1) == '\\' {
				start = min(i-1, chars.PastEscape(text, start))
			}
			if start+1 < i && chars.OneOf(text[start], "+-") && (start == 0 || chars.FollowsLineBreak(text, start) || text[start-1] == '"') && programs.Has(text[start+1:i]) {
				// A diff's sign.
				start++
			}
			// A folder, a scheme, a user and an image with its tag are no programs.
			if word := text[start:i]; !chars.OneOf(text[i], "/:@") && (c.noteWord(word) || isShort && word == flag) {
				if c.program == "" || !isInAddress(text, start, floor) {
					return c
				}
				c.program = ""
			}
			i = start + 1
		case (b == '|' || b == ';') && text[i] == ' ', b == '&' && text[i] == '&':
			return c
		}
	}
	return c
}

// flagsValueStart returns the opening quote of a flag's value that ends at i, or i-1. What a header or a body holds is no part of the command.
func flagsValueStart(text string, i, floor int) int {
	closing := chars.BeforeQuote(text, i)
	for end := closing; end > floor; {
		opening := floor + strings.LastIndex(text[floor:end], text[closing:i])
		if opening <= floor {
			break
		}
		if end = opening; text[opening-1] != '\\' {
			if flag, _ := chars.WordBefore(text, len(strings.TrimSuffix(text[:opening], "="))); strings.HasPrefix(flag, "-") && len(flag) > 1 {
				return opening
			}
			break
		}
	}
	return i - 1
}

// isInAddress reports whether the word at a position is a host or a part of a link, whatever program has its name.
func isInAddress(text string, word, floor int) bool {
	if chars.ByteAt(text, word-1) != '/' {
		flag, _ := chars.WordBefore(text, len(strings.TrimSuffix(text[:word], "=")))
		return chars.ByteAt(text, word-1) == '@' && chars.Alnum.At(text, word-2) || flag == "-h" || flag == "--host"
	}
	start := (chars.Name | chars.Slash).Start(text, word, floor)
	first, _, _ := strings.Cut(text[start:word], "/")
	return chars.ByteAt(text, start-1) == ':' && (chars.Digits.Has(text[start]) || strings.HasPrefix(text[start:], "//")) ||
		strings.Contains(first, ".") && chars.Letters.Has(first[0]) && chars.Letters.Has(first[len(first)-1])
}

// isContinued reports whether the line that starts at i goes on with the command: after a backslash, or as an item of a list.
func isContinued(text string, i int) bool {
	if first := margin.SpaceEnd(text, i); chars.IsQuoteAt(text, first) && first > i || strings.HasPrefix(text[first:], "- ") {
		return true
	}
	end := chars.BackslashesStart(text, chars.BeforeLineBreak(text, i))
	return chars.AfterContinuation(text, end) > end
}

// lastArgument takes the last of at least two more arguments.
func lastArgument(c *detect.Cursor, i int, inList bool) {
	const mostArguments = 6
	count, start := 0, 0
	for ; count < mostArguments; count++ {
		next := nextArgument(c.Text, i, inList)
		argument, end := argumentAt(c.Text, next)
		if next == i || argument.Start == argument.End || chars.OneOf(c.Text[next], "|&><#") || strings.HasPrefix(c.Text[chars.BackslashesEnd(c.Text, next):], "u00") {
			break
		}
		if start, i = next, end; end > argument.End && c.Text[end-1] == ';' {
			count++
			break
		}
	}
	if count >= 2 {
		offerArgument(c, whole, start, true)
	}
}

// pipedValue takes the argument of the echo whose output the command at a position reads, or its here-string.
func pipedValue(c *detect.Cursor, at int, f form) {
	text := c.Text
	floor := chars.LineStart(text, at, max(0, at-longestCommand))
	if here := strings.Index(text[at:chars.LineEnd(text, at)], "<<<"); here >= 0 {
		offerArgument(c, f, chars.Blank.End(text, at+here+len("<<<")), true)
	}
	pipe := strings.LastIndexByte(text[floor:at], '|')
	if pipe < 0 {
		return
	}
	echo := max(strings.LastIndex(text[floor:floor+pipe], "echo "), strings.LastIndex(text[floor:floor+pipe], "printf "))
	if echo < 0 {
		return
	}
	_, i := chars.WordAfter(text, floor+echo)
	for range 3 {
		i = chars.GapEnd(text, i)
		argument, next := argumentAt(text[:floor+pipe], i)
		if chars.GapEnd(text, next) == floor+pipe {
			if argument.Start == i && argument.End == floor+pipe {
				// With no space before it, the pipe is no part of the value.
				password.Offer(c, argument.Start+max(0, f.secretIn(textOf(text, argument))), argument.End)
			} else {
				offerArgument(c, f, i, true)
			}
			return
		}
		i = next
	}
}
