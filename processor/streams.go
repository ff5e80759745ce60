package processor

import (
	"slices"
	"strings"

	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/internal/mask"
)

// maskIndexedStreams searches pieces such as llm.chunks.0.text and llm.chunks.1.text joined.
func (s *subject) maskIndexedStreams() {
	type piece struct {
		stream   string
		position int
		entry
	}
	var pieces []piece
	for key, value := range s.Attrs.All() {
		if stream, position, ok := mask.SplitIndexed(key); ok {
			pieces = append(pieces, piece{stream, position, entry{key: key, value: value}})
		}
	}
	slices.SortStableFunc(pieces, func(a, b piece) int { return a.position - b.position })
	found := streams{treatment: s.policy.Plain}
	for _, p := range pieces {
		s.addChunk(&found, p.stream, p.key, p.value)
	}
	s.walker.Streams(&found.Streams, &found.treatment)
}

// maskEventStreams does the same for a stream that has an event for each piece.
func (s *subject) maskEventStreams(events ptrace.SpanEventSlice) {
	found := streams{treatment: s.policy.Plain}
	for _, event := range events.All() {
		s.Event = event.Name()
		isChunk := s.Event == "gen_ai.choice" || mask.NamesStream(s.Event)
		for key, value := range event.Attributes().All() {
			if (isChunk || mask.NamesStream(key)) && mask.NamesPiece(key) {
				s.addChunk(&found, streamOfEvent(event, key), key, value)
			}
		}
	}
	s.Event = ""
	s.walker.Streams(&found.Streams, &found.treatment)
}

// streamOfEvent tells apart the choices of one answer. Elsewhere an index counts the pieces themselves.
func streamOfEvent(event ptrace.SpanEvent, key string) string {
	stream := strings.TrimRight(event.Name(), "0123456789") + " " + key
	if event.Name() == "gen_ai.choice" {
		if choice, ok := event.Attributes().Get("index"); ok && choice.Type() == pcommon.ValueTypeInt {
			stream += " " + choice.AsString()
		}
	}
	return stream
}

type streams struct {
	mask.Streams
	treatment mask.Treatment
}

func (s *subject) addChunk(to *streams, stream, key string, value pcommon.Value) {
	if t := s.treatment(key, value); t.Action == mask.Scrub && !t.Drops(value) && !t.Mode.SecretsOnly {
		to.Add(stream, value)
		to.treatment.Enforced = to.treatment.Enforced || t.Enforced
	}
}
