// Demo sends one agent's trace and the captures through a collector, and prints what became of them.
// It fails if a planted value came out, or if the SIEM did not get exactly the denials.
package main

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"

	"github.com/otel-guardrail/guardrailprocessor/e2e/internal/harness"
)

type options struct{ collector, config, preview, output string }

func main() {
	var o options
	flag.StringVar(&o.collector, "collector", harness.Path("_build/otelcol-guardrail"), "absolute path of the collector")
	flag.StringVar(&o.config, "config", harness.Path("examples/local.yaml"), "a configuration that writes the files of examples/local.yaml")
	flag.StringVar(&o.output, "output", "", "a folder in which to keep the files")
	flag.StringVar(&o.preview, "preview", "", "path of guardrail-preview, which then writes a report to the -output folder")
	flag.Parse()
	if err := run(o); err != nil {
		fmt.Fprintln(os.Stderr, "demo:", err)
		os.Exit(1)
	}
}

func run(o options) error {
	s, err := newStory()
	if err != nil {
		return err
	}
	captures, err := harness.ReadCaptures()
	if err != nil {
		return err
	}
	captures = append([]harness.Capture{s.Capture}, captures...)
	work, err := os.MkdirTemp("", "guardrail-demo")
	if err != nil {
		return err
	}
	defer os.RemoveAll(work)

	written := filepath.Join(work, "output")
	if err := send(captures, o, work); err != nil {
		return err
	}
	out, err := readOutput(written)
	if err != nil {
		return err
	}
	if err := verify(captures, out); err != nil {
		return err
	}
	told, err := outcomeOf(s, out)
	if err != nil {
		return err
	}
	printStory(told)
	printTotals(captures, out)
	if o.output == "" {
		return nil
	}
	if err := keep(captures, written, o); err != nil {
		return err
	}
	printPlaces(o.output, o.preview != "")
	return nil
}
