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

// output is what the collector wrote.
type output struct {
	spans  map[pcommon.SpanID]ptrace.Span
	events []plog.LogRecord
	// wire holds every string of every file.
	wire string
}

func collect(binary, configPath string, captures []harness.Capture) (output, error) {
	config, err := os.ReadFile(configPath)
	if err != nil {
		return output{}, err
	}
	dir, err := os.MkdirTemp("", "guardrail-demo")
	if err != nil {
		return output{}, err
	}
	defer os.RemoveAll(dir)

	collector, err := harness.Launch(dir, harness.Config{Binary: binary, YAML: string(config)})
	if err != nil {
		return output{}, err
	}
	defer collector.Kill()
	for _, capture := range captures {
		response, err := collector.Post(context.Background(), capture.Signal, harness.JSON, capture.JSON)
		if err != nil {
			return output{}, err
		}
		if response.Status != http.StatusOK {
			return output{}, fmt.Errorf("%s was refused: %s", capture.Name, response.Body)
		}
	}
	if err := collector.Stop(); err != nil {
		return output{}, err
	}
	return readOutput(filepath.Join(dir, "output"))
}

func readOutput(dir string) (output, error) {
	traces, tracesErr := readLines(filepath.Join(dir, "traces.jsonl"), new(ptrace.JSONUnmarshaler).UnmarshalTraces)
	logs, logsErr := readLines(filepath.Join(dir, "logs.jsonl"), new(plog.JSONUnmarshaler).UnmarshalLogs)
	events, eventsErr := readLines(filepath.Join(dir, "siem.jsonl"), new(plog.JSONUnmarshaler).UnmarshalLogs)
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
