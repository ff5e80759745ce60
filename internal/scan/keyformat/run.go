package keyformat

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/media"
)

// keyEnd is the end of the last key that a matcher found in a run. The detector does
// not resume there, so that the released formats see all that they saw in the first release.
var keyEnd = detect.NewMark()

// breaksKey holds the punctuation after which a run can be the rest of a key, and joinsWords all that can stand in its head.
var (
	breaksKey  = alphabetOf(".:~!$|")
	joinsWords = breaksKey.with(alphabetOf("-_+/=,"))
)

const (
	// shortestUnprefixed is the least length of the first run of a key without a prefix, unless punctuation breaks it up.
	shortestUnprefixed = 32
	// longestHead is how far before its first run a key can start.
	longestHead = 56
	// longestMargin is how much punctuation can stand before a key that is still alone, as in a diff or a list.
	longestMargin = 2
)

// visitRun tries the formats at each word of a run.
func (x *Index) visitRun(c *detect.Cursor, start int) {
	text, word, end := c.Text, max(start, c.Run.Word), c.Run.End
	if c.Run.IsPlain {
		// Only the first word of a name or a path is worth a look.
		if x.prefixes.mayStart(text, word) {
			x.tryReleased(c, word)
			x.tryPrefixed(c, word, word == c.Run.Word)
		}
		c.ResumeAt(end)
		return
	}
	if breaksKey.has(chars.ByteAt(text, start-1)) {
		x.visitHead(c, start)
		if x.tryReleasedHead(c, start) {
			word = max(word, c.Resume)
		}
	}
	if word == start+1 && x.prefixes.mayStart(text, start) {
		// The backslash may be no escape after all, as in C:\npm_...
		if x.tryReleased(c, start) {
			word = c.Resume
		}
		x.tryPrefixed(c, start, true)
	}
	for isAlone := word == c.Run.Word; word < end; {
		mayStart := x.prefixes.mayStart(text, word)
		isLong := end-word >= shortestUnprefixed
		isReleased := mayStart && x.tryReleased(c, word) || isLong && x.released.mayStart(text, word, end) && x.released.try(c, word)
		isAdded := mayStart && x.tryPrefixed(c, word, isAlone) || isAlone && (isLong || joinsWords.has(chars.ByteAt(text, end))) && x.tryUnprefixed(c, word, end)
		if isReleased {
			word, isAlone = c.Resume, false
		} else if !isAdded && word == start && media.SkipBlob(c, start, end) {
			return
		}
		wordEnd := endOfWord(text, word, end)
		isAlone = isAlone && wordEnd == word && word < c.Run.Word+longestMargin
		if word = wordEnd + 1; !isAlone && strings.HasPrefix(text[min(word, end):], "---") {
			// A rule under a table's heading is no row of empty words.
			word = chars.Hyphen.LongEnd(text[:end], word)
		}
	}
	c.ResumeAt(end)
}

// endOfWord finds the next of -_+/ in a run. It tests eight bytes at once, which spares most words a mispredicted branch.
func endOfWord(text string, at, runEnd int) int {
	const ones = 0x0101010101010101
	for ; at < runEnd && at+8 <= len(text); at += 8 {
		eight := chars.EightAt(text, at)
		// Of a run's characters, only -+/ have bits 4 and 6 clear, and only _ has bits 0 to 4 set.
		if found := (^(eight>>4 | eight>>6) | (eight&(0x1f*ones)+ones)>>5) & ones; found != 0 {
			return min(runEnd, at+found.First())
		}
	}
	return min(runEnd, chars.Alnum.End(text[:runEnd], at))
}

// visitHead tries the words before a run, where a key that dots or other punctuation break up can start.
func (x *Index) visitHead(c *detect.Cursor, start int) {
	text, floor := c.Text, max(c.Resume, start-longestHead)
	for at, pieceEnd := start, start; at > floor && joinsWords.has(text[at-1]); {
		if at--; text[at] == '$' && x.prefixes.mayStart(text, at) && x.tryPrefixed(c, at, true) {
			return
		}
		if !chars.Token.Has(text[at]) {
			pieceEnd = at
		}
		if !chars.Alnum.At(text, at-1) {
			continue
		}
		at = chars.Alnum.Start(text, at, floor)
		word, isAlone := at, !chars.Token.At(text, at-1)
		if before := chars.ByteAt(text, at-1); chars.Alnum.Has(before) {
			return
		} else if before == '\\' || before == '[' || before == ';' {
			word = chars.PastColour(text, chars.PastEscape(text, at))
		}
		if x.prefixes.mayStart(text, word) && x.tryPrefixed(c, word, isAlone) || isAlone && x.tryUnprefixed(c, word, pieceEnd) {
			return
		}
	}
}

// visitShort is called at the prefix of a key that may hold no run. Its candidates do not come in order with the runs.
func (x *Index) visitShort(c *detect.Cursor, at int) {
	startsWord := chars.StartsWord(c.Text, at)
	if (startsWord || !chars.Alnum.At(c.Text, at-1)) && x.prefixes.mayStart(c.Text, at) {
		c.ResumeAt(x.reportPrefixed(c, at, startsWord))
	}
}

func (x *Index) tryPrefixed(c *detect.Cursor, start int, isAlone bool) bool {
	return start >= c.Mark(keyEnd) && markKey(c, x.reportPrefixed(c, start, isAlone))
}

// reportPrefixed returns the end of the key that it found, or 0.
func (x *Index) reportPrefixed(c *detect.Cursor, start int, isAlone bool) int {
	entries := x.prefixes.entries(c.Text, start)
	for i := range entries {
		e := &entries[i]
		if e.startsAt(c.Text, start) && e.matcher != nil && (isAlone || e.matcher.trust != Weak) {
			if end := e.matcher.report(c, start, start+len(e.prefix)); end > 0 {
				return end
			}
		}
	}
	return 0
}

// tryUnprefixed looks for landmarks up to runEnd, where the key's first punctuation would stand.
func (x *Index) tryUnprefixed(c *detect.Cursor, start, runEnd int) bool {
	for i := 0; i < len(x.unprefixed) && start+x.unprefixed[i].offset <= runEnd; i++ {
		if mark := &x.unprefixed[i]; mark.standsIn(c.Text, start) && start >= c.Mark(keyEnd) {
			for _, m := range mark.matchers {
				if strings.HasPrefix(c.Text[start+mark.offset:], m.landmark) && markKey(c, m.report(c, start, start)) {
					return true
				}
			}
		}
	}
	return false
}

func markKey(c *detect.Cursor, end int) bool {
	if end > 0 {
		c.SetMark(keyEnd, end)
	}
	return end > 0
}

// report returns the end of the key, or 0. A key that a released format has just found whole keeps that format's name.
func (m *matcher) report(c *detect.Cursor, start, body int) int {
	end := m.end(c.Text, body)
	if end <= c.Resume || m.trust == Weak && isOtherData(c.Text, start, end) {
		return 0
	}
	if m.trust == Address {
		start = body
	}
	c.Report(m.found, start, end)
	return end
}
