package field

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/kernel"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
)

// Flags reads a command line's --name value.
var Flags = detect.Detector{Trigger: detect.On(kernel.Exactly("--").Then(chars.Lower.String())), Reach: reach, Confirm: visitFlag}

func visitFlag(c *detect.Cursor, at int) {
	text, start := c.Text, at+len("--")
	if chars.Token.At(text, at-1) {
		return
	}
	end := chars.URL64.End(text[:min(len(text), start+lexicon.LongestName)], start)
	value := chars.Blank.End(text, end)
	// In a list of arguments the flag's quote closes first.
	if closing := chars.BackslashesEnd(text, end); chars.OneOf(chars.ByteAt(text, closing), `"'`) && chars.ByteAt(text, closing+1) == ',' {
		value = chars.Blank.End(text, closing+2)
	}
	if value == end || chars.ByteAt(text, chars.BackslashesEnd(text, value)) == '-' || chars.ByteAt(text, chars.BackslashesEnd(text, value)+1) == '-' {
		return
	}
	if meaning := MeaningAfterFlag(c.Lexicon, text[at:end]); c.Judges[meaning] != nil {
		fieldValue(c, assignment{meaning: meaning, name: chars.Range{Start: start, End: end}, separator: ' '}, value)
	}
}

// MeaningAfterFlag returns what a command-line argument such as --password says about the next one.
func MeaningAfterFlag(words *lexicon.Lexicon, argument string) lexicon.Meaning {
	if !strings.HasPrefix(argument, "--") || len(argument) > lexicon.LongestName || !chars.URL64.Holds(argument) || strings.HasPrefix(argument, "--no-") {
		return lexicon.Nothing
	}
	return words.MeaningOf(argument)
}
