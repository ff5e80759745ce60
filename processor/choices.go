package processor

import (
	"context"
	"hash/maphash"

	"go.opentelemetry.io/collector/pdata/pcommon"

	"github.com/otel-guardrail/guardrailprocessor/internal/policy"
)

// mostChoices bounds the resources whose policy a worker remembers.
const mostChoices = 4096

// choices remembers the policy of each resource, since a sender repeats its resource in every batch and OTTL is slow.
// The hash has a random seed, so no sender can make its resource pass for another.
type choices struct {
	hash   maphash.Hash
	chosen map[uint64]*policy.Policy
}

// tenantFor chooses the policy of a resource that is not yet masked.
func (w *worker) tenantFor(ctx context.Context, resource policy.Resource) *tenant {
	isRemembered, id := w.policies.IsWorthRemembering(), uint64(0)
	if isRemembered {
		id = w.choices.identify(resource)
		if p := w.choices.chosen[id]; p != nil {
			return w.tenant(p)
		}
	}
	p := w.policies.For(ctx, resource, func(failed *policy.Policy) {
		w.tenant(failed).counts.conditionFailures++
		// Each failure is to be counted.
		isRemembered = false
	})
	if isRemembered {
		if w.choices.chosen == nil || len(w.choices.chosen) == mostChoices {
			w.choices.chosen = map[uint64]*policy.Policy{}
		}
		w.choices.chosen[id] = p
	}
	return w.tenant(p)
}

// identify hashes all that a condition can see, in its order.
func (c *choices) identify(resource policy.Resource) uint64 {
	c.hash.Reset()
	c.write(resource.SchemaUrl(), int(resource.Resource().DroppedAttributesCount()))
	c.writeMap(resource.Resource().Attributes())
	return c.hash.Sum64()
}

func (c *choices) write(text string, tag int) {
	maphash.WriteComparable(&c.hash, [2]int{len(text), tag})
	c.hash.WriteString(text)
}

func (c *choices) writeMap(entries pcommon.Map) {
	c.write("", entries.Len())
	for key, value := range entries.All() {
		c.writeValue(key, value)
	}
}

func (c *choices) writeValue(key string, value pcommon.Value) {
	c.write(key, int(value.Type()))
	switch value.Type() {
	case pcommon.ValueTypeMap:
		c.writeMap(value.Map())
	case pcommon.ValueTypeSlice:
		c.write("", value.Slice().Len())
		for _, item := range value.Slice().All() {
			c.writeValue("", item)
		}
	default:
		c.write(value.AsString(), 0)
	}
}
