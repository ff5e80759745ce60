package detect

import (
	"sort"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
)

// margin is the least text that is decoded on each side of a candidate,
// so that a name or a nearby word on another line is still seen.
const margin = 256

// Decode has the decoder at hand read a part that starts after all earlier ones.
func (c *Cursor) Decode(start, end int) {
	c.Parts[c.detector], c.HasParts = append(c.Parts[c.detector], chars.Range{Start: start, End: end}), true
	c.ResumeAt(end)
}

// DecodeLines has the decoder at hand read the lines around a position.
func (c *Cursor) DecodeLines(at int) {
	parts, floor := c.Parts[c.detector], 0
	if len(parts) > 0 {
		floor = parts[len(parts)-1].End
	}
	if len(parts) == 0 || at-margin > floor {
		parts = append(parts, chars.Range{Start: chars.LineStart(c.Text, at-margin, floor)})
	}
	last := &parts[len(parts)-1]
	if at+margin > last.End {
		last.End = chars.LineEnd(c.Text, at+margin)
	}
	c.Parts[c.detector], c.HasParts = parts, true
	c.ResumeAt(last.End - margin)
}

// Offsets lead from positions in a decoded text back to the raw one. Its methods do nothing on nil.
type Offsets struct{ units []unit }

// unit is a place where the two texts differ. Between units they are the same, byte for byte.
type unit struct {
	rawStart, rawEnd, start, end int32
	spared                       bool
}

// Replaced notes, in order, that a raw range became a decoded one, which may be empty.
func (o *Offsets) Replaced(rawStart, rawEnd, start, end int) {
	if o != nil {
		o.units = append(o.units, unit{int32(rawStart), int32(rawEnd), int32(start), int32(end), false})
	}
}

// Spared is Replaced for a raw range that must stay even inside a finding, such as the frame around a stream's pieces.
func (o *Offsets) Spared(rawStart, rawEnd, start, end int) {
	if o != nil {
		o.Replaced(rawStart, rawEnd, start, end)
		o.units[len(o.units)-1].spared = true
	}
}

// Raw calls yield with the raw ranges that a decoded range came from.
func (o *Offsets) Raw(start, end int, yield func(start, end int)) {
	units := o.units
	first := sort.Search(len(units), func(i int) bool { return int(units[i].end) > start })
	shift := 0
	if first > 0 {
		shift = int(units[first-1].rawEnd - units[first-1].end)
	}
	from, to := start+shift, end+shift
	for _, u := range units[first:] {
		if int(u.start) >= end {
			break
		}
		if int(u.start) <= start {
			from = int(u.rawStart)
		}
		if u.spared {
			if from < int(u.rawStart) {
				yield(from, int(u.rawStart))
			}
			from = int(u.rawEnd)
		}
		to = int(u.rawEnd) + max(0, end-int(u.end))
	}
	if from < to {
		yield(from, to)
	}
}
