package mask

import (
	"slices"

	"go.opentelemetry.io/collector/pdata/pcommon"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan"
)

// phase is how far a walker is with one span or record. A value learnt from a personal field is masked in all
// of it, earlier attributes too, so it is walked twice. Where nothing can be learnt the phase is always idle.
type phase uint8

const (
	idle phase = iota
	// learning is the usual walk, with caps put off: a cut could leave half of a name that is learnt later.
	learning
	// carrying is the second walk, which finds only learnt values.
	carrying
	// carried lasts until Forget, so that copies lose learnt values too.
	carried
)

// Learn starts the first walk of a span or record.
func (w *Walker) Learn() {
	if w.learns {
		w.phase = learning
	}
}

// Carry ends the first walk, and reports whether a second one is needed. EndCarrying ends that.
func (w *Walker) Carry() bool {
	if w.phase != learning {
		return false
	}
	if w.phase = idle; w.owesCap || w.all.HasLearnt() || w.masked.HasLearnt() {
		w.phase = carrying
	}
	return w.phase == carrying
}

// Carrying reports that this is the second walk, in which no value is known to be clean.
func (w *Walker) Carrying() bool { return w.phase == carrying }

// EndCarrying ends the second walk.
func (w *Walker) EndCarrying() { w.phase = carried }

// Forget drops what was learnt, so that it is masked nowhere else.
func (w *Walker) Forget() {
	if !w.learns {
		return
	}
	w.phase, w.owesCap = idle, false
	for _, s := range []*search{w.all, w.masked, w.counted} {
		if s != nil {
			s.Forget()
		}
	}
}

// find returns what this walk is to mask.
func (w *Walker) find(s *search, text string, mode scan.Mode) []scan.Finding {
	if w.phase == carrying {
		return s.FindLearnt(text, mode)
	}
	return s.Find(text, mode)
}

// findUncounted leaves out, on the second walk, what the first has counted and left in place.
func (w *Walker) findUncounted(text string, mode scan.Mode) []scan.Finding {
	found := w.find(w.counting, text, mode)
	if w.phase != carrying || len(found) == 0 {
		return found
	}
	found = slices.Clone(found)
	counted := w.counting.Find(text, mode)
	return slices.DeleteFunc(found, func(f scan.Finding) bool {
		for len(counted) > 0 && counted[0].End <= f.Start {
			counted = counted[1:]
		}
		return len(counted) > 0 && counted[0].Start < f.End
	})
}

// teachOthers shows a text to the searches that do not mask it, since each scanner learns for itself.
func (w *Walker) teachOthers(text string, mode scan.Mode) {
	for _, s := range []*search{w.all, w.masked, w.counted} {
		if s != w.masking && s != w.counting {
			s.Find(text, mode)
		}
	}
}

// learnFromHidden reads a value of which the treatment hides a part or all, since the rest of the span can repeat it.
func (w *Walker) learnFromHidden(value pcommon.Value, t *Treatment) {
	if t.Action <= Keep && t.Hide == 0 && !t.NumbersOnly {
		return
	}
	CapDepth(value)
	scratch := pcommon.NewValueEmpty()
	value.CopyTo(scratch)
	w.isCopy = true
	w.begin(t)
	w.scrubValue(scratch, t, place{Mode: t.Mode, level: 1})
	w.isCopy = false
}

// capsNow reports whether a value that is too long is cut on this walk.
func (w *Walker) capsNow() bool {
	w.owesCap = w.owesCap || w.phase == learning
	return w.phase != learning
}
