package diff

import "github.com/otel-guardrail/guardrailprocessor/internal/decision"

// Totals counts what became of all requests so far.
type Totals struct {
	Items     map[Kind]int
	Decisions map[decision.Decision]int
	Fates     map[Fate]int
}

func NewTotals() *Totals {
	return &Totals{Items: map[Kind]int{}, Decisions: map[decision.Decision]int{}, Fates: map[Fate]int{}}
}

func (t *Totals) Add(blocks []Block) {
	for _, block := range blocks {
		t.Items[block.Kind] += len(block.Items)
		for _, item := range block.Items {
			if item.IsDecision() {
				t.Decisions[item.Verdict.Decision]++
			}
			for _, c := range item.Changes {
				t.Fates[c.Fate]++
			}
		}
	}
}

// IsDecision reports whether the item counts as one, as it does in the processor's metrics.
func (i *Item) IsDecision() bool {
	return i.Verdict.Decision != "" && !i.Verdict.Repeat
}
