package scan

import (
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/keyformat"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
)

func compileWith(t *testing.T, more ...detect.Detector) (*Detectors, error) {
	c, err := newCatalog(lexicon.Standard, keyformat.Formats)
	require.NoError(t, err)
	c.detectors = append(c.detectors, more...)
	return c.compile(Options{})
}

func TestDetectorGetsOnlyTheRunsThatItAsksFor(t *testing.T) {
	var seen []string
	d, err := compileWith(t, detect.Detector{
		Trigger: detect.Trigger{Shape: detect.Run, After: []string{"= ", "#"}, Starts: []string{"Qx", "Z"}, Shortest: 20},
		Confirm: func(c *detect.Cursor, start int) { seen = append(seen, c.Text[start:c.Run.End]) },
	})
	require.NoError(t, err)
	rest := strings.Repeat("a", 18)
	d.NewScanner().Find("n = Qx"+rest+" #Zb"+rest+" ,Qx"+rest+" #Yx"+rest+" #Qx"+rest[1:], defaultMode)
	assert.Equal(t, []string{"Qx" + rest, "Zb" + rest}, seen)
}

func TestTooManyDetectorsOfRunsAreRefused(t *testing.T) {
	one := []detect.Detector{{Trigger: detect.Trigger{Shape: detect.Run}, Confirm: func(*detect.Cursor, int) {}}}
	_, err := compileWith(t, slices.Repeat(one, mostRunDetectors)...)
	assert.ErrorContains(t, err, "too many detectors of runs")
}
