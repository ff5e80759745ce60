package diff

import (
	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.opentelemetry.io/collector/pdata/pmetric"

	"github.com/otel-guardrail/guardrailprocessor/cmd/guardrail-preview/internal/input"
)

type label struct{ key, value string }

// labels holds the distinct attributes of a metric's points and exemplars. Points
// cannot be compared one by one, since those that masking makes equal are merged.
type labels struct {
	points  int
	inOrder []label
	has     map[label]bool
	hasKey  map[string]bool
}

func labelsOf(metric pmetric.Metric) labels {
	all := labels{has: map[label]bool{}, hasKey: map[string]bool{}}
	all.points = input.VisitPoints(metric, func(attrs pcommon.Map) {
		for key, value := range attrs.All() {
			if l := (label{key, TextOf(value)}); !all.has[l] {
				all.inOrder, all.has[l], all.hasKey[key] = append(all.inOrder, l), true, true
			}
		}
	})
	return all
}

// labels cannot tell which of a key's values became which, so a masked label has no Before.
func (c *comparison) labels(before, after labels) {
	for _, l := range after.inOrder {
		if !before.has[l] {
			c.changes = append(c.changes, Change{Fate: Masked, Key: l.key, After: l.value})
		} else if c.listsKept {
			c.changes = append(c.changes, Change{Fate: Kept, Key: l.key, After: l.value})
		}
	}
	for _, l := range before.inOrder {
		if !after.hasKey[l.key] && !after.hasKey[c.scrub(l.key)] {
			c.changes = append(c.changes, Change{Fate: Dropped, Key: c.scrub(l.key), Before: l.value})
		}
	}
}
