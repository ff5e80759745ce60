package scan

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
)

func TestFindingsAreSortedHoweverManyAndHoweverClose(t *testing.T) {
	random, s := rand.New(rand.NewPCG(1, 1)), newScanner(t, Options{})
	for _, length := range []int{1, 255, 256, 257, 1 << 16} {
		for _, count := range []int{2, 16, 17, 300, detect.ManyFindings, detect.ManyFindings + 1} {
			for _, spread := range []int{length, min(length, 40)} {
				s.Text, s.Found = strings.Repeat("a", length), nil
				for range count {
					start := length - 1 - random.IntN(spread)
					s.Found = append(s.Found, Finding{Start: start, End: start + 1 + random.IntN(3)})
				}
				want := slices.SortedFunc(slices.Values(s.Found), compareFindings)
				s.sortFindings()
				require.True(t, slices.Equal(want, s.Found), "%d findings in %d bytes", count, length)
			}
		}
	}
}
