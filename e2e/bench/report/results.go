package main

import (
	"bytes"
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
	return medianOf(r.samples[series{benchmark, unit}])
}

func medianOf(samples []float64) float64 {
	if len(samples) == 0 {
		return 0
	}
	return benchmath.AssumeNothing.Summary(benchmath.NewSample(slices.Clone(samples), &benchmath.DefaultThresholds), 0.95).Center
}

func (r *results) speeds(workload, by string) []float64 {
	return r.samples[series{"Processor/workload=" + workload + "/by=" + by, "B/cpu-s"}]
}

func (r *results) megabytes(workload, by string) float64 {
	return medianOf(r.speeds(workload, by)) / 1e6
}

// ratios divides one contender's speed by another's in each round or pair, since those two were measured close together.
func (r *results) ratios(workload, by, over string) (ratios []float64) {
	divisors := r.speeds(workload, over)
	for round, speed := range r.speeds(workload, by) {
		ratios = append(ratios, speed/divisors[round])
	}
	return ratios
}
