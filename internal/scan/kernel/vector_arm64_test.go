//go:build !purego

package kernel

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

// Otherwise the other tests would compare the Go twin with itself.
func TestNEONIsInUse(t *testing.T) { assert.Equal(t, "neon", Name()) }
