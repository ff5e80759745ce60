package report

import (
	"cmp"
	"slices"

	"github.com/otel-guardrail/guardrailprocessor/cmd/guardrail-preview/internal/diff"
	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
)

// deepestLevel is the last level of a tree for which the style sheet has an indent.
const deepestLevel = 6

// cardView is a card as the template draws it.
type cardView struct {
	diff.Origin
	Kind  diff.Kind
	Name  string
	Title text
	// Decision is the strictest of the rows'.
	Decision               decision.Decision
	Masked, Found, Dropped int
	Rows                   []rowView
	Skipped                int
}

type rowView struct {
	*row
	Depth int
	// Elsewhere is set where the row's service or policy is not the card's.
	Elsewhere *diff.Origin
}

// views puts denials first, and then the cards with the most changes.
func (s *sample) views() []cardView {
	var views []cardView
	for _, c := range s.cards {
		if len(c.items) > 0 {
			views = append(views, c.view())
		}
	}
	rank := func(v cardView) int {
		if v.Decision == decision.Deny {
			return 0
		}
		return 1
	}
	slices.SortStableFunc(views, func(a, b cardView) int {
		return cmp.Or(cmp.Compare(rank(a), rank(b)), cmp.Compare(b.Masked+b.Found, a.Masked+a.Found))
	})
	return views
}

func (c *card) view() cardView {
	roots := diff.Plant(c.items)
	v := cardView{Origin: roots[0].Origin, Kind: c.kind, Name: c.name, Title: c.rows[roots[0].Item].Name, Skipped: c.skipped}
	fates := map[diff.Fate]int{}
	for node := range diff.Rows(roots) {
		r := rowView{row: c.rows[node.Item], Depth: min(node.Depth, deepestLevel)}
		if node.Origin != v.Origin {
			r.Elsewhere = &node.Origin
		}
		if r.Decision.StricterThan(v.Decision) {
			v.Decision = r.Decision
		}
		for _, shown := range r.Changes {
			fates[shown.Fate]++
		}
		v.Rows = append(v.Rows, r)
	}
	v.Masked, v.Found, v.Dropped = fates[diff.Masked], fates[diff.Found], fates[diff.Dropped]
	return v
}
