package numeric

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
)

// Counters, sizes and ids can have the layout of a card or a phone, and one in ten passes the Luhn test. What stands beside them tells.

// isMeasure reports whether the number that starts at i follows a name such as trace_id or bytes_total, or a metric's labels.
func isMeasure(c *detect.Cursor, i int) bool {
	const widestGap = 64
	text, end := c.Text, i
	if strings.HasSuffix(text[:i], `"} `) {
		return true
	}
	for end > max(0, i-widestGap) && chars.OneOf(text[end-1], " \t\"'\\:=>|") {
		end--
	}
	if end == 0 {
		return c.Field.Cues&lexicon.Measure != 0
	}
	name, start := chars.WordBefore(text, end)
	if strings.ContainsAny(text[end:i], ":=>") || strings.Contains(name, "_") {
		return lexicon.IsMeasure(name)
	}
	// In a table, only the first cell is a name. A later one may be what the card paid for.
	lead := chars.GapStart(text, start)
	if chars.ByteAt(text, lead-1) == '|' {
		lead--
	}
	isFirst := lead == 0 || chars.FollowsLineBreak(text, lead) || text[lead-1] == '"'
	return (isFirst || start+len(name) == i-1 && text[i-1] == ' ') && lexicon.IsMeasureAnywhere(name)
}

// isMeasuresField is isMeasure for a number in groups, which only a field's name can excuse.
func isMeasuresField(c *detect.Cursor, i int) bool {
	return chars.OneOf(chars.ByteAt(c.Text, chars.GapStart(c.Text, i)-1), ":=") && isMeasure(c, i)
}

// hasUnit reports whether a unit follows the number that ends at i. A word with a value of its own is the next field's name.
func hasUnit(text string, i int) bool {
	if chars.ByteAt(text, i) != ' ' {
		return false
	}
	word, end := chars.WordAfter(text, i)
	return lexicon.IsUnit(strings.TrimRight(word, ".")) && !chars.OneOf(chars.ByteAt(text, end), ":=")
}

// resources are the folders whose entries have long numbers for names.
var resources = chars.NewWordSet(`status statuses posts messages channels guilds attachments comments video videos photo photos media
	jobs runs builds tasks traces trace spans logs events snapshots operations instances objects tmp temp cache`)

// isIDInPath recognises the number in /jobs/4539000012345676.
func isIDInPath(text string, i int) bool {
	if chars.ByteAt(text, i-1) != '/' {
		return false
	}
	folder, _ := chars.WordBefore(text, chars.BackslashesStart(text, i-1))
	return resources.Has(folder) || lexicon.IsMeasureAnywhere(folder)
}

// isInteger recognises what only a program writes: a negative number, a part of a path, or a map's key.
func isInteger(text string, start, end int) bool {
	before := chars.ByteAt(text, start-1)
	return before == '/' || before == '-' && chars.OneOf(chars.ByteAt(text, start-2), " ,([") || strings.HasPrefix(text[end:], ": {")
}

// isSortedList recognises four-digit numbers that rise or fall in small steps, or rise on into the next one, as ports and VLANs do.
func (n *number) isSortedList() bool {
	const narrow = 300
	if !n.hasLayout(4, 4, 4, 4) || n.groups[0].joint != bySpace {
		return false
	}
	rises, falls := 0, 0
	for i := 1; i < min(n.count, 5) && n.groups[i].length() == 4 && max(rises, falls) == i-1; i++ {
		if step := n.valueOf(i) - n.valueOf(i-1); step > 0 && rises == i-1 {
			rises++
		} else if step < 0 && falls == i-1 {
			falls++
		}
	}
	if max(rises, falls) < 3 {
		return false
	}
	span := n.valueOf(3) - n.valueOf(0)
	return rises == 4 || max(span, -span) < narrow
}

// hexWords may be bytes in a dump, or words and the names of places.
var hexWords = chars.NewWordSet("ab ad be ca ce da dc de ed fa")

// isInRowOfNumbers reports whether a range stands among other numbers, as in a table of counters or a dump.
func isInRowOfNumbers(c *detect.Cursor, start, end, fewest int) bool {
	const mostLooked, long = 4, 7
	text, count := c.Text, 0
	note := func(word string) bool {
		if word == "" || !chars.Hex.Holds(strings.TrimPrefix(word, "0x")) {
			return false
		}
		if chars.In(word)&chars.Digits == 0 && (len(word) != 2 || hexWords.Has(word)) {
			return len(word) == 2
		}
		if count++; len(word) >= long {
			count++
		}
		return true
	}
	floor := 0
	if len(c.Found) > 0 {
		floor = min(start, c.Found[len(c.Found)-1].End)
	}
	for looked, i := 0, start; looked < mostLooked; looked++ {
		wordEnd := chars.GapStart(text, i)
		wordStart := chars.PastEscape(text, chars.Alnum.Start(text, wordEnd, min(wordEnd, max(floor, wordEnd-2*longestCard))))
		if wordEnd == i || wordStart > wordEnd || chars.OneOf(chars.ByteAt(text, wordStart-1), "/:-.") || !note(text[wordStart:wordEnd]) {
			break
		}
		i = wordStart
	}
	for looked, i := 0, end; looked < mostLooked; looked++ {
		wordStart := chars.GapEnd(text, i)
		wordEnd := chars.Alnum.End(text, wordStart)
		if wordStart == i || chars.OneOf(chars.ByteAt(text, wordEnd), "/:-") || startsCard(text[wordStart:]) || startsIBAN(text, wordStart) || !note(text[wordStart:wordEnd]) {
			break
		}
		if c.Lexicon.LabelFollows(text, wordEnd) {
			// The neighbours are a phone number.
			return false
		}
		// A column of percentages stands apart.
		if i = wordEnd; chars.ByteAt(text, i) == '%' && wordStart > end+1 && !chars.Hex.At(text, i+1) {
			count++
		}
	}
	return count >= fewest
}

// paymentWords end the name of a field that can hold a card, though it does not say so.
var paymentWords = chars.NewWordSet("number num no nr value text content input message prompt query body data account payment method")

// isInData recognises a number in what a program wrote: an anchor, an argument, an item beside other numbers, or the value of an unrelated field.
func isInData(text string, start, end int) bool {
	opening := chars.BeforeQuote(text, start)
	separator := chars.JSONSpaceStart(text, opening) - 1
	switch b := chars.ByteAt(text, separator); {
	case b == '#' && separator == start-1, b == '(' && chars.Word.At(text, separator-1):
		return true
	case b == '>':
		name, nameStart := chars.WordBefore(text, separator)
		return chars.ByteAt(text, nameStart-1) == '<' && chars.ContainsFold(name, "serial")
	case chars.OneOf(b, `"'`):
		// The next of several quoted fields in a log's line.
		return separator < opening-1 && text[opening-1] == ' '
	case b == ',':
		previous := chars.Digits.Start(text, separator, max(0, separator-longestCard-1))
		return separator-previous >= shortestCard && !startsCard(text[previous:separator])
	case b == ':' || b == '=':
		nameEnd := chars.BeforeQuote(text, chars.GapStart(text, separator))
		name, _ := chars.WordBefore(text, nameEnd)
		_, last := chars.LastWord(name)
		isLabel := b == ':' && nameEnd == separator && opening == start && separator < start-1 && chars.Letters.Holds(name) && chars.ByteAt(text, end) != ','
		return name != "" && !isLabel && !paymentWords.Has(last) && !chars.ContainsFold(name, "card")
	}
	return false
}
