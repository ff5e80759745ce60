package series

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/pdata/pmetric"
)

// parse reads resources in OTLP/JSON, where "A" and "B" stand for the attributes of two users.
func parse(t *testing.T, resources ...string) pmetric.Metrics {
	user := func(name string) string {
		return `"attributes":[{"key":"user","value":{"stringValue":"` + name + `"}}]`
	}
	text := strings.NewReplacer(`"A"`, user("a"), `"B"`, user("b")).Replace(`{"resourceMetrics":[` + strings.Join(resources, ",") + `]}`)
	batch, err := (&pmetric.JSONUnmarshaler{}).UnmarshalMetrics([]byte(text))
	require.NoError(t, err)
	return batch
}

func resource(attributes, kind, points string) string {
	return `{"resource":{` + attributes + `},"scopeMetrics":[{"metrics":[{"name":"m","` + kind + `":{"dataPoints":[` + points + `]}}]}]}`
}

func expectMerge(t *testing.T, batch, want pmetric.Metrics) {
	t.Helper()
	before := Identify(batch)
	for _, resource := range batch.ResourceMetrics().All() {
		resource.Resource().Attributes().Remove("user")
		for point := range Points(resource.ScopeMetrics().At(0).Metrics().At(0)) {
			point.Attributes().Remove("user")
		}
	}
	Merge(batch, before)
	got, _ := (&pmetric.JSONMarshaler{}).MarshalMetrics(batch)
	wanted, _ := (&pmetric.JSONMarshaler{}).MarshalMetrics(want)
	assert.JSONEq(t, string(wanted), string(got))
}

func TestPointsThatBecomeEqual(t *testing.T) {
	f := func(kind, points, want string) {
		t.Helper()
		expectMerge(t, parse(t, resource("", kind, points)), parse(t, resource("", kind, want)))
	}
	f("sum", `{"A","asInt":2,"startTimeUnixNano":5,"timeUnixNano":8},{"B","asInt":3,"startTimeUnixNano":4,"timeUnixNano":9}`, `{"asInt":5,"startTimeUnixNano":4,"timeUnixNano":9}`)
	f("sum", `{"A","asInt":2},{"asDouble":0.5}`, `{"asDouble":2.5}`)
	f("sum", `{"A","flags":1},{"B","asInt":3}`, `{"asInt":3}`)
	f("gauge", `{"A","asInt":2,"timeUnixNano":9},{"B","asInt":3,"timeUnixNano":8}`, `{"asInt":2,"timeUnixNano":9}`)
	f("summary", `{"A","count":1,"sum":2,"quantileValues":[{"quantile":1,"value":2}]},{"B","count":2,"sum":3}`, `{"count":3,"sum":5}`)
	f("histogram", `{"A","count":3,"sum":9,"min":1,"max":7,"explicitBounds":[1,5],"bucketCounts":[1,1,1]},{"B","count":7,"sum":30,"min":0,"explicitBounds":[5,9],"bucketCounts":[1,2,4]}`,
		`{"count":10,"sum":39,"min":0,"explicitBounds":[5],"bucketCounts":[3,7]}`)
	f("exponentialHistogram", `{"A","count":8,"zeroCount":1,"scale":1,"positive":{"offset":-1,"bucketCounts":[1,2,4]}},{"B","count":9,"scale":0,"positive":{"offset":1,"bucketCounts":[8]},"negative":{"bucketCounts":[1]}}`,
		`{"count":17,"zeroCount":1,"positive":{"offset":-1,"bucketCounts":[1,6,8]},"negative":{"bucketCounts":[1]}}`)

	// Readings of two times stay two, and a point that was sent twice is not doubled.
	f("sum", `{"A","asInt":1,"timeUnixNano":1},{"A","asInt":2,"timeUnixNano":2},{"B","asInt":10,"timeUnixNano":2}`, `{"asInt":1,"timeUnixNano":1},{"asInt":12,"timeUnixNano":2}`)
	f("sum", `{"A","asInt":1},{"A","asInt":1}`, `{"asInt":1},{"asInt":1}`)
}

func TestResourcesThatBecomeEqual(t *testing.T) {
	gauge := resource("", "gauge", `{"asInt":7}`)
	expectMerge(t, parse(t, resource(`"A"`, "sum", `{"asInt":1}`), gauge, resource(`"B"`, "sum", `{"asInt":2}`), resource("", "sum", "")),
		parse(t, resource("", "sum", `{"asInt":3}`), gauge, resource("", "sum", "")))
}

func TestBucketsFarApartGetACoarserScale(t *testing.T) {
	to, from := pmetric.NewExponentialHistogramDataPoint(), pmetric.NewExponentialHistogramDataPoint()
	to.Positive().SetOffset(-1 << 31)
	from.Positive().SetOffset(1<<31 - 1)
	to.Positive().BucketCounts().Append(1)
	from.Positive().BucketCounts().Append(2)
	addExponential(to, from)
	counts := to.Positive().BucketCounts().AsRaw()
	assert.Equal(t, []uint64{1, 2}, []uint64{counts[0], counts[len(counts)-1]})
	assert.LessOrEqual(t, len(counts), mostBuckets)
}
