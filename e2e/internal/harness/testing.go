package harness

import (
	"net/http"
	"testing"

	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/pdata/plog"
	"go.opentelemetry.io/collector/pdata/ptrace"
)

// Start launches a collector for the length of a test, and prints its log if the test fails.
func Start(t testing.TB, config Config) *Collector {
	t.Helper()
	c, err := Launch(t.TempDir(), config)
	require.NoError(t, err)
	t.Cleanup(func() {
		c.Kill()
		if t.Failed() {
			t.Logf("collector log:\n%s", c.Log())
		}
	})
	return c
}

// Restart kills the collector if it still runs, and starts it again.
func (c *Collector) Restart(t testing.TB) {
	t.Helper()
	c.Kill()
	require.NoError(t, c.launch())
}

// Send posts a request that must be accepted.
func (c *Collector) Send(t testing.TB, signal Signal, encoding Encoding, body []byte) {
	t.Helper()
	response, err := c.Post(t.Context(), signal, encoding, body)
	require.NoError(t, err)
	require.Equal(t, http.StatusOK, response.Status, response.Body)
}

// SendCapture sends a capture as the JSON that was saved.
func (c *Collector) SendCapture(t testing.TB, capture Capture) {
	t.Helper()
	c.Send(t, capture.Signal, JSON, capture.JSON)
}

// SendTraces sends traces as protobuf.
func (c *Collector) SendTraces(t testing.TB, traces ptrace.Traces) {
	t.Helper()
	c.Send(t, Traces, Protobuf, []byte(Wire([]ptrace.Traces{traces}, nil)))
}

// SendLogs sends logs as protobuf.
func (c *Collector) SendLogs(t testing.TB, logs plog.Logs) {
	t.Helper()
	c.Send(t, Logs, Protobuf, []byte(Wire(nil, []plog.Logs{logs})))
}

// NewSink opens a sink for the length of a test.
func NewSink(t testing.TB) *Sink {
	s := OpenSink()
	t.Cleanup(s.Close)
	return s
}

// WaitSpans waits for at least n spans, and returns all that have arrived.
func (s *Sink) WaitSpans(t testing.TB, n int) []ptrace.Span {
	t.Helper()
	if !Poll(func() bool { return len(s.Spans()) >= n }) {
		t.Fatalf("%d of %d spans arrived", len(s.Spans()), n)
	}
	return s.Spans()
}

// WaitRecords waits for at least n log records, and returns all that have arrived.
func (s *Sink) WaitRecords(t testing.TB, n int) []plog.LogRecord {
	t.Helper()
	if !Poll(func() bool { return len(s.Records()) >= n }) {
		t.Fatalf("%d of %d log records arrived", len(s.Records()), n)
	}
	return s.Records()
}

// Wait fails the test unless done becomes true.
func Wait(t testing.TB, what string, done func() bool) {
	t.Helper()
	if !Poll(done) {
		t.Fatalf("gave up waiting for %s", what)
	}
}

func LoadCapture(t testing.TB, name string) Capture {
	t.Helper()
	capture, err := ReadCapture(name)
	require.NoError(t, err)
	return capture
}

func LoadCaptures(t testing.TB) []Capture {
	t.Helper()
	captures, err := ReadCaptures()
	require.NoError(t, err)
	return captures
}
