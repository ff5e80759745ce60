package mask

import (
	"math"
	"slices"
	"strconv"
	"unsafe"

	"go.opentelemetry.io/collector/pdata/pcommon"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan"
)

// place is what the walk knows of where a nested value stands.
type place struct {
	scan.Mode
	level int
	// isStream is set under a name that says so.
	isStream bool
	// isSecretData is set on the data of a Kubernetes Secret, whose every entry is one.
	isSecretData bool
}

func (w *Walker) scrubValue(value pcommon.Value, t *Treatment, at place) {
	switch value.Type() {
	case pcommon.ValueTypeStr:
		setIfChanged(value, w.scrub(value.Str(), at.Mode))
	case pcommon.ValueTypeInt:
		w.scrubNumber(value, value.Int(), t, at.Mode)
	case pcommon.ValueTypeDouble:
		// JavaScript has no other type for a large integer.
		if number := value.Double(); number == math.Trunc(number) && math.Abs(number) < 1<<53 {
			w.scrubNumber(value, int64(number), t, at.Mode)
		}
	case pcommon.ValueTypeBytes:
		w.scrubBytes(value, at.Mode)
	case pcommon.ValueTypeMap, pcommon.ValueTypeSlice:
		switch {
		case at.level > deepestLevel:
			value.SetStr(scan.Hidden)
		case value.Type() == pcommon.ValueTypeMap:
			w.scrubMap(value.Map(), t, at)
		default:
			w.scrubSlice(value.Slice(), t, at)
		}
	default:
	}
}

func (w *Walker) scrubNumber(value pcommon.Value, number int64, t *Treatment, mode scan.Mode) {
	// Under a telling name three digits can be a card's security code.
	const smallestNamed, smallestUnnamed = 100, 1000
	if number < smallestNamed || !t.scansNumbers(mode.Field) && w.phase != carrying || number < smallestUnnamed && !mode.Field.NamesValue() {
		return
	}
	digits := strconv.AppendInt(w.number[:0], number, 10)
	if w.learns {
		// A scanner may keep what it learns, so it gets no view of a buffer.
		digits = slices.Clone(digits)
	}
	// The view is only read: a replacement is built in a new string.
	if text := unsafe.String(&digits[0], len(digits)); len(w.find(w.all, text, mode)) > 0 {
		if scrubbed := w.scrub(string(digits), mode); scrubbed != text {
			value.SetStr(scrubbed)
		}
	}
}

func (w *Walker) scrubSlice(slice pcommon.Slice, t *Treatment, at place) {
	if slice.Len() > 1 && (at.isStream && !at.Field.IsSecret() || holdsChunks(slice, t.Content)) {
		w.scrubListedStream(slice, at.Mode)
	}
	var command scan.Command
	tuple := tupleField(slice, at.level)
	for i, item := range slice.All() {
		inner := place{Mode: at.Mode, level: at.level + 1}
		if argument := command.Next(item.Str()); argument.IsSecret() {
			inner.Field = argument
		} else if i == 1 && tuple.IsSecret() {
			inner.Field = tuple
		}
		w.scrubValue(item, t, inner)
	}
}

func (w *Walker) scrubMap(entries pcommon.Map, t *Treatment, at place) {
	about := describeMap(entries)
	keyMode := scan.Mode{SecretsOnly: at.SecretsOnly, MaxImage: at.MaxImage}
	hasFindingInKey := false
	for key, value := range entries.All() {
		inner := place{Mode: at.Mode, level: at.level + 1}
		inner.Field = about.fieldOf(key, at)
		inner.isSecretData = about.isSecretManifest && holdsManifestData(key)
		inner.isStream = value.Type() == pcommon.ValueTypeSlice && NamesStream(key)
		w.scrubValue(value, t, inner)
		hasFindingInKey = hasFindingInKey || len(w.findInName(w.all, key, keyMode, t.Content)) > 0
	}
	if hasFindingInKey {
		RenameKeys(entries, func(key string) string { return w.scrubName(key, keyMode, t.Content) })
	}
}
