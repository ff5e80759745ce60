package series

import (
	"slices"

	"go.opentelemetry.io/collector/pdata/pmetric"
)

// add merges one point into another of the same type.
func add(kind pmetric.MetricType, to, from Point) {
	if from.Flags().NoRecordedValue() {
		return
	}
	start, end := min(to.StartTimestamp(), from.StartTimestamp()), max(to.Timestamp(), from.Timestamp())
	if start == 0 {
		start = max(to.StartTimestamp(), from.StartTimestamp())
	}
	// A gauge has no sum: as in an SDK's view that drops a label, the last reading stands.
	replaces := to.Flags().NoRecordedValue() || kind == pmetric.MetricTypeGauge && from.Timestamp() >= to.Timestamp()
	switch to := to.(type) {
	case pmetric.NumberDataPoint:
		if replaces || kind == pmetric.MetricTypeSum {
			addOrReplace(to, from, replaces, addNumber)
		}
	case pmetric.HistogramDataPoint:
		addOrReplace(to, from, replaces, addHistogram)
	case pmetric.ExponentialHistogramDataPoint:
		addOrReplace(to, from, replaces, addExponential)
	case pmetric.SummaryDataPoint:
		addOrReplace(to, from, replaces, addSummary)
	}
	to.SetStartTimestamp(start)
	to.SetTimestamp(end)
}

func addOrReplace[P interface{ CopyTo(P) }](to P, from Point, replaces bool, add func(to, from P)) {
	if replaces {
		from.(P).CopyTo(to)
	} else {
		add(to, from.(P))
	}
}

func addNumber(to, from pmetric.NumberDataPoint) {
	if to.ValueType() == pmetric.NumberDataPointValueTypeDouble || from.ValueType() == pmetric.NumberDataPointValueTypeDouble {
		// Of a point's two values, the one that it does not have reads as 0.
		to.SetDoubleValue(to.DoubleValue() + float64(to.IntValue()) + from.DoubleValue() + float64(from.IntValue()))
	} else {
		to.SetIntValue(to.IntValue() + from.IntValue())
	}
	from.Exemplars().MoveAndAppendTo(to.Exemplars())
}

// addSummary loses the quantiles, which cannot be added.
func addSummary(to, from pmetric.SummaryDataPoint) {
	to.SetCount(to.Count() + from.Count())
	to.SetSum(to.Sum() + from.Sum())
	to.QuantileValues().RemoveIf(func(pmetric.SummaryDataPointValueAtQuantile) bool { return true })
}

// distribution is what both kinds of histogram have.
type distribution interface {
	Count() uint64
	SetCount(uint64)
	Sum() float64
	SetSum(float64)
	HasSum() bool
	RemoveSum()
	Min() float64
	SetMin(float64)
	HasMin() bool
	RemoveMin()
	Max() float64
	SetMax(float64)
	HasMax() bool
	RemoveMax()
	Exemplars() pmetric.ExemplarSlice
}

func addDistribution(to, from distribution) {
	from.Exemplars().MoveAndAppendTo(to.Exemplars())
	if from.Count() == 0 {
		return
	}
	// A figure is known only if each point that has measurements knows it.
	join := func(toHas, fromHas bool, both, fromAlone float64, set func(float64), remove func()) {
		switch {
		case fromHas && to.Count() == 0:
			set(fromAlone)
		case fromHas && toHas:
			set(both)
		default:
			remove()
		}
	}
	join(to.HasSum(), from.HasSum(), to.Sum()+from.Sum(), from.Sum(), to.SetSum, to.RemoveSum)
	join(to.HasMin(), from.HasMin(), min(to.Min(), from.Min()), from.Min(), to.SetMin, to.RemoveMin)
	join(to.HasMax(), from.HasMax(), max(to.Max(), from.Max()), from.Max(), to.SetMax, to.RemoveMax)
	to.SetCount(to.Count() + from.Count())
}

// addHistogram keeps the bounds that both points have, which is exact.
func addHistogram(to, from pmetric.HistogramDataPoint) {
	others := from.ExplicitBounds().AsRaw()
	bounds := slices.DeleteFunc(to.ExplicitBounds().AsRaw(), func(bound float64) bool {
		_, isShared := slices.BinarySearch(others, bound)
		return !isShared
	})
	counts := make([]uint64, len(bounds)+1)
	for _, point := range []pmetric.HistogramDataPoint{to, from} {
		if point.BucketCounts().Len() == 0 {
			counts[len(bounds)] += point.Count()
		}
		for i, count := range point.BucketCounts().All() {
			bucket := len(bounds)
			if i < point.ExplicitBounds().Len() {
				bucket, _ = slices.BinarySearch(bounds, point.ExplicitBounds().At(i))
			}
			counts[bucket] += count
		}
	}
	to.ExplicitBounds().FromRaw(bounds)
	to.BucketCounts().FromRaw(counts)
	addDistribution(to, from)
}
