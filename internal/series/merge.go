package series

import (
	"slices"

	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.opentelemetry.io/collector/pdata/pmetric"
)

// Merge adds up the points that were of different series when Identify returned before, and are of one now.
// The batch must still hold the same points in the same order.
func Merge(batch pmetric.Metrics, before []ID) {
	after := Identify(batch)
	if slices.Equal(before, after) {
		return
	}
	m := merger{before: before, after: after, repeats: map[ID]bool{}, targets: map[moment]Point{}, taken: map[moment]bool{}}
	seen := make(map[ID]bool, len(before))
	for i, id := range before {
		if seen[id] {
			m.repeats[after[i]] = true
		}
		seen[id] = true
	}
	// What the merge empties goes, and what came empty stays.
	batch.ResourceMetrics().RemoveIf(func(resource pmetric.ResourceMetrics) bool {
		return empties(resource.ScopeMetrics(), func(scope pmetric.ScopeMetrics) bool {
			return empties(scope.Metrics(), func(metric pmetric.Metric) bool {
				first := m.position
				return removePoints(metric, func(point Point) bool { return m.absorbs(metric.Type(), point) }) == 0 && m.position > first
			})
		})
	})
}

func empties[S interface {
	RemoveIf(func(T) bool)
	Len() int
}, T any](items S, remove func(T) bool) bool {
	had := items.Len()
	items.RemoveIf(remove)
	return had > 0 && items.Len() == 0
}

type merger struct {
	before, after []ID
	position      int
	// repeats holds the series of which the batch has several readings. Only their points of one time belong together.
	repeats map[ID]bool
	// targets holds the first point of each new series, and taken the old ones that are in it.
	targets map[moment]Point
	taken   map[moment]bool
}

type moment struct {
	series ID
	time   pcommon.Timestamp
}

// absorbs reports whether the next point has gone into an earlier one.
func (m *merger) absorbs(kind pmetric.MetricType, point Point) bool {
	old, now := moment{series: m.before[m.position]}, moment{series: m.after[m.position]}
	m.position++
	if m.repeats[now.series] {
		old.time, now.time = point.Timestamp(), point.Timestamp()
	}
	// A point that was sent twice would count twice.
	if m.taken[old] {
		return false
	}
	m.taken[old] = true
	target, ok := m.targets[now]
	if !ok {
		m.targets[now] = point
		return false
	}
	add(kind, target, point)
	return true
}
