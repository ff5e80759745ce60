package dialect

import (
	"go.opentelemetry.io/collector/pdata/plog"
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
)

// ReadSpan returns the verdict of a span that is not yet masked. present is the union of
// OfScope, OfSpan and every key's Dialects. batch may be nil. It allocates nothing where there is no verdict.
func (x *Index) ReadSpan(present Set, scope string, span ptrace.Span, batch *Batch) Reading {
	if present.IsEmpty() {
		return Reading{}
	}
	s := spanSubject(scope, span, batch)
	for i := range x.guests {
		if g := &x.guests[i]; present.overlaps(g.hosts) && s.Is(g.where.Key, g.where.Value) {
			present = present.Union(g.dialects)
		}
	}
	return x.read(s, present, &x.spanReaders, func(d *Dialect) Reader { return d.ReadSpan })
}

// ReadLog is ReadSpan for a log record with the given event name.
func (x *Index) ReadLog(present Set, scope, event string, record plog.LogRecord) Reading {
	if present.IsEmpty() {
		return Reading{}
	}
	s := Subject{Attributes: Attributes{Map: record.Attributes()}, Scope: scope, Name: event, body: record.Body(), events: noEvents}
	return x.read(s, present, &x.logReaders, func(d *Dialect) Reader { return d.ReadLog })
}

var noEvents = ptrace.NewSpanEventSlice()

func (x *Index) read(s Subject, present Set, ranks *[LastResort + 1]Set, readerOf func(*Dialect) Reader) Reading {
	var best Outcome
	var failedIn string
	for r := Specific; r <= LastResort; r++ {
		if r == Generic && best.Claimed || r == LastResort && best.Decision != "" && best.Decision != decision.Error {
			continue
		}
		for position := range present.intersection(ranks[r]).positions {
			d := x.dialects[position]
			next, finished := tryReader(readerOf(d), s)
			if !finished {
				failedIn = d.Emitter
			}
			next.sign(d.Emitter)
			best.merge(&next)
		}
		// A verdict that we cannot read may have been a denial.
		if best.Unknown && best.Decision == decision.Allow {
			best.Reading = Reading{UnknownIn: best.UnknownIn}
		}
	}
	if best.Decision != "" {
		best.Complete()
	}
	best.FailedIn = failedIn
	return best.Reading
}

// tryReader makes a reader's panic cost its own verdict and nothing else.
func tryReader(read Reader, s Subject) (o Outcome, finished bool) {
	defer func() {
		if !finished {
			_ = recover()
		}
	}()
	return read(s), true
}
