package dialect

import (
	"math/bits"

	"go.opentelemetry.io/collector/pdata/plog"
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
)

// ReadSpan returns the verdict of a span that is not yet masked. present is the union of
// OfScope, OfSpan and every key's Dialects. It allocates nothing where there is no verdict.
func ReadSpan(present Set, scope string, span ptrace.Span) Reading {
	if present == 0 {
		return Reading{}
	}
	s := subject{
		attributes: attributes{span.Attributes()},
		scope:      scope,
		name:       span.Name(),
		status:     span.Status().Code(),
		message:    span.Status().Message(),
		events:     span.Events(),
	}
	if present&known.spanReaders[generic] != 0 && isGuardrailKind(s) {
		present |= known.guardrailKind
	}
	return read(s, present, &known.spanReaders, func(d *dialect) reader { return d.readSpan })
}

// ReadLog is ReadSpan for a log record with the given event name.
func ReadLog(present Set, event string, record plog.LogRecord) Reading {
	if present == 0 {
		return Reading{}
	}
	s := subject{attributes: attributes{record.Attributes()}, name: event, events: noEvents}
	return read(s, present, &known.logReaders, func(d *dialect) reader { return d.readLog })
}

var noEvents = ptrace.NewSpanEventSlice()

func read(s subject, present Set, ranks *[lastResort + 1]Set, readerOf func(*dialect) reader) Reading {
	var best outcome
	for r := specific; r <= lastResort; r++ {
		if r == generic && best.claimed || r == lastResort && best.Decision != "" && best.Decision != decision.Error {
			continue
		}
		for left := present & ranks[r]; left != 0; left &= left - 1 {
			d := dialects[bits.TrailingZeros64(uint64(left))]
			next := readerOf(d)(s)
			next.sign(d.emitter)
			best.merge(&next)
		}
		// A verdict that we cannot read may have been a denial.
		if best.unknown && best.Decision == decision.Allow {
			best.Reading = Reading{UnknownIn: best.UnknownIn}
		}
	}
	if best.Decision != "" {
		best.Complete()
	}
	return best.Reading
}
