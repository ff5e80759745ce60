package field

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/looks"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/margin"
)

// pastProperties skips a YAML node's anchor and tag. Alone on the line, they could be a password too.
func pastProperties(text string, i int) int {
	for range 2 {
		if !chars.OneOf(chars.ByteAt(text, i), "&!") {
			break
		}
		end := (chars.Name | chars.Slash).End(text, i+1+strings.Count(text[i+1:min(len(text), i+2)], "!"))
		next := chars.Blank.End(text, end)
		isOwnTag := text[i] == '!' && chars.ByteAt(text, i+1) != '!'
		if isOwnTag && (looks.IsReferenceTag(text[i:end]) || endsLine(text, next) || !(chars.Letters|chars.Underscore).Holds(text[i+1:end]) && !(chars.Lower|chars.Hyphen).Holds(text[i+1:end])) ||
			chars.ByteAt(text, next) == '=' || next == end && !endsLine(text, end) || endsLine(text, next) && looks.LikePassword(text[i:end]) {
			break
		}
		i = next
	}
	return i
}

// endsLine reports whether nothing but a comment is left of a line.
func endsLine(text string, i int) bool {
	return chars.LineBreakAt(text, i) > 0 || strings.HasPrefix(text[i:], "# ") && chars.Blank.At(text, i-1)
}

// blockValue reads the lines of a YAML block, which are indented at least as far as the first.
func blockValue(c *detect.Cursor, a Assignment, end int) {
	text := c.Text
	if !endsLine(text, chars.Blank.End(text, end)) {
		a.WeakIf(true).unquoted(c, end-1)
		return
	}
	own := margin.Before(text, a.Name.Start)
	start, indent := 0, own.Content(text)-own.Start+1
	for line, ok := own.Next(text); ok; line, ok = line.Next(text) {
		first := line.Content(text)
		if first >= line.End {
			continue
		}
		if first-line.Start < indent {
			break
		}
		if start == 0 {
			start, indent = first, first-line.Start
		}
		end = chars.Blank.Start(text, line.End, first)
		// Only a password or a secret can hold a space, so the rest need not be read.
		if a.Meaning == lexicon.LikelySecret && !chars.Credential.Holds(strings.TrimRight(text[start:min(end, start+lexicon.LongestName)], "=")) {
			end = min(end, chars.LineEnd(text, start))
			break
		}
	}
	if start > 0 {
		a.Offer(c, start, end)
	}
}

// laterLines reads a value that is not on its name's line: a scalar, a list or a map.
func laterLines(c *detect.Cursor, a Assignment) {
	text := c.Text
	a.isIndirect = true
	own := margin.Before(text, a.Name.Start)
	indent := a.Name.Start - own.Start
	line, ok := own.Next(text)
	if !ok {
		return
	}
	first := line.Content(text)
	depth, isItem := first-line.Start, strings.HasPrefix(text[first:line.End], "- ")
	if (chars.Blank|chars.Hyphen).End(text, own.Content(text)) < a.Name.Start || depth < indent || depth == indent && !isItem {
		// No YAML: a prompt, or a label above its value.
		if word := text[first:line.End]; a.Meaning.IsSecret() && !strings.ContainsAny(word, ":=") && wordEnd(text, first, false) == line.End {
			a.WeakIf(true).Offer(c, first, line.End)
		}
		return
	}
	for ; ok; line, ok = line.Next(text) {
		if first = line.Content(text); first < line.End && (first-line.Start < depth || isItem && first-line.Start == depth && text[first] != '-') {
			return
		}
		// In a map, an item belongs to the entry before it.
		if first-line.Start == depth && first < line.End && text[first] != '#' && (isItem || !strings.HasPrefix(text[first:], "- ")) && !laterLine(c, a, chars.Range{Start: first, End: line.End}) {
			return
		}
	}
}

// laterLine reports whether the lines that follow can belong to the value too.
func laterLine(c *detect.Cursor, a Assignment, line chars.Range) bool {
	text := c.Text
	start, isItem := line.Start, strings.HasPrefix(text[line.Start:], "- ")
	if isItem {
		start = pastProperties(text, chars.Blank.End(text, start+1))
	}
	if key, end := chars.WordAfter(text, start); chars.ByteAt(text, end) == ':' && (end+1 == line.End || chars.Blank.At(text, end+1)) {
		if isItem || !a.Meaning.IsSecret() || a.Meaning == lexicon.LikelySecret {
			return false
		}
		if a, start = a.entry(key), chars.Blank.End(text, end+1); start < line.End && a.Meaning != lexicon.Nothing && a.Quoted(c, start) == 0 {
			a.Offer(c, start, wordEnd(text, start, false))
		}
		return true
	}
	switch end := withoutComment(text, start, line.End); {
	case a.Quoted(c, start) > 0:
	case !a.Meaning.IsSecret():
		a.unquoted(c, start)
	case wordEnd(text, start, false) == end:
		bareValue(c, a, start)
	case a.Meaning == lexicon.Password && IsPassphrase(text[start:end]):
		a.Offer(c, start, end)
	}
	return isItem || c.Furthest > start
}

func withoutComment(text string, start, end int) int {
	if start >= end {
		return start
	}
	if comment := strings.Index(text[start:end], " #"); comment >= 0 {
		end = start + comment
	}
	return chars.Blank.Start(text, end, start)
}

// IsPassphrase tells a few words that are a password from a remark, code or further fields.
func IsPassphrase(words string) bool {
	const mostWords = 6
	if words == "" || strings.Count(words, " ") >= mostWords || words[0] == '!' || strings.ContainsAny(words, "(=?:,;{<|") || strings.HasSuffix(words, ".") || strings.Contains(words, "  ") {
		return false
	}
	for word := range strings.FieldsSeq(words) {
		if proseWords.Has(word) || statementWords.Has(word) {
			return false
		}
	}
	return true
}

var statementWords = chars.NewWordSet("return raise throw break continue pass print optional password - -- // \\")
