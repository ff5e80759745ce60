package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"net/http"
	"os"
	"path/filepath"

	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.opentelemetry.io/collector/pdata/plog"
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/e2e/internal/harness"
)

// The files of examples/local.yaml.
const (
	tracesFile = "traces.jsonl"
	logsFile   = "logs.jsonl"
	siemFile   = "siem.jsonl"
)

// output is what the collector wrote.
type output struct {
	spans  map[pcommon.SpanID]ptrace.Span
	events []plog.LogRecord
	// wire holds every string of every file.
	wire string
}

// send runs the collector in dir until it has written all of the captures.
func send(captures []harness.Capture, o options, dir string) error {
	config, err := os.ReadFile(o.config)
	if err != nil {
		return err
	}
	collector, err := harness.Launch(dir, harness.Config{Binary: o.collector, YAML: string(config)})
	if err != nil {
		return err
	}
	defer collector.Kill()
	for _, capture := range captures {
		response, err := collector.Post(context.Background(), capture.Signal, harness.JSON, capture.JSON)
		if err != nil {
			return err
		}
		if response.Status != http.StatusOK {
			return fmt.Errorf("%s was refused: %s", capture.Name, response.Body)
		}
	}
	return collector.Stop()
}

func readOutput(dir string) (output, error) {
	traces, tracesErr := readLines(filepath.Join(dir, tracesFile), new(ptrace.JSONUnmarshaler).UnmarshalTraces)
	logs, logsErr := readLines(filepath.Join(dir, logsFile), new(plog.JSONUnmarshaler).UnmarshalLogs)
	events, eventsErr := readLines(filepath.Join(dir, siemFile), new(plog.JSONUnmarshaler).UnmarshalLogs)
	out := output{
		spans:  map[pcommon.SpanID]ptrace.Span{},
		events: harness.Records(events...),
		wire:   harness.Wire(traces, append(logs, events...)),
	}
	for _, span := range harness.Spans(traces...) {
		out.spans[span.SpanID()] = span
	}
	return out, errors.Join(tracesErr, logsErr, eventsErr)
}

func readLines[T ptrace.Traces | plog.Logs](path string, decode func([]byte) (T, error)) ([]T, error) {
	file, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	var batches []T
	for line := range bytes.Lines(file) {
		batch, err := decode(line)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", filepath.Base(path), err)
		}
		batches = append(batches, batch)
	}
	return batches, nil
}
