// Package capturetest checks what a pipeline makes of the captures in testdata/agents.
// The same checks run on the components in process, and on a built collector.
package capturetest

import (
	"bytes"
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/pdata/plog"
	"go.opentelemetry.io/collector/pdata/ptrace"
)

const expectSuffix = ".expect.json"

// plantedKey takes the place of @KEY@, so that no file holds what looks like a key.
var plantedKey = "sk-proj-" + strings.Repeat("Hc4nW8zDq2Ly", 4)

// Telemetry is one batch of each signal. Either may be empty.
type Telemetry struct {
	Traces ptrace.Traces
	Logs   plog.Logs
}

// capture is what one library sent. testdata/agents/README.md explains the fields.
type capture struct {
	name string
	sent Telemetry

	Email    string            `json:"email"`
	Canaries map[string]string `json:"canaries"`
	Keep     []string          `json:"keep"`
	Harmless []string          `json:"harmless"`
	Cases    []scenario        `json:"cases"`
}

type scenario struct {
	Name      string            `json:"name"`
	TraceID   string            `json:"trace_id"`
	Blocks    *int              `json:"blocks"`
	Deny      []string          `json:"deny"`
	Decisions map[string]string `json:"decisions"`
	User      string            `json:"user"`
	Session   string            `json:"session"`
}

func load(t *testing.T, dir string) []capture {
	t.Helper()
	files, err := filepath.Glob(filepath.Join(dir, "*"+expectSuffix))
	require.NoError(t, err)
	require.NotEmpty(t, files, "no captures in %s", dir)

	captures := make([]capture, len(files))
	for i, file := range files {
		base, c := strings.TrimSuffix(file, expectSuffix), &captures[i]
		c.name = filepath.Base(base)
		require.NoError(t, json.Unmarshal(read(t, file), c), file)
		c.sent.Traces, err = new(ptrace.JSONUnmarshaler).UnmarshalTraces(read(t, base+".json"))
		require.NoError(t, err, c.name)
		c.sent.Logs, err = new(plog.JSONUnmarshaler).UnmarshalLogs(read(t, base+".logs.json"))
		require.NoError(t, err, c.name)
		require.Positive(t, c.sent.Traces.SpanCount()+c.sent.Logs.LogRecordCount(), "%s is empty", c.name)
	}
	return captures
}

// read returns an empty request for a signal that the library does not send.
func read(t *testing.T, file string) []byte {
	t.Helper()
	data, err := os.ReadFile(file)
	if os.IsNotExist(err) {
		return []byte("{}")
	}
	require.NoError(t, err)
	return bytes.ReplaceAll(data, []byte("@KEY@"), []byte(plantedKey))
}

// Join copies batches into one of each signal.
func Join(traces []ptrace.Traces, logs []plog.Logs) Telemetry {
	joined := Telemetry{ptrace.NewTraces(), plog.NewLogs()}
	for _, batch := range traces {
		for _, resource := range batch.ResourceSpans().All() {
			resource.CopyTo(joined.Traces.ResourceSpans().AppendEmpty())
		}
	}
	for _, batch := range logs {
		for _, resource := range batch.ResourceLogs().All() {
			resource.CopyTo(joined.Logs.ResourceLogs().AppendEmpty())
		}
	}
	return joined
}

func (t Telemetry) clone() Telemetry { return Join([]ptrace.Traces{t.Traces}, []plog.Logs{t.Logs}) }
