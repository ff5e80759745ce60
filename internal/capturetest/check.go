package capturetest

import (
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/pdata/plog"
	"go.opentelemetry.io/collector/pdata/ptrace"
)

// Pipeline takes a capture, and returns what the backend gets and what the SIEM gets, as ECS events.
type Pipeline func(t *testing.T, sent Telemetry) (exported Telemetry, events plog.Logs)

type setting struct {
	name, masking string
	hidesContent  bool
	// Only a setting that fails closed must remove the text of a crash, and only it may remove harmless keys.
	failsClosed bool
}

var settings = []setting{
	{name: "defaults", masking: "{}"},
	{name: "content dropped", masking: "{content: {action: drop}}", hidesContent: true},
	{name: "inputs and outputs hidden", masking: "{hide_inputs: true, hide_outputs: true}", hidesContent: true},
	{name: "unknown dropped too", masking: "{content: {action: drop}, unknown: {action: drop}}", hidesContent: true, failsClosed: true},
}

// Run checks each capture in dir under each way of switching content off.
// The function start makes a pipeline whose processor has this YAML as its masking section.
func Run(t *testing.T, dir string, start func(t *testing.T, masking string) Pipeline) {
	captures := load(t, dir)
	for _, s := range settings {
		t.Run(s.name, func(t *testing.T) {
			pipeline := start(t, s.masking)
			for _, c := range captures {
				t.Run(c.name, func(t *testing.T) {
					exported, events := pipeline(t, c.sent.clone())
					require.Equal(t, c.sent.Traces.SpanCount(), exported.Traces.SpanCount())
					require.Equal(t, c.sent.Logs.LogRecordCount(), exported.Logs.LogRecordCount())
					t.Run("verdicts", func(t *testing.T) { c.checkVerdicts(t, exported.spans(), records(events)) })
					t.Run("planted", func(t *testing.T) { c.checkPlanted(t, s, exported, Telemetry{ptrace.NewTraces(), events}) })
					t.Run("harmless", func(t *testing.T) { c.checkHarmless(t, s, exported) })
				})
			}
		})
	}
}

func (c capture) checkVerdicts(t *testing.T, spans map[string]ptrace.Span, events []plog.LogRecord) {
	for _, want := range c.Cases {
		var own, others []plog.LogRecord
		for _, event := range events {
			if want.owns(event) {
				own = append(own, event)
			} else {
				others = append(others, event)
			}
		}
		events = others
		t.Run(want.Name, func(t *testing.T) {
			want.checkSpans(t, spans)
			want.checkEvents(t, own)
		})
	}
	assert.Zero(t, len(events), "events that belong to no case")
}

func (s scenario) owns(event plog.LogRecord) bool {
	if s.TraceID != "" {
		return event.TraceID().String() == s.TraceID
	}
	return s.Session != "" && sessionOf(event) == s.Session
}

func sessionOf(event plog.LogRecord) string {
	return textAt(event.Body().Map(), "labels", "session_id")
}

func (s scenario) checkSpans(t *testing.T, spans map[string]ptrace.Span) {
	decisionOf := func(id string) string { return textAt(spans[id].Attributes(), "guardrail.decision") }
	for id, want := range s.Decisions {
		assert.Equal(t, want, decisionOf(id), spans[id].Name())
	}
	denied := slices.DeleteFunc(slices.Clone(s.Deny), func(id string) bool { return decisionOf(id) != "deny" })
	assert.Equal(t, len(s.Deny) > 0, len(denied) > 0, "none of the spans %v is a denial", s.Deny)
	for _, id := range denied {
		assert.Equal(t, ptrace.StatusCodeError, spans[id].Status().Code(), spans[id].Name())
	}
}

func (s scenario) checkEvents(t *testing.T, events []plog.LogRecord) {
	if s.Blocks == nil {
		assert.LessOrEqual(t, len(events), 1, "events")
		return
	}
	assert.Equal(t, *s.Blocks, len(events), "events")
	for _, event := range events {
		if s.User != "" {
			assert.Equal(t, s.User, textAt(event.Body().Map(), "user", "id"), "user")
		}
		if s.Session != "" {
			assert.Equal(t, s.Session, sessionOf(event), "session")
		}
	}
}

func (c capture) checkPlanted(t *testing.T, s setting, exported, events Telemetry) {
	gone := func(kind, word string) {
		assert.False(t, exported.holds(t, word), "the %s survives in %q", kind, exported.placesOf(word))
		assert.False(t, events.holds(t, word), "the %s reaches the SIEM", kind)
	}
	gone("address", c.Email)
	gone("key", plantedKey[len(plantedKey)-16:])
	for kind, word := range c.Canaries {
		require.True(t, c.sent.holds(t, word), "the %s was never planted", kind)
		switch {
		case s.failsClosed, s.hidesContent && kind != "exception":
			gone(kind, word)
		case !s.hidesContent && kind != "evidence":
			assert.True(t, exported.holds(t, word), "the %s is lost", kind)
		}
	}
}

func (c capture) checkHarmless(t *testing.T, s setting, exported Telemetry) {
	kept := c.Keep
	if !s.failsClosed {
		kept = slices.Concat(c.Keep, c.Harmless)
	}
	after := exported.fields()
	for at, was := range c.sent.fields() {
		if slices.Contains(kept, at.key) {
			assert.Equal(t, was, after[at], "%s of %s", at.key, at.owner)
		}
		const marker = "[REDACTED:"
		if !strings.Contains(was, c.Email) && !strings.Contains(was, plantedKey) && !strings.Contains(was, marker) {
			assert.NotContains(t, after[at], marker, "a false alarm in %s of %s", at.key, at.owner)
		}
	}
}
