package processor

import (
	"slices"

	"go.opentelemetry.io/collector/pdata/pcommon"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/mask"
)

// noteFindings sums up, on the subject, what was replaced in it and what was only counted. It ends the work on the subject.
func (s *subject) noteFindings() {
	if len(s.walker.Masked)+len(s.walker.Counted) > 0 {
		s.writeFindings()
	}
	s.walker.Forget()
}

func (s *subject) writeFindings() {
	if tally := s.walker.Masked; len(tally) > 0 {
		writeSummary(s.Attrs, decision.KeyMaskedCount, decision.KeyMaskedTypes, tally, func(earlier, now int64) int64 { return earlier + now })
	}
	// What an earlier processor left is found again, and so is not added twice.
	if tally := s.walker.Counted; len(tally) > 0 {
		writeSummary(s.Attrs, decision.KeyFoundCount, decision.KeyFoundTypes, tally, func(earlier, now int64) int64 { return max(earlier, now) })
	}
	s.collectFindings()
}

func writeSummary(attrs pcommon.Map, countKey, typesKey string, tally mask.Tally, combine func(earlier, now int64) int64) {
	var earlier, now int64
	types := make([]string, 0, 8)
	if count, ok := attrs.Get(countKey); ok {
		earlier = max(0, count.Int())
	}
	if names, ok := attrs.Get(typesKey); ok && names.Type() == pcommon.ValueTypeSlice {
		for _, name := range names.Slice().All() {
			if name.Str() != "" {
				types = append(types, name.Str())
			}
		}
	}
	for _, count := range tally {
		now, types = now+count.Findings, append(types, count.Name)
	}
	slices.Sort(types)
	attrs.EnsureCapacity(attrs.Len() + 2)
	attrs.PutInt(countKey, combine(earlier, now))
	list := attrs.PutEmptySlice(typesKey)
	list.EnsureCapacity(len(types))
	for _, name := range slices.Compact(types) {
		list.AppendEmpty().SetStr(name)
	}
}

// collectFindings moves the walker's counts to the batch's, and leaves it ready for another subject.
func (t *tenant) collectFindings() {
	for _, count := range t.walker.Masked {
		t.counts.masked[count.Name] += count.Findings
	}
	for _, count := range t.walker.Counted {
		t.counts.counted[count.Name] += count.Findings
	}
	t.walker.Masked, t.walker.Counted = t.walker.Masked[:0], t.walker.Counted[:0]
	t.walker.Forget()
}
