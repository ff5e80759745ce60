package e2e

import (
	"cmp"
	"os"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/kernel"
)

// TEST_KERNEL goes with a TEST_COLLECTOR that was built for another processor.
func TestStartUpLineNamesTheKernel(t *testing.T) {
	want := cmp.Or(os.Getenv("TEST_KERNEL"), kernel.Name())
	assert.Contains(t, startRoute(t, "connector.yaml", inStep).Log(), `"kernel": "`+want+`"`)
}
