package keyformat

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
)

// exampleEnd is the position up to which a run is known to be an example of a key.
var exampleEnd = detect.NewMark()

// releasedUnprefixed holds the released formats that have no prefix, and what a word must have to be one of them.
type releasedUnprefixed struct {
	entries   []entry
	landmarks landmarks
	// lengths has a bit for the length of each exact format.
	lengths uint64
}

func (x *Index) addReleased(f *ReleasedFormat, found *detect.Type) {
	for _, prefix := range f.Prefixes {
		x.prefixes.add(entry{prefix: prefix, released: f, found: found})
	}
	if f.Prefixes != nil {
		return
	}
	u := &x.released
	u.entries = append(u.entries, entry{released: f, found: found})
	switch {
	case f.Exact:
		u.lengths |= 1 << f.Least
	case strings.Contains(f.Infix, "~"):
		// It is no run, and visitTilde finds it.
	case f.Infix != "":
		u.landmarks.add(f.InfixAt, f.Infix[:1])
	default:
		// The last character but one is rarer than the slash that ends an address.
		back := min(2, len(f.After))
		u.landmarks.add(-back, f.After[len(f.After)-back:][:1])
	}
}

// tryReleasedHead tries the prefixes that hold a dot, and so start before the run.
func (x *Index) tryReleasedHead(c *detect.Cursor, start int) bool {
	text, floor := c.Text, c.Resume
	for before, dots := start, 0; dots < 2 && chars.ByteAt(text, before-1) == '.' && before > floor; dots++ {
		before = chars.Alnum.Start(text, before-1, max(floor, before-16))
		if word := chars.PastEscape(text, before); x.prefixes.mayStart(text, word) && x.tryReleased(c, word) {
			return true
		}
	}
	return false
}

// tryReleased resumes at the end of what it found.
func (x *Index) tryReleased(c *detect.Cursor, start int) bool {
	if start < c.Mark(exampleEnd) {
		return false
	}
	entries := x.prefixes.entries(c.Text, start)
	for i := 0; i < len(entries) && entries[i].released != nil; i++ {
		if entries[i].startsAt(c.Text, start) && entries[i].tryReleased(c, start) {
			return true
		}
	}
	return false
}

func (u *releasedUnprefixed) mayStart(text string, start, runEnd int) bool {
	for i := range u.landmarks {
		if u.landmarks[i].standsIn(text, start) {
			return true
		}
	}
	return u.lengths>>(runEnd-start)&1 != 0 && chars.StartsWord(text, start) && mayBeExact(text, start, runEnd)
}

func (u *releasedUnprefixed) try(c *detect.Cursor, start int) bool {
	if start < c.Mark(exampleEnd) {
		return false
	}
	text, before := c.Text, chars.ByteAt(c.Text, start-1)
	for i := range u.entries {
		// One byte turns most formats away.
		f := u.entries[i].released
		if f.After != "" && before != f.After[len(f.After)-1] || f.Infix != "" && chars.ByteAt(text, start+f.InfixAt) != f.Infix[0] ||
			f.Exact && chars.Token.At(text, start+f.Least) {
			continue
		}
		if u.entries[i].tryReleased(c, start) {
			return true
		}
	}
	return false
}

// visitTilde finds a secret that the tilde in its infix keeps from being one run.
func (u *releasedUnprefixed) visitTilde(c *detect.Cursor, at int) {
	if start := at - len("xxx"); start >= 0 {
		u.try(c, start)
	}
}

func (e *entry) tryReleased(c *detect.Cursor, start int) bool {
	f, text, body := e.released, c.Text, start+len(e.prefix)
	if !strings.HasSuffix(text[:start], f.After) || !strings.HasPrefix(text[min(start+f.InfixAt, len(text)):], f.Infix) {
		return false
	}
	key := chars.Range{Start: start, End: start}
	if f.Extent != nil {
		key = f.Extent(c, start)
	} else if hasBody(c, f, body) {
		key.End = chars.KeyEnd(text, body, f.Alphabet)
	}
	// OpenSSH's names for keys on a security token start as an API key does.
	if key.End <= key.Start || strings.HasPrefix(text[key.End:], "@openssh.com") || f.Exact && followsAccount(text, start) {
		return false
	}
	c.Report(e.found, key.Start, key.End)
	c.ResumeAt(key.End)
	return true
}

// followsAccount recognises the resource in an ARN, which can be as long as a secret key.
func followsAccount(text string, start int) bool {
	const digits = 12
	account := start - len(":") - digits
	return chars.ByteAt(text, account-1) == ':' && text[start-1] == ':' && chars.Digits.Holds(text[account:start-1])
}
