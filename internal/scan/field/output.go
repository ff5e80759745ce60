package field

import (
	"slices"
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/looks"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/margin"
)

// A command can print a secret with no name beside it.

var (
	printers     = chars.NewWordSet("cat echo printenv")
	readers      = []string{"output -raw ", "op read op:", "pass show "}
	outputLabels = chars.NewWordSet("stdout output result observation")
)

// printedValue reads the output of cat /run/secrets/db_password or echo $DB_PASSWORD.
func printedValue(c *detect.Cursor, a Assignment) bool {
	text := c.Text
	start := OutputStart(text, a.Name.End)
	if start == 0 {
		return false
	}
	argument := (chars.Name | chars.Slash | chars.Tilde).Start(text, a.Name.Start, max(0, a.Name.Start-lexicon.LongestName))
	lead := strings.TrimSuffix(text[:argument], "$")
	if program, _ := chars.WordBefore(text, len(lead)); !printers.Has(program) && !slices.ContainsFunc(readers, func(reader string) bool { return strings.HasSuffix(lead, reader) }) {
		return false
	}
	a.WeakIf(true).Output(c, a.Name.End)
	return true
}

// Output offers the one word that a command printed, given the command's end.
func (a Assignment) Output(c *detect.Cursor, commandEnd int) {
	text := c.Text
	if start := OutputStart(text, commandEnd); start > 0 {
		if end := wordEnd(text[:min(len(text), start+looks.LongestPlaceholder)], start, false); !chars.Blank.At(text, end) && (!a.IsWeak || !strings.ContainsAny(strings.TrimRight(text[start:end], "="), "=:")) && chars.ByteAt(text, end) != ':' {
			a.WeakIf(end-start < len("123456") || !chars.Alnum.At(text, start)).Offer(c, start, end)
		}
	}
}

// OutputStart returns the start of the next line, or that of "output" in the object that holds a command, or 0.
func OutputStart(text string, commandEnd int) int {
	if start := chars.AfterLineBreak(text, commandEnd); start > commandEnd {
		return margin.IndentEnd(text, start)
	}
	comma := chars.PastQuote(text, commandEnd)
	if comma == commandEnd || chars.ByteAt(text, comma) != ',' {
		return 0
	}
	label, end := chars.WordAfter(text, chars.PastQuote(text, chars.JSONSpaceEnd(text, comma+1)))
	colon := chars.PastQuote(text, end)
	if quote := chars.Blank.End(text, colon+1); outputLabels.Has(label) && chars.ByteAt(text, colon) == ':' && chars.IsQuoteAt(text, quote) {
		return chars.PastQuote(text, quote)
	}
	return 0
}
