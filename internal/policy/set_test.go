package policy

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/internal/config"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
)

func compile(t *testing.T, conditions ...string) *Set {
	settings := config.Default()
	for _, condition := range conditions {
		settings.Policies = append(settings.Policies, config.NamedPolicy{Name: condition, Condition: condition})
	}
	set, err := Compile(&settings, dialect.NewIndex(nil), func(string) string { return "" })
	require.NoError(t, err)
	return set
}

func TestPlainComparisonAgreesWithOTTL(t *testing.T) {
	const a, b, c = `resource.attributes["team"] == "1"`, `resource.attributes["team"]=="é red"`, ` resource.attributes["tier"] == "1" `
	plain, parsed := compile(t, a, b, c), compile(t, "("+a+")", "("+b+")", "("+c+")")
	require.Nil(t, plain.conditions[1].parsed)
	require.NotNil(t, parsed.conditions[1].parsed)
	chosen := map[int]bool{}
	for _, team := range []any{nil, "1", 1, "é red", "É red", "", []byte("1"), []any{"1"}, true} {
		for _, raw := range []map[string]any{{"team": team}, {"team": team, "tier": "1"}, {"tier": team}} {
			resource := ptrace.NewResourceSpans()
			require.NoError(t, resource.Resource().Attributes().FromRaw(raw))
			position := plain.For(t.Context(), resource, nil).Position
			assert.Equal(t, parsed.For(t.Context(), resource, nil).Position, position, raw)
			chosen[position] = true
		}
	}
	assert.Len(t, chosen, 4)
}

func TestChoiceByTheClockIsNotRemembered(t *testing.T) {
	assert.True(t, compile(t, `IsMatch(resource.attributes["a"], "b")`).IsWorthRemembering())
	assert.False(t, compile(t, `Hour(Now()) > 17`).IsWorthRemembering())
}
