package e2e

import (
	"bytes"
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/otel-guardrail/guardrailprocessor/e2e/internal/harness"
)

type hecEvent struct {
	Time                      float64
	Source, Sourcetype, Index string
	Event                     json.RawMessage
}

// hecMock answers with the statuses and codes in Splunk's manual of the HTTP Event Collector.
// Like Splunk, it indexes the events that come before an invalid one.
type hecMock struct {
	mu sync.Mutex
	hecState
	failures int
	indexed  []hecEvent
}

type hecState struct {
	token, index, invalid string
	busy                  bool
}

func (m *hecMock) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	m.mu.Lock()
	defer m.mu.Unlock()
	status, code, text := m.take(r)
	if status != http.StatusOK {
		m.failures++
	}
	w.WriteHeader(status)
	fmt.Fprintf(w, `{"text":%q,"code":%d}`, text, code)
}

func (m *hecMock) take(r *http.Request) (status, code int, text string) {
	body, err := harness.ReadBody(r)
	switch {
	case r.URL.Path != "/services/collector":
		return http.StatusNotFound, http.StatusNotFound, "The requested URL was not found on this server."
	case r.Header.Get("Authorization") != "Splunk "+m.token:
		return http.StatusForbidden, 4, "Invalid token"
	case m.busy:
		return http.StatusServiceUnavailable, 9, "Server is busy"
	case err != nil || len(body) == 0:
		return http.StatusBadRequest, 5, "No data"
	}
	for decoder := json.NewDecoder(bytes.NewReader(body)); decoder.More(); {
		var e hecEvent
		switch {
		case decoder.Decode(&e) != nil, m.invalid != "" && bytes.Contains(e.Event, []byte(m.invalid)):
			return http.StatusBadRequest, 6, "Invalid data format"
		case e.Event == nil:
			return http.StatusBadRequest, 12, "Event field is required"
		case e.Index != m.index:
			return http.StatusBadRequest, 7, "Incorrect index"
		}
		m.indexed = append(m.indexed, e)
	}
	return http.StatusOK, 0, "Success"
}

func (m *hecMock) set(state hecState) {
	m.mu.Lock()
	defer m.mu.Unlock()
	m.hecState, m.failures = state, 0
}

func (m *hecMock) seen() (failures int, indexed []hecEvent) {
	m.mu.Lock()
	defer m.mu.Unlock()
	return m.failures, slices.Clone(m.indexed)
}

func TestSplunkGetsEveryEventOnceItsTroubleIsMended(t *testing.T) {
	const token = "open-sesame"
	splunk := &hecMock{}
	server := httptest.NewServer(splunk)
	defer server.Close()
	collector := harness.Start(t, harness.Config{
		File:    "examples/splunk.yaml",
		Overlay: "exporters: {splunk_hec/siem: {retry_on_failure: {initial_interval: 100ms, max_interval: 200ms}}}",
		Env: map[string]string{
			"SPLUNK_URL": server.URL + "/services/collector", "SPLUNK_TOKEN": token, "SPLUNK_INDEX": "ai", "TRACES_URL": harness.NewSink(t).URL,
		},
	})
	batch := forgeDenials(1, 20)
	harness.Spans(batch)[7].Attributes().PutStr("user.id", "u-refused")
	collector.SendTraces(t, batch)

	for _, trouble := range []hecState{{token: "another"}, {token: token, busy: true}, {token: token, index: "another"}} {
		splunk.set(trouble)
		harness.Wait(t, "some retries", func() bool { failures, _ := splunk.seen(); return failures > 1 })
		collector.Restart(t)
	}
	require.Empty(t, collector.Refused())

	splunk.set(hecState{token: token, index: "ai", invalid: "u-refused"})
	harness.Wait(t, "the refused event's file", func() bool { return collector.Refused() != "" })
	assert.Equal(t, 1, strings.Count(collector.Refused(), "\n"))
	splunk.set(hecState{token: token, index: "ai"})
	harness.Resend(t, "--url", server.URL, "--header", "Authorization: Splunk "+token, collector.RefusedDir())

	var ids []string
	_, indexed := splunk.seen()
	for _, e := range indexed {
		var event struct{ Metadata struct{ UID string } }
		require.NoError(t, json.Unmarshal(e.Event, &event))
		ids = append(ids, event.Metadata.UID)
		assert.InDelta(t, 1790000000.25, e.Time, 0.001)
		assert.Equal(t, hecEvent{Time: e.Time, Source: "guardrail", Sourcetype: "guardrail:ocsf", Index: "ai", Event: e.Event}, e)
	}
	assert.Equal(t, wantedEventIDs(batch), slices.Compact(slices.Sorted(slices.Values(ids))))
	assert.NotContains(t, collector.Log(), token)
}
