package processor

import (
	"slices"

	"go.opentelemetry.io/collector/pdata/pcommon"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
)

// noteFindings adds what was replaced in the subject to its guardrail.masked.*.
func (w *worker) noteFindings() {
	if len(w.walker.Found.Kinds) > 0 {
		w.writeFindings()
	}
}

func (w *worker) writeFindings() {
	attrs, found := w.subject.attrs, &w.walker.Found
	var count int64
	types := make([]string, 0, 8)
	if earlier, ok := attrs.Get(decision.KeyMaskedCount); ok {
		count = max(0, earlier.Int())
	}
	if earlier, ok := attrs.Get(decision.KeyMaskedTypes); ok && earlier.Type() == pcommon.ValueTypeSlice {
		for _, name := range earlier.Slice().All() {
			if name.Str() != "" {
				types = append(types, name.Str())
			}
		}
	}
	for _, kind := range found.Kinds {
		count, types = count+found.Counts[kind], append(types, w.masker.Names()[kind])
	}
	slices.Sort(types)
	attrs.EnsureCapacity(attrs.Len() + 2)
	attrs.PutInt(decision.KeyMaskedCount, count)
	list := attrs.PutEmptySlice(decision.KeyMaskedTypes)
	for _, name := range slices.Compact(types) {
		list.AppendEmpty().SetStr(name)
	}
	w.collectFindings()
}

// collectFindings moves the walker's count to the batch's.
func (w *worker) collectFindings() {
	found := &w.walker.Found
	for _, kind := range found.Kinds {
		w.counts.findings[kind] += found.Counts[kind]
	}
	found.Reset()
}
