package emitter

import (
	"maps"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.opentelemetry.io/collector/pdata/plog"
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
)

// FuzzReaders puts a text in one place of an emitter's example, and reads it as a span and as a log record.
// The places are its attributes, those of its events, and last its status message and body.
func FuzzReaders(f *testing.F) {
	var all []fixture
	for _, emitter := range slices.Sorted(maps.Keys(examples)) {
		for _, e := range examples[emitter] {
			_, places := placesOf(e.given)
			for i, place := range places {
				f.Add(uint16(len(all)), uint8(i), place.AsString())
			}
			f.Add(uint16(len(all)), uint8(len(places)), e.given.message)
			all = append(all, e.given)
		}
	}
	f.Fuzz(func(t *testing.T, example uint16, place uint8, text string) {
		given := all[int(example)%len(all)]
		s, places := placesOf(given)
		if int(place) < len(places) {
			places[place].SetStr(text)
		} else {
			s.Status().SetMessage(text)
		}
		r := plog.NewLogRecord()
		s.Attributes().CopyTo(r.Attributes())
		r.SetEventName(given.name)
		r.Body().SetStr(s.Status().Message())
		event := index.EventName(r)
		present := index.OnRecord(given.scope, event, r)
		index.Identify(present, r.Attributes())

		for _, got := range []dialect.Reading{readOf(given.scope, s), index.ReadLog(present, given.scope, event, r)} {
			require.Empty(t, got.FailedIn, "a reader panicked")
			require.LessOrEqual(t, len(got.Rules), dialect.MaxRules)
			requireKnown(t, got.Decision, decision.Decisions)
			requireKnown(t, got.Stage, decision.Stages)
			requireKnown(t, got.Category, decision.Categories)
			requireKnown(t, got.Severity, decision.Severities)
		}
	})
}

// requireKnown keeps a sender's text out of the labels of our metrics.
func requireKnown[T ~string](t *testing.T, word T, vocabulary []T) {
	t.Helper()
	require.True(t, word == "" || slices.Contains(vocabulary, word), word)
}

func placesOf(given fixture) (s ptrace.Span, places []pcommon.Value) {
	s = given.span()
	add := func(attrs pcommon.Map) {
		for _, v := range attrs.All() {
			places = append(places, v)
		}
	}
	add(s.Attributes())
	for _, event := range s.Events().All() {
		add(event.Attributes())
	}
	return s, places
}
