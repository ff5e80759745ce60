package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"

	"github.com/otel-guardrail/guardrailprocessor/e2e/internal/harness"
)

const (
	sentFile   = "sent.jsonl"
	reportFile = "report.html"
)

// keep puts what was sent, what the collector wrote and the report in the output folder.
func keep(captures []harness.Capture, written string, o options) error {
	if err := os.MkdirAll(o.output, 0o755); err != nil {
		return err
	}
	for _, name := range []string{tracesFile, logsFile, siemFile} {
		content, err := os.ReadFile(filepath.Join(written, name))
		if err == nil {
			err = os.WriteFile(filepath.Join(o.output, name), content, 0o644)
		}
		if err != nil {
			return err
		}
	}
	var lines bytes.Buffer
	for _, capture := range captures {
		if err := json.Compact(&lines, capture.JSON); err != nil {
			return err
		}
		lines.WriteByte('\n')
	}
	sent := filepath.Join(o.output, sentFile)
	if err := os.WriteFile(sent, lines.Bytes(), 0o644); err != nil || o.preview == "" {
		return err
	}
	preview := exec.Command(o.preview, "--config", o.config, "--report", filepath.Join(o.output, reportFile), sent)
	// As for the collector, so that the report shows the same policy.
	preview.Env = []string{}
	if said, err := preview.CombinedOutput(); err != nil {
		return fmt.Errorf("the preview failed: %w: %s", err, said)
	}
	return nil
}
