package report

import (
	"slices"

	"github.com/otel-guardrail/guardrailprocessor/cmd/guardrail-preview/internal/diff"
	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
)

// sample holds the traces that the page shows.
type sample struct {
	names names
	raw   bool
	cards []*card
	// traces finds the card of a trace that goes on in a later request.
	traces map[string]*card
	seen   map[trait]bool
	// bytes estimates the cards' HTML, and skipped counts the spans, records and metrics that are on none.
	bytes, skipped int
}

// trait is a verdict or a detector, in one service.
type trait struct {
	diff.Origin
	decision decision.Decision
	// name is the category's or the detector's.
	name string
}

// card is a block as it is kept. Its items hold only ids, times and origins, for building the tree.
type card struct {
	kind    diff.Kind
	name    string
	items   []*diff.Item
	rows    map[*diff.Item]*row
	skipped int
}

// leastInterest keeps out records with nothing to see, and the resources and metrics that every request repeats.
var leastInterest = map[diff.Kind]interest{diff.Trace: untouched, diff.Logs: changed, diff.Metrics: novel, diff.Resource: novel, diff.Scope: novel}

func (s *sample) offer(block diff.Block) {
	c := s.traces[block.Name]
	if c == nil || block.Kind != diff.Trace {
		best := untouched
		for _, item := range block.Items {
			best = max(best, s.interestOf(item))
		}
		if best < leastInterest[block.Kind] || len(s.cards) >= room[best].cards || s.bytes >= room[best].bytes {
			s.skip(block.Kind, len(block.Items))
			return
		}
		c = s.open(block)
	}
	for _, item := range block.Items {
		level := s.interestOf(item)
		// The other spans of a trace that was let in go with it, beyond the room for their like.
		isFull := len(c.items) >= room[level].rows || s.bytes >= room[max(level, novel)].bytes
		if isFull || level == untouched && block.Kind != diff.Trace {
			c.skipped++
			s.skip(block.Kind, 1)
			continue
		}
		s.keep(c, item)
	}
}

func (s *sample) skip(kind diff.Kind, items int) {
	if kind != diff.Resource && kind != diff.Scope {
		s.skipped += items
	}
}

func (s *sample) open(block diff.Block) *card {
	const cardBytes = 800
	c := &card{kind: block.Kind, name: block.Name, rows: map[*diff.Item]*row{}}
	if block.Kind != diff.Trace {
		c.name = s.names.of(block.Name)
	} else if block.Name != "" {
		s.traces[block.Name] = c
	}
	s.cards, s.bytes = append(s.cards, c), s.bytes+cardBytes
	return c
}

func (s *sample) keep(c *card, item *diff.Item) {
	kept := &diff.Item{Origin: s.originOf(item), ID: item.ID, ParentID: item.ParentID, Start: item.Start}
	c.items, c.rows[kept] = append(c.items, kept), s.rowOf(item)
	for _, t := range s.traitsOf(item) {
		s.seen[t] = true
	}
}

func (s *sample) originOf(item *diff.Item) diff.Origin {
	return diff.Origin{Service: s.names.service(item.Service), Policy: item.Policy}
}

func (s *sample) traitsOf(item *diff.Item) []trait {
	var traits []trait
	add := func(d decision.Decision, name string) { traits = append(traits, trait{s.originOf(item), d, name}) }
	if item.Verdict.Decision != "" {
		add(item.Verdict.Decision, string(item.Verdict.Category))
	}
	for _, detector := range item.Detectors[:min(len(item.Detectors), mostChangesShown)] {
		add("", s.names.of(detector))
	}
	// Resources and metrics name no detector, and neither does a drop.
	if at := slices.IndexFunc(item.Changes, isShown); at >= 0 && len(item.Detectors) == 0 {
		add("", s.names.of(item.Changes[at].Key))
	}
	return traits
}

func (s *sample) interestOf(item *diff.Item) interest {
	level := untouched
	for _, t := range s.traitsOf(item) {
		switch {
		case s.seen[t]:
			level = max(level, changed)
		case t.decision == decision.Deny:
			level = novelDenial
		default:
			level = max(level, novel)
		}
	}
	return level
}

func isShown(c diff.Change) bool { return c.Fate != diff.Added }
