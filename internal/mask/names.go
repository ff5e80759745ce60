package mask

import (
	"slices"
	"strconv"

	"go.opentelemetry.io/collector/pdata/pcommon"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan"
)

// HasFindingInName reports whether the name of an attribute holds a secret or personal data.
func (w *Walker) HasFindingInName(name string) (has bool) {
	defer func() {
		if recover() != nil {
			w.fail()
			has = true
		}
	}()
	return len(withoutPatterns(w.all.Find(name, nameMode))) > 0
}

// Name masks the name of an attribute or a metric.
func (w *Walker) Name(name string) (masked string) {
	defer func() {
		if recover() != nil {
			w.fail()
			masked = scan.Hidden
		}
	}()
	w.begin(&Treatment{})
	return w.scrubName(name, nameMode, false)
}

var nameMode = scan.Mode{MaxImage: longestRemembered}

// findInName leaves users' patterns out, unless the name is content: they are written
// for values, and one that happens to match a name would take an attribute from its readers.
func (w *Walker) findInName(s *search, name string, mode scan.Mode, isContent bool) []scan.Finding {
	found := w.find(s, name, mode)
	if isContent || len(found) == 0 {
		return found
	}
	return withoutPatterns(found)
}

func withoutPatterns(found []scan.Finding) []scan.Finding {
	return slices.DeleteFunc(found, func(f scan.Finding) bool { return scan.IsPattern(f.Kind) })
}

func (w *Walker) scrubName(name string, mode scan.Mode, isContent bool) string {
	if found := w.findInName(w.masking, name, mode, isContent); len(found) > 0 {
		name = w.scrubFindings(name, found)
	}
	if w.counting != nil {
		w.count(w.findInName(w.counting, name, mode, isContent))
	}
	return name
}

// RenameKeys keeps every value: keys that become equal are numbered, as in "[REDACTED:email]#2".
func RenameKeys(entries pcommon.Map, rename func(string) string) {
	values := make(map[string]pcommon.Value, entries.Len())
	copies := map[string]int{}
	order := make([]string, 0, entries.Len())
	for key, value := range entries.All() {
		renamed := rename(key)
		key = renamed
		for _, taken := values[key]; taken; _, taken = values[key] {
			copies[renamed]++
			key = renamed + "#" + strconv.Itoa(copies[renamed]+1)
		}
		values[key], order = value, append(order, key)
	}
	renamed := emptyEntries(order)
	for key, value := range renamed.All() {
		values[key].MoveTo(value)
	}
	renamed.MoveTo(entries)
}

func emptyEntries(keys []string) pcommon.Map {
	entries := pcommon.NewMap()
	if len(keys) <= largestOrderedMap {
		for _, key := range keys {
			entries.PutEmpty(key)
		}
		return entries
	}
	raw := make(map[string]any, len(keys))
	for _, key := range keys {
		raw[key] = nil
	}
	// FromRaw fails only on a value of an unknown type.
	_ = entries.FromRaw(raw)
	return entries
}
