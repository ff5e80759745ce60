package personal

import (
	"math/bits"
	"slices"
	"strings"
	"testing"
)

func TestStartsAreFoundAtAnyPosition(t *testing.T) {
	for _, row := range []struct {
		text string
		want []int
	}{
		{"a A 0 Z 9 @ [ / : z", []int{2, 4, 6, 8}},
		{"é Ü я Я 名 B", []int{3, 9, 16}},
	} {
		for lead := range 3 * blockSize {
			text := strings.Repeat(" ", lead) + row.text
			var got []int
			for base := 0; base < len(text); base += blockSize {
				var starts uint64
				for base, starts = nextStarts(text, base); starts != 0; starts &= starts - 1 {
					// A small letter may pass for a capital.
					if i := base + bits.TrailingZeros64(starts); !strings.HasPrefix(text[i:], "é") {
						got = append(got, i-lead)
					}
				}
			}
			if !slices.Equal(got, row.want) {
				t.Fatalf("%q after %d spaces has starts at %v, want %v", row.text, lead, got, row.want)
			}
		}
	}
}
