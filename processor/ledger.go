package processor

import (
	"slices"

	"go.opentelemetry.io/collector/pdata/plog"
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
	"github.com/otel-guardrail/guardrailprocessor/internal/lineage"
	"github.com/otel-guardrail/guardrailprocessor/internal/repeat"
)

// ledger holds what a worker settles once all of a batch is masked: inherited context,
// repeats, the counts that leave repeats out, and status, which readers must see as it came.
type ledger struct {
	decided   []decided
	idHolders []idHolder
}

// decided is a span or a log record with a verdict.
type decided struct {
	subject
	span   ptrace.Span
	record plog.LogRecord

	labels labels
	// reader is the dialect that read the verdict, even if a rule then agreed with it.
	reader string
	echo   dialect.Echo
	// isNew is set for a decision that no processor has counted yet.
	isNew       bool
	keepsStatus bool
}

func (l *ledger) add(s *subject, found *outcome) *decided {
	l.decided = append(l.decided, decided{
		subject: *s,
		labels:  labels{found.Decision, found.Dialect, found.Stage, found.Category},
		reader:  found.reader, echo: found.Echo, isNew: found.Decision != found.earlier, keepsStatus: found.KeepsStatus,
	})
	return &l.decided[len(l.decided)-1]
}

// reset lets go of the batch, and keeps the memory.
func (l *ledger) reset() {
	clear(l.decided)
	clear(l.idHolders)
	l.decided, l.idHolders = l.decided[:0], l.idHolders[:0]
}

func (w *worker) settleSpans() {
	spans := w.ledger.decided
	w.addContext(spans)
	if hasEchoes(spans) {
		markRepeats(spans, w.batch.Tree(), func(d *decided) repeat.Place { return repeat.OfSpan(d.span) })
	}
	for i := range spans {
		spans[i].setStatus()
		spans[i].count()
	}
	w.ledger.reset()
}

func (w *worker) settleRecords() {
	records := w.ledger.decided
	if hasEchoes(records) {
		markRepeats(records, nil, func(d *decided) repeat.Place { return repeat.OfRecord(d.record, d.Event) })
	}
	for i := range records {
		records[i].count()
	}
	w.ledger.reset()
}

func (d *decided) count() {
	if d.isNew {
		d.counts.decisions[d.labels]++
	}
}

func hasEchoes(all []decided) bool {
	return len(all) > 1 && slices.ContainsFunc(all, func(d decided) bool { return d.echo.Of != 0 })
}

func markRepeats(all []decided, tree *lineage.Tree, placeOf func(*decided) repeat.Place) {
	// Only a verdict with the decision of some echo can be an original, and most verdicts are passes.
	var echoed []decision.Decision
	for i := range all {
		if d := &all[i]; d.echo.Of != 0 && !slices.Contains(echoed, d.labels.decision) {
			echoed = append(echoed, d.labels.decision)
		}
	}
	var involved []*decided
	for i := range all {
		if slices.Contains(echoed, all[i].labels.decision) {
			involved = append(involved, &all[i])
		}
	}
	candidates := make([]repeat.Candidate, len(involved))
	for i, d := range involved {
		candidates[i] = repeat.Candidate{
			Verdict: decision.Read(d.Attrs), Dialect: d.reader, Echo: d.echo, IDs: index.Identify(d.Dialects, d.Attrs), Place: placeOf(d),
		}
	}
	repeat.Find(candidates, tree)
	for i, d := range involved {
		if candidates[i].Repeat {
			d.Attrs.PutBool(decision.KeyRepeat, true)
			d.isNew = false
		}
	}
}
