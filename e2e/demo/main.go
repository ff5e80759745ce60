// Demo sends the captures through a collector and prints what became of them.
// It fails if a planted value came out, or if the SIEM did not get exactly the denials.
package main

import (
	"flag"
	"fmt"
	"os"

	"github.com/otel-guardrail/guardrailprocessor/e2e/internal/harness"
)

func main() {
	binary := flag.String("collector", harness.Path("_build/otelcol-guardrail"), "absolute path of the collector")
	config := flag.String("config", harness.Path("examples/local.yaml"), "a configuration that writes the files of examples/local.yaml")
	flag.Parse()
	if err := run(*binary, *config); err != nil {
		fmt.Fprintln(os.Stderr, "demo:", err)
		os.Exit(1)
	}
}

func run(binary, config string) error {
	captures, err := harness.ReadCaptures()
	if err != nil {
		return err
	}
	out, err := collect(binary, config, captures)
	if err != nil {
		return err
	}
	if err := verify(captures, out); err != nil {
		return err
	}
	printBeforeAndAfter(captures, out)
	if err := printEvent(out); err != nil {
		return err
	}
	printTotals(captures, out)
	return nil
}
