package keyformat

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/media"
)

// exampleEnd is the position up to which a run is known to be an example of a key.
var exampleEnd = detect.NewMark()

// visitRun tries the formats at each word of a run.
func (x *Index) visitRun(c *detect.Cursor, start int) {
	text, floor, word, end := c.Text, c.Resume, max(start, c.Run.Word), c.Run.End
	if c.Run.IsPlain {
		// Only the first word of a name or a path is worth a look.
		x.tryPrefixes(c, word)
		c.ResumeAt(end)
		return
	}
	// A prefix that holds a dot starts before the run.
	for before, dots := start, 0; dots < 2 && chars.ByteAt(text, before-1) == '.' && before > floor; dots++ {
		before = chars.Alnum.Start(text, before-1, max(floor, before-16))
		if x.tryPrefixes(c, chars.PastEscape(text, before)) {
			word = max(word, c.Resume)
			break
		}
	}
	if word == start+1 && x.tryPrefixes(c, start) {
		// The backslash was no escape after all, as in C:\npm_...
		word = c.Resume
	}
	for word < end {
		if x.tryPrefixes(c, word) || end-word >= shortestUnprefixed && x.tryUnprefixed(c, word) {
			word = c.Resume
		} else if word == start && media.SkipBlob(c, start, end) {
			return
		}
		word = chars.Alnum.LongEnd(text, word) + 1
	}
	c.ResumeAt(end)
}

// visitTilde finds a secret that the tilde in its infix keeps from being one run.
func (x *Index) visitTilde(c *detect.Cursor, at int) {
	if start := at - len("xxx"); start >= 0 {
		x.tryUnprefixed(c, start)
	}
}

func (x *Index) visitShort(c *detect.Cursor, at int) {
	if !chars.Alnum.At(c.Text, at-1) || chars.StartsWord(c.Text, at) {
		x.tryPrefixes(c, at)
	}
}

// tryPrefixes and tryUnprefixed resume at the end of what they found.
func (x *Index) tryPrefixes(c *detect.Cursor, start int) bool {
	rest := c.Text[start:]
	if len(rest) < 2 || x.secondBytes[rest[0]]>>(rest[1]&31)&1 == 0 || start < c.Mark(exampleEnd) {
		return false
	}
	for _, r := range x.byFirstByte[rest[0]] {
		if strings.HasPrefix(rest, r.prefix) && r.try(c, start) {
			return true
		}
	}
	return false
}

func (x *Index) tryUnprefixed(c *detect.Cursor, start int) bool {
	if start < c.Mark(exampleEnd) {
		return false
	}
	text, before := c.Text, chars.ByteAt(c.Text, start-1)
	for _, r := range x.unprefixed {
		// One byte turns most words away.
		if r.After != "" && before != r.After[len(r.After)-1] || r.Infix != "" && chars.ByteAt(text, start+r.InfixAt) != r.Infix[0] ||
			r.Exact && chars.Token.At(text, start+r.Least) {
			continue
		}
		if r.try(c, start) {
			return true
		}
	}
	return false
}

func (r row) try(c *detect.Cursor, start int) bool {
	text, body := c.Text, start+len(r.prefix)
	if !strings.HasSuffix(text[:start], r.After) || !strings.HasPrefix(text[min(start+r.InfixAt, len(text)):], r.Infix) {
		return false
	}
	key := chars.Range{Start: start, End: start}
	if r.Extent != nil {
		key = r.Extent(c, start)
	} else if hasBody(c, r.Format, body) {
		key.End = chars.KeyEnd(text, body, r.Alphabet)
	}
	if key.End <= key.Start {
		return false
	}
	c.Report(r.found, key.Start, key.End)
	c.ResumeAt(key.End)
	return true
}
