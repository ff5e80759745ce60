package main

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/kernel"
)

// printTables writes the tables of docs/performance.md.
func (r *results) printTables(out io.Writer) {
	fmt.Fprintf(out, "\n%s, with the %s kernel.\n", r.cpu, kernel.Name())
	ratio := func(workload, by, over string) float64 { return medianOf(r.ratios(workload, by, over)) }
	r.printTable(out, "MB per CPU second | × redaction | × transform | Share of a plain copy", func(w string) string {
		return fmt.Sprintf("%.0f | %.0f | %.0f | %.1f%%", r.megabytes(w, "guardrail"),
			ratio(w, "guardrail", "redaction"), ratio(w, "guardrail", "transform"), 100*ratio(w, "guardrail", "copy"))
	})
	r.printTable(out, "Speed left with `personal` on | With ten patterns | In pure Go", func(w string) string {
		return fmt.Sprintf("%.0f%% | %.0f%% | %.0f%%",
			100*ratio(w, "personal", "guardrail"), 100*ratio(w, "patterns", "guardrail"), 100*ratio(w, "purego", "guardrail"))
	})
	if one := r.median("Goroutines/workload=chat/by=1", "B/s"); one > 0 {
		fmt.Fprintf(out, "\nTwo goroutines do %.2f times the work of one.\n", r.median("Goroutines/workload=chat/by=2", "B/s")/one)
	}
	if r.median("Collector/workload="+r.workloads[0], "%kept") > 0 {
		r.printTable(out, "Throughput kept | With `personal` on | MB per CPU second | Spans per CPU second", func(w string) string {
			median := func(unit string) float64 { return r.median("Collector/workload="+w, unit) }
			return fmt.Sprintf("%.0f%% | %.0f%% | %.0f | %.0f", median("%kept"), median("%kept-personal"), median("B/cpu-s")/1e6, median("spans/cpu-s"))
		})
	}
	if r.speeds(r.workloads[0], "baseline") != nil {
		r.printTable(out, "Baseline's MB per CPU second | CPU, × the baseline's | Middle half of the pairs", func(w string) string {
			costs := slices.Sorted(slices.Values(r.ratios(w, "baseline", "today")))
			return fmt.Sprintf("%.0f | %.2f | %.2f to %.2f", r.megabytes(w, "baseline"), medianOf(costs), costs[len(costs)/4], costs[len(costs)*3/4])
		})
	}
}

func (r *results) printTable(out io.Writer, headings string, row func(workload string) string) {
	fmt.Fprintf(out, "\n| Workload | %s |\n|---|%s\n", headings, strings.Repeat("--:|", 1+strings.Count(headings, "|")))
	for _, w := range r.workloads {
		fmt.Fprintf(out, "| %s | %s |\n", w, row(w))
	}
}
