// Package repeat finds the verdicts of a batch that only restate another's, so that one block makes one event.
//
// A reader says whose verdict one may restate (dialect.Echo). It is a repeat only if that original is
// in the batch, with the same decision. Every repeat leads to a verdict that is none, so no block is lost.
package repeat

import (
	"slices"

	"go.opentelemetry.io/collector/pdata/plog"
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
	"github.com/otel-guardrail/guardrailprocessor/internal/lineage"
)

// Candidate is a span or log record with a verdict.
type Candidate struct {
	decision.Verdict
	// Dialect is the emitter whose reader found the verdict.
	Dialect string
	Echo    dialect.Echo
	IDs     dialect.IDs
	Place   Place
}

// Find sets Repeat on each candidate that is one. tree may be nil for log records.
func Find(candidates []Candidate, tree *lineage.Tree) {
	f := finder{candidates: candidates, originals: make([]int, len(candidates))}
	var relations dialect.Relation
	for i := range candidates {
		f.originals[i] = i
		relations |= candidates[i].Echo.Of
	}
	if relations&dialect.Twin != 0 {
		f.findTwins()
	}
	if relations&(dialect.Descendant|dialect.Ancestor) != 0 && tree != nil {
		f.findInLineage(tree)
	}
	if relations&dialect.SameCall != 0 {
		f.findSameCalls()
	}
}

// Place is where and when a verdict stands.
type Place struct {
	span ptrace.Span
	moment
}

// moment is all that a span or record has in common with its twin.
type moment struct {
	trace      [16]byte
	parent     [8]byte
	name       string
	start, end uint64
}

// OfSpan returns the place of a span.
func OfSpan(span ptrace.Span) Place {
	return Place{span, moment{span.TraceID(), span.ParentSpanID(), span.Name(), uint64(span.StartTimestamp()), uint64(span.EndTimestamp())}}
}

// OfRecord returns the place of a log record with the given event name.
func OfRecord(record plog.LogRecord, event string) Place {
	return Place{moment: moment{trace: record.TraceID(), parent: record.SpanID(), name: event, end: uint64(record.Timestamp())}}
}

type finder struct {
	candidates []Candidate
	// originals leads from each repeat towards its original, and from any other candidate to itself.
	originals []int
}

// link makes echo a repeat of original if it can be one, and reports whether it did.
func (f *finder) link(echo, original int, by dialect.Relation) bool {
	e, o := &f.candidates[echo], &f.candidates[original]
	if e.Repeat || e.Echo.Of&by == 0 || e.Decision != o.Decision || e.DryRun != o.DryRun ||
		e.Dialect != o.Dialect && !slices.Contains(e.Echo.Emitters, o.Dialect) {
		return false
	}
	// A repeat that came marked may have its original in this very echo, and a loop would leave none.
	root := f.root(original)
	if root == echo || f.candidates[root].Repeat {
		return false
	}
	e.Repeat, f.originals[echo] = true, root
	return true
}

func (f *finder) root(at int) int {
	for f.originals[at] != at {
		f.originals[at] = f.originals[f.originals[at]]
		at = f.originals[at]
	}
	return at
}
