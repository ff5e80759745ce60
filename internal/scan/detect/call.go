package detect

import "github.com/otel-guardrail/guardrailprocessor/internal/scan/quotes"

// Call is the engine's record of the call at hand, by which it can take the call back.
type Call struct {
	// Resume is the position before which the detector is given no more candidates.
	Resume int
	// Furthest is the furthest end of what the detector has reported.
	Furthest int

	detector      int
	found, opaque int
	// The marks and the detector's quotes are saved when it first asks for them.
	marksSaved, quotesSaved bool
}

// memory is what detectors keep from one candidate to the next.
type memory struct {
	marks, marksBefore [markCount]int
	// Each detector follows quotes on its own, since only its own candidates come in order.
	quotes       []quotes.Tracker
	quotesBefore quotes.Tracker
}

// Begin prepares the cursor for a text.
func (c *Cursor) Begin() {
	c.marks, c.quotes = [markCount]int{}, c.quotes[:0]
}

// Enter prepares the cursor for a call.
func (c *Cursor) Enter(detector, resume int) {
	c.Resume, c.Furthest, c.detector = resume, 0, detector
	c.found, c.opaque, c.marksSaved, c.quotesSaved = len(c.Found), len(c.Opaque), false, false
}

// Undo takes back all that the call at hand did.
func (c *Cursor) Undo() {
	c.Found, c.Opaque = c.Found[:c.found], c.Opaque[:c.opaque]
	if c.marksSaved {
		c.marks = c.marksBefore
	}
	if c.quotesSaved {
		c.quotes[c.detector] = c.quotesBefore
	}
}

// ResumeAt spares the detector at hand the candidates before a position.
func (c *Cursor) ResumeAt(position int) { c.Resume = max(c.Resume, position) }

// Quotes tells which strings of JSON are open at a position. It can only be asked forwards.
func (c *Cursor) Quotes() *quotes.Tracker {
	for len(c.quotes) <= c.detector {
		c.quotes = append(c.quotes, quotes.Tracker{})
	}
	if !c.quotesSaved {
		c.quotesSaved, c.quotesBefore = true, c.quotes[c.detector]
	}
	return &c.quotes[c.detector]
}

// Mark is a position that detectors remember from one candidate to the next. It is 0 at the start of a text.
type Mark int

const markCount = 16

var marksInUse Mark

// NewMark is for a package's variables.
func NewMark() Mark {
	if marksInUse++; marksInUse > markCount {
		panic("detect: raise markCount")
	}
	return marksInUse - 1
}

func (c *Cursor) Mark(m Mark) int { return c.marks[m] }

func (c *Cursor) SetMark(m Mark, position int) {
	if !c.marksSaved {
		c.marksSaved, c.marksBefore = true, c.marks
	}
	c.marks[m] = position
}
