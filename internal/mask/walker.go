package mask

import (
	"crypto/sha256"
	"hash"

	"go.opentelemetry.io/collector/pdata/pcommon"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan"
)

// Walker visits every string in a value. It belongs to one goroutine.
type Walker struct {
	// Masked and Counted hold the findings that were replaced, and those that were left, until the caller empties them.
	Masked, Counted Tally
	// Failures counts values that were hidden because masking them failed.
	Failures int

	all, masked, counted *search
	hmacKey              []byte

	phase phase
	// learns is off while no detector can learn a value, and owesCap is set when a cut was put off.
	learns, owesCap bool

	// masking and counting are the searches for the value at hand. The second can be nil.
	masking, counting *search
	// isCopy keeps the value's findings out of the tally, and leftFinding the value out of Clean.
	isCopy, leftFinding bool

	digest hash.Hash
	sum    [sha256.Size]byte
	number [24]byte
}

// NewWalker returns a walker for the goroutine that the scanners belong to.
func (m *Masker) NewWalker(scanners Scanners) *Walker {
	return &Walker{
		all: scanners.search(m.all), masked: scanners.search(m.masked), counted: scanners.search(m.counted),
		hmacKey: m.hmacKey, learns: m.all.detectors.Learns(),
	}
}

func (w *Walker) begin(t *Treatment) {
	masking, counting := w.masked, w.counted
	if w.leftFinding = false; t.Enforced || w.isCopy {
		masking, counting = w.all, nil
	}
	// Writing a pointer is costly while garbage is being collected.
	if w.masking != masking || w.counting != counting {
		w.masking, w.counting = masking, counting
	}
}

// Value masks a value in place, and notes in clean, unless that is nil, a text that needed no work.
// A value that is to be dropped is emptied, and the caller removes it.
func (w *Walker) Value(value pcommon.Value, t *Treatment, clean *Clean) {
	defer func() {
		if recover() != nil {
			w.fail()
			value.SetStr(scan.Hidden)
		}
	}()
	if w.phase == learning {
		w.learnFromHidden(value, t)
	}
	w.begin(t)
	switch {
	case t.Drops(value):
		pcommon.NewValueEmpty().MoveTo(value)
	case t.Action == Replace:
		value.SetStr(scan.Hidden)
	case t.Action == Hash:
		setIfChanged(value, w.hash(textToHash(value)))
	case value.Type() != pcommon.ValueTypeStr:
		w.structure(value, t)
	case !w.knows(value.Str(), clean):
		setIfChanged(value, w.text(value.Str(), t, clean))
	}
}

// Text is Value for a string that is no attribute's value. One that is to be dropped comes back empty.
func (w *Walker) Text(text string, t *Treatment, clean *Clean) (masked string) {
	switch {
	case t.Action == Drop || t.NumbersOnly || text == "":
		return ""
	case t.Action == Replace:
		return scan.Hidden
	case t.Action == Hash:
		return w.hash(text)
	case w.knows(text, clean):
		return text
	}
	defer func() {
		if recover() != nil {
			w.fail()
			masked = scan.Hidden
		}
	}()
	w.begin(t)
	return w.text(text, t, clean)
}

// Copy is Text for a copy of a value, which may go into a SIEM event and so is always enforced.
// Its findings are not counted, since the original's were.
func (w *Walker) Copy(text string, t *Treatment) string {
	w.isCopy = true
	text = w.Text(text, t, nil)
	w.isCopy = false
	return text
}

func (w *Walker) knows(text string, clean *Clean) bool {
	return clean != nil && clean.Has(text) && w.phase != carrying
}

func (w *Walker) fail() {
	w.Failures++
	w.isCopy = false
	w.all.restart()
	w.masked.restart()
	w.counted.restart()
}

func (w *Walker) text(text string, t *Treatment, clean *Clean) string {
	masked := text
	if t.Hide != 0 {
		masked = hideInText(masked, t.Hide, 0)
	}
	if t.Action == Scrub {
		masked = w.scrub(masked, t.Mode)
		if t.MatchFields != nil {
			masked = matchHider(t.MatchFields).inText(masked, 0)
		}
	}
	if t.MaxBytes > 0 && len(masked) > t.MaxBytes {
		if !w.capsNow() {
			return masked
		}
		masked = w.truncator(t).text(masked, t.MaxBytes, 0)
	}
	if masked == text && !w.leftFinding && w.phase != carrying {
		clean.add(text)
	}
	return masked
}

func (w *Walker) structure(value pcommon.Value, t *Treatment) {
	if value.Type() == pcommon.ValueTypeBytes && isText(value.Bytes()) {
		rewriteBytes(value, func(text string) string { return w.text(text, t, nil) })
		return
	}
	if t.Hide != 0 || t.Action == Keep {
		CapDepth(value)
	}
	if t.Hide != 0 {
		hideInValue(valueNode{value}, t.Hide, 0)
	}
	if t.Action == Scrub {
		w.scrubValue(value, t, place{Mode: t.Mode, level: 1, isStream: t.Stream, isSecretData: t.isSecretData})
		if t.MatchFields != nil {
			matchHider(t.MatchFields).visit(valueNode{value}, 0, 0)
		}
	}
	if t.MaxBytes > 0 && w.capsNow() {
		w.truncator(t).structure(value, t.MaxBytes)
	}
}

// setIfChanged spares the allocation that SetStr makes.
func setIfChanged(value pcommon.Value, text string) {
	if text != value.Str() {
		value.SetStr(text)
	}
}
