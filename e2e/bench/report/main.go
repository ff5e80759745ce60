// Command report runs the benchmarks, shows them through benchstat, prints their ratios and draws docs/performance.svg.
package main

import (
	"bytes"
	"flag"
	"fmt"
	"io"
	"log"
	"os"
	"os/exec"

	"github.com/otel-guardrail/guardrailprocessor/e2e/internal/harness"
)

func main() {
	rounds := flag.Int("rounds", 6, "how often each benchmark runs; benchstat needs 6 for its intervals")
	flag.Parse()
	if err := run(*rounds); err != nil {
		log.Fatal(err)
	}
}

func run(rounds int) error {
	output, err := measure(rounds)
	if err != nil {
		return err
	}
	raw := harness.Path("_build/bench.txt")
	if err := os.WriteFile(raw, output, 0o600); err != nil {
		return err
	}
	for _, view := range [][]string{
		{"-filter", ".name:Processor .unit:(B/s OR allocs/op)", "-row", "/workload", "-col", "/by@(guardrail avx2 purego patterns redaction transform copy)"},
		{"-filter", ".name:Goroutines .unit:B/s", "-row", "/workload", "-col", "/by"},
		{"-filter", ".name:Collector -.unit:sec/op", "-row", "/workload"},
	} {
		args := append([]string{"tool", "-modfile=tools/go.mod", "benchstat", "-ignore", ".fullname"}, view...)
		if err := goCommand(os.Stdout, append(args, raw)...); err != nil {
			return err
		}
	}
	measured, err := parse(output)
	if err != nil {
		return err
	}
	measured.printRatios(os.Stdout)
	return os.WriteFile(harness.Path("docs/performance.svg"), measured.chart(), 0o600)
}

// measure runs every benchmark once a round, so that a slow minute hits all contenders alike.
func measure(rounds int) ([]byte, error) {
	var all bytes.Buffer
	for round := range rounds {
		fmt.Fprintf(os.Stderr, "Round %d of %d\n", round+1, rounds)
		for _, run := range []struct{ label, tags, debug, pattern, duration string }{
			{"guardrail", "", "", "Processor|Goroutines", "0.3s"},
			{"avx2", "", "cpu.avx512bw=off", "Processor/./by=guardrail", "0.3s"},
			{"purego", "purego", "", "Processor/./by=guardrail", "0.3s"},
			{"guardrail", "", "", "Collector", "300x"},
		} {
			var output bytes.Buffer
			if err := goCommand(&output, "-C", "e2e", "test", "./bench", "-run", "^$", "-cpu", "1",
				"-exec", "env GODEBUG="+run.debug, "-tags", run.tags, "-bench", run.pattern, "-benchtime", run.duration); err != nil {
				return nil, fmt.Errorf("%w\n%s", err, &output)
			}
			all.Write(bytes.ReplaceAll(output.Bytes(), []byte("by=guardrail"), []byte("by="+run.label)))
		}
	}
	return all.Bytes(), nil
}

func goCommand(output io.Writer, args ...string) error {
	cmd := exec.Command("go", args...)
	cmd.Dir, cmd.Stdout, cmd.Stderr = harness.Path("."), output, os.Stderr
	return cmd.Run()
}
