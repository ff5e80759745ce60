package harness

import (
	"testing"

	"github.com/stretchr/testify/require"
)

func TestStopRightAfterStartIsOrderly(t *testing.T) {
	for range 20 {
		c := Start(t, Config{File: "examples/local.yaml"})
		require.NoError(t, c.Stop())
		require.Contains(t, c.Log(), "Shutdown complete")
	}
}
