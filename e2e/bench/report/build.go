package main

import (
	"os"
	"path/filepath"

	"github.com/otel-guardrail/guardrailprocessor/e2e/internal/harness"
)

// binaries are the compiled benchmarks. baseline is empty unless a commit was given.
type binaries struct{ current, pureGo, baseline string }

func build(commit string) (binaries, error) {
	dir := harness.Path("_build/bench")
	built := binaries{current: filepath.Join(dir, "current.test"), pureGo: filepath.Join(dir, "purego.test")}
	compile := func(binary string, flags ...string) []string {
		return append([]string{"go", "-C", "e2e", "test", "./bench", "-c", "-vet=off", "-o", binary}, flags...)
	}
	tree := filepath.Join(dir, "baseline")
	steps := [][]string{{"rm", "-rf", tree}, {"mkdir", "-p", tree}, compile(built.current), compile(built.pureGo, "-tags", "purego")}
	if commit != "" {
		// Today's benchmarks and workloads are compiled against that commit's module.
		archive, module := filepath.Join(dir, "baseline.tar"), filepath.Join(dir, "baseline.mod")
		built.baseline = filepath.Join(dir, "baseline.test")
		steps = append(steps,
			[]string{"git", "archive", "--output", archive, "--end-of-options", commit},
			[]string{"tar", "-xf", archive, "-C", tree},
			[]string{"cp", "e2e/go.mod", module},
			[]string{"cp", "e2e/go.sum", filepath.Join(dir, "baseline.sum")},
			[]string{"go", "mod", "edit", "-replace", "github.com/otel-guardrail/guardrailprocessor=" + tree, module},
			compile(built.baseline, "-modfile", module, "-mod=mod"),
		)
	}
	for _, step := range steps {
		if err := command(os.Stderr, step[0], step[1:]...); err != nil {
			return binaries{}, err
		}
	}
	return built, nil
}
