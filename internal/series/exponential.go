package series

import "go.opentelemetry.io/collector/pdata/pmetric"

// mostBuckets is the SDKs' default. Points that lie far apart get a coarser scale, not a huge list.
const mostBuckets = 160

type buckets = pmetric.ExponentialHistogramDataPointBuckets

// addExponential keeps the wider zero threshold, and leaves the other point's few buckets inside it where they are.
func addExponential(to, from pmetric.ExponentialHistogramDataPoint) {
	scale := int64(min(to.Scale(), from.Scale()))
	sides := func() [2]bucketPair {
		toShift, fromShift := int64(to.Scale())-scale, int64(from.Scale())-scale
		return [2]bucketPair{{{to.Positive(), toShift}, {from.Positive(), fromShift}}, {{to.Negative(), toShift}, {from.Negative(), fromShift}}}
	}
	for !sides()[0].fits() || !sides()[1].fits() {
		scale--
	}
	for _, side := range sides() {
		side.add()
	}
	to.SetScale(int32(scale))
	to.SetZeroCount(to.ZeroCount() + from.ZeroCount())
	to.SetZeroThreshold(max(to.ZeroThreshold(), from.ZeroThreshold()))
	addDistribution(to, from)
}

// bucketPair is one side of two points, each with the steps by which its scale goes down. A step halves every index.
type bucketPair [2]struct {
	buckets
	shift int64
}

// extent returns the first index in use and the number of buckets from there on.
func (p bucketPair) extent() (first, length int64) {
	last, isEmpty := int64(0), true
	for _, b := range p {
		if size := int64(b.BucketCounts().Len()); size > 0 {
			low, high := int64(b.Offset())>>b.shift, (int64(b.Offset())+size-1)>>b.shift
			if isEmpty {
				first, last, isEmpty = low, high, false
			}
			first, last = min(first, low), max(last, high)
		}
	}
	if isEmpty {
		return 0, 0
	}
	return first, last - first + 1
}

func (p bucketPair) fits() bool {
	_, length := p.extent()
	return length <= int64(max(mostBuckets, p[0].BucketCounts().Len(), p[1].BucketCounts().Len()))
}

// add writes the sum into the first of the pair.
func (p bucketPair) add() {
	first, length := p.extent()
	counts := make([]uint64, length)
	for _, b := range p {
		for i, count := range b.BucketCounts().All() {
			counts[(int64(b.Offset())+int64(i))>>b.shift-first] += count
		}
	}
	p[0].SetOffset(int32(first))
	p[0].BucketCounts().FromRaw(counts)
}
