package processor

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/pdata/pmetric"
)

// tokensBy processes a counter with a point of value 1 for each set of labels, twice.
func tokensBy(t *testing.T, yaml string, labels ...attrs) (pmetric.ResourceMetrics, pmetric.NumberDataPointSlice) {
	t.Helper()
	batch := pmetric.NewMetrics()
	resource := batch.ResourceMetrics().AppendEmpty()
	require.NoError(t, resource.Resource().Attributes().FromRaw(attrs{"service.name": "shop", "owner": mail}))
	metric := resource.ScopeMetrics().AppendEmpty().Metrics().AppendEmpty()
	metric.SetName("tokens")
	points := metric.SetEmptySum().DataPoints()
	for _, raw := range labels {
		point := points.AppendEmpty()
		point.SetIntValue(1)
		require.NoError(t, point.Attributes().FromRaw(raw))
		point.Exemplars().AppendEmpty().FilteredAttributes().PutStr("note", mail)
	}
	p, again := configured(t, yaml), pmetric.NewMetrics()
	_, err := p.ProcessMetrics(t.Context(), batch)
	require.NoError(t, err)
	batch.CopyTo(again)
	_, err = p.ProcessMetrics(t.Context(), again)
	require.NoError(t, err)
	first, _ := (&pmetric.JSONMarshaler{}).MarshalMetrics(batch)
	second, _ := (&pmetric.JSONMarshaler{}).MarshalMetrics(again)
	require.Equal(t, string(first), string(second), "second pass")
	return resource, points
}

func TestMetricsAreMaskedAndEqualPointsMerged(t *testing.T) {
	resource, points := tokensBy(t, "", attrs{"to": mail}, attrs{"to": "nobody"}, attrs{"to": "hi omar@example.org"})
	require.Equal(t, 2, points.Len())
	assert.Equal(t, attrs{"to": masked}, points.At(0).Attributes().AsRaw())
	assert.Equal(t, []int64{2, 1}, []int64{points.At(0).IntValue(), points.At(1).IntValue()})
	assert.Equal(t, attrs{"note": masked}, points.At(0).Exemplars().At(1).FilteredAttributes().AsRaw())
	assert.Equal(t, masked, resource.Resource().Attributes().AsRaw()["owner"])
}

func TestMetricsFollowKeysScopeAndPolicies(t *testing.T) {
	users := []attrs{{"user.email": "ines@example.org"}, {"user.email": "omar@example.org"}}
	_, points := tokensBy(t, policies(policyFor("shop", "keys: [{match: user.email, action: drop}]")), users...)
	assert.Equal(t, 1, points.Len())
	_, points = tokensBy(t, "masking: {keys: [{match: user.email, action: hash}], hmac_key: "+hmacKey+"}", users...)
	require.Equal(t, 2, points.Len())
	assert.Equal(t, attrs{"user.email": "[REDACTED:id:" + digest("omar@example.org") + "]"}, points.At(1).Attributes().AsRaw())
	_, points = tokensBy(t, "masking: {scope: ai}", attrs{"to": mail}, attrs{"to": mail, "gen_ai.system": "x"})
	assert.Equal(t, []any{mail, masked}, []any{points.At(0).Attributes().AsRaw()["to"], points.At(1).Attributes().AsRaw()["to"]})
}
