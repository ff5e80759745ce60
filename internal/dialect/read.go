package dialect

import (
	"go.opentelemetry.io/collector/pdata/plog"
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
)

// ReadSpan returns the verdict of a span that is not yet masked. present is the union of OfScope, OfSpan
// and every key's Dialects, and batch may be nil. It allocates nothing where there is no verdict.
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
	var best Outcome
	x.read(&best, &s, present, &x.spanReaders)
	return best.Reading
}

// ReadLog is ReadSpan for a log record with the given event name.
func (x *Index) ReadLog(present Set, scope, event string, record plog.LogRecord) Reading {
	if present.IsEmpty() {
		return Reading{}
	}
	s := Subject{Attributes: Attributes{Map: record.Attributes()}, Scope: scope, Name: event, body: record.Body(), events: noEvents}
	var best Outcome
	x.read(&best, &s, present, &x.logReaders)
	return best.Reading
}

var noEvents = ptrace.NewSpanEventSlice()

// readers holds the dialects' readers for one signal.
type readers struct {
	ofRank [Application + 1]Set
	all    Set
	list   [maxDialects]Reader
}

func (r *readers) add(position int, rank Rank, read Reader) {
	if read != nil {
		r.ofRank[rank], r.all, r.list[position] = r.ofRank[rank].Union(setOf(position)), r.all.Union(setOf(position)), read
	}
}

func (x *Index) read(best *Outcome, s *Subject, present Set, signal *readers) {
	if !present.overlaps(signal.all) {
		return
	}
	s.rounds = roundsPool.Get().(*rounds)
	for rank, members := range &signal.ofRank {
		if Rank(rank) == Generic && best.Claimed {
			continue
		}
		for position := range present.intersection(members).positions {
			best.consult(signal.list[position], s, x.dialects[position])
		}
		// A verdict that we cannot read may have been a denial.
		if best.Unknown && best.Decision == decision.Allow {
			best.dropVerdict()
		}
	}
	roundsPool.Put(s.rounds)
	if best.Decision != "" {
		best.Complete()
	}
}

// consult merges in what one reader says. A panic makes that reader's verdict an unknown one, and costs nothing else.
func (o *Outcome) consult(read Reader, s *Subject, d *Dialect) {
	finished := false
	defer func() {
		if !finished && recover() != nil {
			o.FailedIn, o.Unknown = d.Emitter, true
		}
	}()
	for *s.rounds = (rounds{}); ; *s.rounds = (rounds{current: s.rounds.current + 1}) {
		next := read(*s)
		if next.Silent() && !next.Claimed && !next.EvidenceInErrors && !s.rounds.again {
			break
		}
		givesUp := s.rounds.again && s.rounds.current == mostRounds-1
		next.Unknown = next.Unknown || givesUp
		next.sign(d.Emitter)
		if d.Rank == Application {
			next.borrowSubjectFrom(o)
		}
		o.TakeStricter(&next)
		if !s.rounds.again || givesUp {
			break
		}
	}
	finished = true
}
