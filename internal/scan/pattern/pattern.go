// Package pattern makes detectors of users' regular expressions.
package pattern

import (
	"fmt"
	"regexp"
	"regexp/syntax"
	"unsafe"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/decode"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/kernel"
)

// mostMatches bounds the memory that a pattern takes. From that match on, all of the text is masked.
const mostMatches = 100_000

type pattern struct {
	regex *regexp.Regexp
	group int
	found *detect.Type
	// byLine is set when a match neither crosses a line nor depends on where the text starts or ends.
	byLine bool
}

// Compile returns a detector that reports a group of each match, or with group 0 all of it.
// If every match holds one of a few literals, the pattern runs only on the lines where they stand.
func Compile(expression string, group int, found *detect.Type) (detect.Detector, error) {
	regex, err := regexp.Compile(expression)
	if err != nil {
		return detect.Detector{}, err
	}
	if group < 0 || group > regex.NumSubexp() {
		return detect.Detector{}, fmt.Errorf("there is no group %d", group)
	}
	tree, err := syntax.Parse(expression, syntax.Perl)
	if err != nil {
		return detect.Detector{}, err
	}
	trigger := triggerOf(tree)
	p := &pattern{regex: regex, group: group, found: found, byLine: staysOnLine(tree) && trigger.Literals != nil}
	return detect.Detector{Trigger: trigger, Reach: detect.WholeText, Confirm: p.confirm}, nil
}

func triggerOf(tree *syntax.Regexp) (trigger detect.Trigger) {
	spellings := spellingsOf(tree)
	for _, literal := range requiredLiterals(tree) {
		positions := make([]string, len(literal))
		for _, c := range []byte(spellings) {
			for i := range positions {
				if chars.ToLower(c) == literal[i] {
					positions[i] += string(c)
				}
			}
		}
		trigger.Literals = append(trigger.Literals, kernel.Sequence(positions...))
	}
	if trigger.Literals == nil {
		trigger.Shape = detect.Start
	}
	return trigger
}

func (p *pattern) confirm(c *detect.Cursor, at int) {
	if !c.Wants(p.found) {
		return
	}
	start, end := 0, len(c.Text)
	if p.byLine {
		start, end = chars.LineStart(c.Text, at+1, c.Resume), chars.LineEnd(c.Text, at)
		// The literal's first letter may be the n of \n, or only look like it.
		if start > at {
			start = chars.LineStart(c.Text, at-1, c.Resume)
		}
	}
	c.ResumeAt(end)
	for _, match := range p.matches(c, c.Text[start:end], c.Layer, c.Quotes().InJSON(c.Text, 0)) {
		c.Report(p.found, start+match.Start, start+match.End)
	}
}

// matches runs the pattern on each layer of a text's escapes. Where the text is known
// to be JSON, its raw form is skipped: the \n in it is no backslash and no n.
func (p *pattern) matches(c *detect.Cursor, text string, layer int, isJSON bool) []chars.Range {
	found, hasEscapes := p.matchesBehindEscapes(c, text, layer)
	if hasEscapes && isJSON && !hasPercentEscape(text) {
		return found
	}
	find := p.regex.FindAllStringIndex
	if p.group > 0 {
		find = p.regex.FindAllStringSubmatchIndex
	}
	all := find(text, mostMatches)
	for i, at := range all {
		match := chars.Range{Start: at[2*p.group], End: at[2*p.group+1]}
		switch {
		case i == mostMatches-1:
			match = chars.Range{Start: at[0], End: len(text)}
		case match.Start < 0, hasEscapes && chars.PastEscape(text, match.Start) >= match.Start+2:
			// The group took no part, or the match lies inside \u5361 and is made of the escape's digits.
			continue
		}
		found = append(found, match)
	}
	return found
}

func (p *pattern) matchesBehindEscapes(c *detect.Cursor, text string, layer int) (found []chars.Range, hasEscapes bool) {
	if layer == chars.DeepestLayer || chars.PlainEnd(text, 0) == len(text) {
		return nil, false
	}
	buffer := decode.Escapes(c.Buffers[layer][:0], text, nil)
	if c.Buffers[layer] = buffer; len(buffer) == 0 {
		return nil, false
	}
	// The view ends with this call: matches hold positions, never text.
	inner := p.matches(c, unsafe.String(&buffer[0], len(buffer)), layer+1, false)
	if len(inner) > 0 {
		var back detect.Offsets
		decode.Escapes(buffer[:0], text, &back)
		for _, match := range inner {
			back.Raw(match.Start, match.End, func(start, end int) { found = append(found, chars.Range{Start: start, End: end}) })
		}
	}
	return found, true
}

func hasPercentEscape(text string) bool {
	for i := chars.PlainEnd(text, 0); i < len(text); i = chars.PlainEnd(text, i+1) {
		if text[i] == '%' && chars.Hex.At(text, i+1) && chars.Hex.At(text, i+2) {
			return true
		}
	}
	return false
}
