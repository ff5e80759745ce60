package dialect

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
)

func TestEveryPlaceInAFullIndexIsRead(t *testing.T) {
	var all []*Dialect
	for i := range maxDialects {
		name := fmt.Sprint("acme", i)
		all = append(all, &Dialect{Emitter: name, Keys: []string{name}, ReadSpan: func(Subject) (o Outcome) {
			o.Raise(decision.Deny)
			return o
		}})
	}
	x := NewIndex(all)
	for _, d := range all {
		span := ptrace.NewSpan()
		span.Attributes().PutBool(all[maxDialects-1].Emitter, true)
		span.Attributes().PutBool(d.Emitter, true)
		assert.Equal(t, d.Emitter, x.ReadSpan(x.OnSpan("", span), "", span, nil).Emitter)
	}
	assert.Panics(t, func() { NewIndex(append(all, &Dialect{})) })
}
