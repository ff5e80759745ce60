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
	"slices"
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/e2e/bench"
	"github.com/otel-guardrail/guardrailprocessor/e2e/internal/harness"
)

// fullRounds is the fewest for which benchstat gives intervals.
const fullRounds = 6

// pairsInRound is how often the baseline and today's code take turns. They differ by less than two runs of either do.
const pairsInRound = 10

func main() {
	var all []string
	for _, w := range bench.Workloads {
		all = append(all, w.Name)
	}
	rounds := flag.Int("rounds", fullRounds, "how often each benchmark runs")
	quick := flag.Bool("quick", false, "run one round")
	only := flag.String("workloads", strings.Join(all, ","), "the workloads to run")
	baseline := flag.String("baseline", "", "a git commit whose processor is measured too, with its defaults")
	flag.Parse()
	if *quick {
		*rounds = 1
	}
	workloads := strings.Split(*only, ",")
	if *rounds < 1 || slices.ContainsFunc(workloads, func(name string) bool { return !slices.Contains(all, name) }) {
		log.Fatalf("give at least one round, and workloads out of %s", strings.Join(all, ","))
	}
	measured, err := run(*rounds, workloads, *baseline)
	if err != nil {
		log.Fatal(err)
	}
	measured.printTables(os.Stdout)
	// A shortened run leaves the manual's chart alone.
	if *rounds >= fullRounds && slices.Equal(workloads, all) {
		if err := os.WriteFile(harness.Path("docs/performance.svg"), measured.chart(), 0o600); err != nil {
			log.Fatal(err)
		}
	}
}

func run(rounds int, workloads []string, baseline string) (*results, error) {
	built, err := build(baseline)
	if err != nil {
		return nil, err
	}
	output, err := measure(built, rounds, workloads)
	if err != nil {
		return nil, err
	}
	raw := harness.Path("_build/bench.txt")
	if err := os.WriteFile(raw, output, 0o600); err != nil {
		return nil, err
	}
	for _, view := range [][]string{
		{"-filter", ".name:Processor .unit:(B/cpu-s OR allocs/op)", "-row", "/workload", "-col", "/by@(guardrail personal purego patterns redaction transform copy)"},
		{"-filter", ".name:Processor .unit:(B/cpu-s OR allocs/op)", "-row", "/workload", "-col", "/by@(baseline today)"},
		{"-filter", ".name:Goroutines .unit:B/s", "-row", "/workload", "-col", "/by"},
		{"-filter", ".name:Collector -.unit:sec/op", "-row", "/workload"},
	} {
		args := slices.Concat([]string{"tool", "-modfile=tools/go.mod", "benchstat", "-ignore", ".fullname"}, view, []string{raw})
		if err := command(os.Stdout, "go", args...); err != nil {
			return nil, err
		}
	}
	return parse(output)
}

// measure runs every benchmark once a round, and one workload's together, so that a slow minute hits all contenders alike.
func measure(built binaries, rounds int, workloads []string) ([]byte, error) {
	// A step's label replaces "guardrail" in the names of its results.
	type step struct{ label, binary, pattern, duration string }
	var all bytes.Buffer
	for round := range rounds {
		fmt.Fprintf(os.Stderr, "Round %d of %d\n", round+1, rounds)
		for _, workload := range workloads {
			w := "/^workload=" + workload + "$"
			steps := []step{
				{"purego", built.pureGo, "Processor" + w + "/by=guardrail", "0.1s"},
				{"guardrail", built.current, "Processor" + w + "|Goroutines" + w, "0.1s"},
				{"guardrail", built.current, "Collector" + w, "150x"},
			}
			if built.baseline != "" {
				steps = append(steps, slices.Repeat([]step{
					{"baseline", built.baseline, "Processor" + w + "/by=guardrail", "0.1s"},
					{"today", built.current, "Processor" + w + "/by=guardrail", "0.1s"},
				}, pairsInRound)...)
			}
			if round%2 == 1 {
				slices.Reverse(steps)
			}
			for _, s := range steps {
				var output bytes.Buffer
				if err := command(&output, s.binary, "-test.run", "^$", "-test.cpu", "1", "-test.bench", s.pattern, "-test.benchtime", s.duration); err != nil {
					return nil, fmt.Errorf("%w\n%s", err, &output)
				}
				all.Write(bytes.ReplaceAll(output.Bytes(), []byte("by=guardrail"), []byte("by="+s.label)))
			}
		}
	}
	return all.Bytes(), nil
}

func command(output io.Writer, program string, args ...string) error {
	cmd := exec.Command(program, args...)
	cmd.Dir, cmd.Stdout, cmd.Stderr = harness.Path("."), output, os.Stderr
	if err := cmd.Run(); err != nil {
		return fmt.Errorf("%s: %w", cmd, err)
	}
	return nil
}
