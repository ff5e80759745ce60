package emitter

import (
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
)

const capturesDir = "../../testdata/captures"

type expectedSpan struct {
	ID       string            `json:"span_id"`
	Decision decision.Decision `json:"decision"`
	DryRun   bool              `json:"dry_run"`
}

func loadCapture(t *testing.T, name string) (ptrace.Traces, map[string]expectedSpan) {
	t.Helper()
	capture, err := os.ReadFile(filepath.Join(capturesDir, name+".json"))
	require.NoError(t, err)
	traces, err := new(ptrace.JSONUnmarshaler).UnmarshalTraces(capture)
	require.NoError(t, err)
	traces.MarkReadOnly()

	expectation, err := os.ReadFile(filepath.Join(capturesDir, name+".expect.json"))
	require.NoError(t, err)
	var expected struct {
		Spans []expectedSpan `json:"spans"`
	}
	require.NoError(t, json.Unmarshal(expectation, &expected))
	byID := map[string]expectedSpan{}
	for _, span := range expected.Spans {
		byID[span.ID] = span
	}
	return traces, byID
}

func eachSpan(traces ptrace.Traces, visit func(scope string, span ptrace.Span)) {
	for _, resource := range traces.ResourceSpans().All() {
		for _, scope := range resource.ScopeSpans().All() {
			for _, span := range scope.Spans().All() {
				visit(scope.Scope().Name(), span)
			}
		}
	}
}

func TestCapturesGiveTheExpectedVerdicts(t *testing.T) {
	paths, err := filepath.Glob(filepath.Join(capturesDir, "*.expect.json"))
	require.NoError(t, err)
	require.NotEmpty(t, paths)
	for _, path := range paths {
		name := strings.TrimSuffix(filepath.Base(path), ".expect.json")
		if strings.HasSuffix(name, ".logs") {
			continue
		}
		t.Run(name, func(t *testing.T) {
			traces, expected := loadCapture(t, name)
			require.Len(t, expected, traces.SpanCount())
			eachSpan(traces, func(scope string, span ptrace.Span) {
				id := span.SpanID().String()
				got := index.ReadSpan(index.OnSpan(scope, span), scope, span, nil)
				assert.Equal(t, expected[id], expectedSpan{id, got.Decision, got.DryRun}, span.Name())
				assert.Empty(t, got.UnknownIn, span.Name())
				if got.Decision == "" {
					// The race detector makes a pool lose one item in four, which the mean of many runs rounds away.
					allocations := testing.AllocsPerRun(20, func() { index.ReadSpan(index.OnSpan(scope, span), scope, span, nil) })
					assert.Zero(t, allocations, span.Name())
				}
			})
		})
	}
}
