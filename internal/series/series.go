// Package series merges the data points of a batch whose series have become one, as they do when masking takes a label away.
// A backend would reject such points as duplicates, or keep only one of them.
package series

import (
	"hash/maphash"
	"iter"
	"math"

	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.opentelemetry.io/collector/pdata/pmetric"
)

// Point is a data point of any type.
type Point interface {
	Attributes() pcommon.Map
	StartTimestamp() pcommon.Timestamp
	SetStartTimestamp(pcommon.Timestamp)
	Timestamp() pcommon.Timestamp
	SetTimestamp(pcommon.Timestamp)
	Flags() pmetric.DataPointFlags
}

// Points yields a metric's data points.
func Points(metric pmetric.Metric) iter.Seq[Point] {
	return func(yield func(Point) bool) {
		going := true
		removePoints(metric, func(point Point) bool {
			going = going && yield(point)
			return false
		})
	}
}

// removePoints returns how many points are left.
func removePoints(metric pmetric.Metric, remove func(Point) bool) int {
	switch metric.Type() {
	case pmetric.MetricTypeGauge:
		return removeFrom(metric.Gauge().DataPoints(), remove)
	case pmetric.MetricTypeSum:
		return removeFrom(metric.Sum().DataPoints(), remove)
	case pmetric.MetricTypeHistogram:
		return removeFrom(metric.Histogram().DataPoints(), remove)
	case pmetric.MetricTypeExponentialHistogram:
		return removeFrom(metric.ExponentialHistogram().DataPoints(), remove)
	case pmetric.MetricTypeSummary:
		return removeFrom(metric.Summary().DataPoints(), remove)
	default:
		return 0
	}
}

type pointSlice[P Point] interface {
	RemoveIf(func(P) bool)
	Len() int
}

func removeFrom[P Point](points pointSlice[P], remove func(Point) bool) int {
	points.RemoveIf(func(point P) bool { return remove(point) })
	return points.Len()
}

// ID is a hash of all that names a series. Its seed is random, so no sender can make two series collide.
type ID uint64

var seed = maphash.MakeSeed()

// Identify returns the series of each point, in the order of the batch.
func Identify(batch pmetric.Metrics) []ID {
	ids := make([]ID, 0, batch.DataPointCount())
	for _, resource := range batch.ResourceMetrics().All() {
		ofResource := hashMap(resource.Resource().Attributes())
		for _, scope := range resource.ScopeMetrics().All() {
			ofScope := hashOf(scope.Scope().Name(), scope.Scope().Version(), ofResource, hashMap(scope.Scope().Attributes()))
			for _, metric := range scope.Metrics().All() {
				ofMetric := hashOf(metric.Name(), metric.Unit(), ofScope, aggregation(metric))
				for point := range Points(metric) {
					ids = append(ids, ID(combine(ofMetric, hashMap(point.Attributes()))))
				}
			}
		}
	}
	return ids
}

// aggregation tells apart the metrics of one name whose points cannot be added.
func aggregation(metric pmetric.Metric) uint64 {
	temporality, isMonotonic := pmetric.AggregationTemporalityUnspecified, false
	switch metric.Type() {
	case pmetric.MetricTypeSum:
		temporality, isMonotonic = metric.Sum().AggregationTemporality(), metric.Sum().IsMonotonic()
	case pmetric.MetricTypeHistogram:
		temporality = metric.Histogram().AggregationTemporality()
	case pmetric.MetricTypeExponentialHistogram:
		temporality = metric.ExponentialHistogram().AggregationTemporality()
	default:
	}
	return combine(uint64(metric.Type())<<32|uint64(uint32(temporality)), maphash.Comparable(seed, isMonotonic))
}

func combine(a, b uint64) uint64 { return maphash.Comparable(seed, [2]uint64{a, b}) }

func hashOf(name, detail string, parent, rest uint64) uint64 {
	return maphash.Comparable(seed, [4]uint64{maphash.String(seed, name), maphash.String(seed, detail), parent, rest})
}

// hashMap does not depend on the order of the entries.
func hashMap(attrs pcommon.Map) (sum uint64) {
	for key, value := range attrs.All() {
		sum += combine(maphash.String(seed, key), hashValue(value))
	}
	return sum
}

func hashValue(value pcommon.Value) (hash uint64) {
	switch value.Type() {
	case pcommon.ValueTypeStr:
		return maphash.String(seed, value.Str())
	case pcommon.ValueTypeInt:
		hash = uint64(value.Int())
	case pcommon.ValueTypeDouble:
		hash = math.Float64bits(value.Double())
	case pcommon.ValueTypeMap:
		hash = hashMap(value.Map())
	case pcommon.ValueTypeSlice:
		for _, item := range value.Slice().All() {
			hash = combine(hash, hashValue(item))
		}
	default:
		hash = maphash.String(seed, value.AsString())
	}
	return combine(uint64(value.Type()), hash)
}
