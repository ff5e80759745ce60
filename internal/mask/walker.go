package mask

import (
	"hash"
	"math"
	"strconv"
	"strings"
	"unsafe"

	"go.opentelemetry.io/collector/pdata/pcommon"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan"
)

// Walker visits every string in a value. It belongs to one goroutine.
type Walker struct {
	// Found counts findings until it is reset.
	Found Tally
	// Failures counts values that were hidden because masking them failed.
	Failures int

	masker    *Masker
	scanner   *scan.Scanner
	digest    hash.Hash
	number    [24]byte
	uncounted bool
}

// Classifier says what happens to an attribute. The treatment is used before the next call.
type Classifier interface {
	Treat(key string, value pcommon.Value) *Treatment
}

// Attributes masks every entry of a map, duplicate keys included.
func (w *Walker) Attributes(attrs pcommon.Map, classifier Classifier) {
	if attrs.Len() == 0 {
		return
	}
	attrs.RemoveIf(func(key string, value pcommon.Value) bool {
		t := classifier.Treat(key, value)
		if !t.Leaves(value) {
			w.Value(value, t)
		}
		return t.Action == Drop
	})
}

// Leaves reports, without scanning, that a value needs no work. False means that it may.
func (t *Treatment) Leaves(value pcommon.Value) bool {
	if t.Action > Keep {
		return false
	}
	switch value.Type() {
	case pcommon.ValueTypeStr:
		return t.knowsClean(value.Str())
	case pcommon.ValueTypeInt, pcommon.ValueTypeDouble:
		return !t.scansNumbers()
	default:
		return value.Type() == pcommon.ValueTypeBool
	}
}

func (t *Treatment) scansNumbers() bool { return t.Content || t.Mode.Field.IsSecret() }

// Value masks a value in place. One that is to be dropped is emptied, and the caller removes it.
func (w *Walker) Value(value pcommon.Value, t *Treatment) {
	defer func() {
		if recover() != nil {
			w.fail()
			value.SetStr(scan.Hidden)
		}
	}()
	switch {
	case t.Action == Drop:
		pcommon.NewValueEmpty().MoveTo(value)
	case t.Action == Replace:
		value.SetStr(scan.Hidden)
	case value.Type() == pcommon.ValueTypeStr:
		setIfChanged(value, w.text(value.Str(), t))
	default:
		w.structure(value, t)
	}
}

// Text masks a string that is no attribute's value. One that is to be dropped comes back empty.
func (w *Walker) Text(text string, t *Treatment) (masked string) {
	switch {
	case t.Action == Drop || text == "":
		return ""
	case t.Action == Replace:
		return scan.Hidden
	case t.knowsClean(text):
		return text
	}
	defer func() {
		if recover() != nil {
			w.fail()
			masked = scan.Hidden
		}
	}()
	return w.text(text, t)
}

// Copy is Text for a copy of a value. Its findings are not counted, since the original's were.
func (w *Walker) Copy(text string, t *Treatment) string {
	w.uncounted = true
	text = w.Text(text, t)
	w.uncounted = false
	return text
}

func (w *Walker) fail() {
	w.Failures++
	w.scanner = w.masker.detectors.NewScanner()
}

func (w *Walker) text(text string, t *Treatment) string {
	masked := text
	if t.Hide != 0 {
		masked = hideInText(masked, t.Hide, 0)
	}
	if t.Action == Scrub {
		masked = w.scrub(masked, t.Mode)
	}
	if t.MaxBytes > 0 && len(masked) > t.MaxBytes {
		masked = w.truncator(t).text(masked, t.MaxBytes, 0)
	}
	if text != "" && len(text) <= longestRemembered && masked == text {
		*t.remembered(text) = text
	}
	return masked
}

func (w *Walker) structure(value pcommon.Value, t *Treatment) {
	if value.Type() == pcommon.ValueTypeBytes && isText(value.Bytes()) {
		rewriteBytes(value, func(text string) string { return w.text(text, t) })
		return
	}
	if t.Hide != 0 || t.Action == Keep {
		CapDepth(value)
	}
	if t.Hide != 0 {
		hideInValue(valueNode{value}, t.Hide, 0)
	}
	if t.Action == Scrub {
		w.scrubValue(value, t, t.Mode, 1)
	}
	if t.MaxBytes > 0 {
		w.truncator(t).structure(value, t.MaxBytes)
	}
}

func (w *Walker) scrubValue(value pcommon.Value, t *Treatment, mode scan.Mode, level int) {
	switch value.Type() {
	case pcommon.ValueTypeStr:
		setIfChanged(value, w.scrub(value.Str(), mode))
	case pcommon.ValueTypeInt:
		w.scrubNumber(value, value.Int(), t, mode)
	case pcommon.ValueTypeDouble:
		// JavaScript has no other type for a large integer.
		if number := value.Double(); number == math.Trunc(number) && math.Abs(number) < 1<<53 {
			w.scrubNumber(value, int64(number), t, mode)
		}
	case pcommon.ValueTypeBytes:
		w.scrubBytes(value, mode)
	case pcommon.ValueTypeMap, pcommon.ValueTypeSlice:
		switch {
		case level > deepestLevel:
			value.SetStr(scan.Hidden)
		case value.Type() == pcommon.ValueTypeMap:
			w.scrubMap(value.Map(), t, mode, level)
		default:
			w.scrubSlice(value.Slice(), t, mode, level)
		}
	default:
	}
}

func (w *Walker) scrubNumber(value pcommon.Value, number int64, t *Treatment, mode scan.Mode) {
	const smallestSecret = 1000
	if number < smallestSecret || !t.Content && !mode.Field.IsSecret() {
		return
	}
	digits := strconv.AppendInt(w.number[:0], number, 10)
	// The view is only read: a replacement is built in a new string.
	if text := unsafe.String(&digits[0], len(digits)); len(w.scanner.Find(text, mode)) > 0 {
		value.SetStr(w.scrub(string(digits), mode))
	}
}

func (w *Walker) scrubSlice(slice pcommon.Slice, t *Treatment, mode scan.Mode, level int) {
	itemMode := mode
	for _, item := range slice.All() {
		// In a command line, --password names the next item, unless that is a flag too.
		flag := scan.FieldAfterFlag(item.Str())
		if strings.HasPrefix(item.Str(), "--") {
			itemMode = mode
		}
		w.scrubValue(item, t, itemMode, level+1)
		if itemMode = mode; flag.IsSecret() {
			itemMode.Field = flag
		}
	}
}

func (w *Walker) scrubMap(entries pcommon.Map, t *Treatment, mode scan.Mode, level int) {
	isImage, own := isImagePart(entries), mode.Field
	hasFindingInKey := false
	for key, value := range entries.All() {
		mode.Field = scan.FieldNamed(key)
		if key == "value" {
			mode.Field = pairField(entries, own)
		}
		if isImage {
			mode.Field = mode.Field.AsImage()
		}
		w.scrubValue(value, t, mode, level+1)
		mode.Field = scan.Field{}
		hasFindingInKey = hasFindingInKey || t.Content && len(w.scanner.Find(key, mode)) > 0
	}
	if hasFindingInKey {
		renameKeys(entries, func(key string) string { return w.scrub(key, mode) })
	}
}

// setIfChanged spares the allocation that SetStr makes.
func setIfChanged(value pcommon.Value, text string) {
	if text != value.Str() {
		value.SetStr(text)
	}
}
