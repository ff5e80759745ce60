package main

import (
	"bytes"
	"fmt"
	"io"
	"slices"
	"strings"

	"golang.org/x/perf/benchfmt"
	"golang.org/x/perf/benchmath"
)

type series struct{ benchmark, unit string }

type results struct {
	samples map[series][]float64
	// workloads is in the order of the run.
	workloads []string
	cpu       string
}

func parse(output []byte) (*results, error) {
	r := &results{samples: map[series][]float64{}}
	reader := benchfmt.NewReader(bytes.NewReader(output), "benchmarks")
	for reader.Scan() {
		result, ok := reader.Result().(*benchfmt.Result)
		if !ok {
			continue
		}
		r.cpu = strings.TrimSpace(result.GetConfig("cpu"))
		for _, value := range result.Values {
			key := series{result.Name.String(), value.Unit}
			r.samples[key] = append(r.samples[key], value.Value)
		}
		_, parts := result.Name.Parts()
		if workload := strings.TrimPrefix(string(parts[0]), "/workload="); !slices.Contains(r.workloads, workload) {
			r.workloads = append(r.workloads, workload)
		}
	}
	return r, reader.Err()
}

// median is 0 for a benchmark that did not run.
func (r *results) median(benchmark, unit string) float64 {
	samples := r.samples[series{benchmark, unit}]
	if len(samples) == 0 {
		return 0
	}
	return benchmath.AssumeNothing.Summary(benchmath.NewSample(samples, &benchmath.DefaultThresholds), 0.95).Center
}

func (r *results) megabytes(workload, by string) float64 {
	return r.median("Processor/workload="+workload+"/by="+by, "B/s") / 1e6
}

// printRatios writes the tables of docs/performance.md.
func (r *results) printRatios(out io.Writer) {
	fmt.Fprintf(out, "\n| Workload | MB/s | × redaction | × transform | AVX2, × redaction | Pure Go, × redaction | Left with ten patterns | Share of a plain copy |\n|---|--:|--:|--:|--:|--:|--:|--:|\n")
	for _, w := range r.workloads {
		ours, redaction := r.megabytes(w, "guardrail"), r.megabytes(w, "redaction")
		fmt.Fprintf(out, "| %s | %.0f | %.0f | %.0f | %.0f | %.0f | %.0f%% | %.1f%% |\n", w, ours, ours/redaction, ours/r.megabytes(w, "transform"),
			r.megabytes(w, "avx2")/redaction, r.megabytes(w, "purego")/redaction, 100*r.megabytes(w, "patterns")/ours, 100*ours/r.megabytes(w, "copy"))
	}
	fmt.Fprintf(out, "\nTwo goroutines do %.2f times the work of one.\n",
		r.median("Goroutines/workload=chat/by=2", "B/s")/r.median("Goroutines/workload=chat/by=1", "B/s"))
	fmt.Fprintf(out, "\n| Workload | Throughput kept | MB per CPU second | Spans per CPU second |\n|---|--:|--:|--:|\n")
	for _, w := range r.workloads {
		if name := "Collector/workload=" + w; r.median(name, "%kept") > 0 {
			fmt.Fprintf(out, "| %s | %.0f%% | %.0f | %.0f |\n", w, r.median(name, "%kept"), r.median(name, "B/cpu-s")/1e6, r.median(name, "spans/cpu-s"))
		}
	}
}
