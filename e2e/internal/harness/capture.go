package harness

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"go.opentelemetry.io/collector/pdata/plog"
	"go.opentelemetry.io/collector/pdata/ptrace"
)

const (
	captureDir   = "testdata/captures"
	expectSuffix = ".expect.json"
)

// Capture is one request from testdata/captures, with what should become of it.
type Capture struct {
	Name   string
	Signal Signal
	// JSON is the request as it was saved. It is decoded into Traces or Logs, and the other is empty.
	JSON   []byte
	Traces ptrace.Traces
	Logs   plog.Logs
	Expect Expectation
}

// Expectation is the content of a capture's .expect.json file.
type Expectation struct {
	// Planted lists invented secrets and personal data that must not come out.
	Planted []string `json:"planted"`
	// Keep lists harmless text that must.
	Keep  []string       `json:"keep"`
	Spans []ExpectedSpan `json:"spans"`
}

// ExpectedSpan has an empty Decision if the span holds no verdict.
type ExpectedSpan struct {
	ID       string `json:"span_id"`
	Decision string `json:"decision"`
	DryRun   bool   `json:"dry_run"`
}

// ReadCaptures reads every capture, in order of name.
func ReadCaptures() ([]Capture, error) {
	files, err := os.ReadDir(Path(captureDir))
	if err != nil {
		return nil, err
	}
	var captures []Capture
	for _, file := range files {
		if name, ok := strings.CutSuffix(file.Name(), expectSuffix); ok {
			capture, err := ReadCapture(name)
			if err != nil {
				return nil, err
			}
			captures = append(captures, capture)
		}
	}
	if len(captures) == 0 {
		return nil, errors.New("no captures in " + captureDir)
	}
	return captures, nil
}

// ReadCapture reads a capture by name, such as "forge".
func ReadCapture(name string) (Capture, error) {
	base := filepath.Join(Path(captureDir), name)
	request, requestErr := os.ReadFile(base + ".json")
	expectation, expectationErr := os.ReadFile(base + expectSuffix)
	err := errors.Join(requestErr, expectationErr)
	if err != nil {
		return Capture{}, err
	}
	c := Capture{Name: name, Signal: Traces, JSON: request, Traces: ptrace.NewTraces(), Logs: plog.NewLogs()}
	if bytes.Contains(request, []byte(`"resourceLogs"`)) {
		c.Signal = Logs
		c.Logs, err = new(plog.JSONUnmarshaler).UnmarshalLogs(request)
	} else {
		c.Traces, err = new(ptrace.JSONUnmarshaler).UnmarshalTraces(request)
	}
	if err := errors.Join(err, json.Unmarshal(expectation, &c.Expect)); err != nil {
		return Capture{}, fmt.Errorf("capture %s: %w", name, err)
	}
	return c, nil
}

// Denied returns the sorted ids of the spans that hold a denial.
func (e Expectation) Denied() []string {
	var ids []string
	for _, span := range e.Spans {
		if span.Decision == "deny" {
			ids = append(ids, span.ID)
		}
	}
	slices.Sort(ids)
	return ids
}

// Leaked returns the planted values that are in output. The tail of a long secret
// counts, since masking only its start would hide the whole value from this search.
func (e Expectation) Leaked(output string) []string {
	const longSecret, tail = 30, 16
	var leaked []string
	for _, value := range e.Planted {
		sought := value
		if len(value) > longSecret && !strings.Contains(value, "@") {
			sought = value[len(value)-tail:]
		}
		if strings.Contains(output, sought) {
			leaked = append(leaked, value)
		}
	}
	return leaked
}
