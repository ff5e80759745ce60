package display

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

func FuzzAbridge(f *testing.F) {
	f.Add("a zoe@example.com b", "a [REDACTED:email] b")
	f.Add(strings.Repeat("é", 200), strings.Repeat("é", 70)+"…[truncated:400]")
	f.Add("\x80\x80\x80\x80\x80\x1b", "\x80__REDACTED__[REDACTED]\x80[REDACTED")
	f.Fuzz(func(t *testing.T, raw, masked string) {
		marks := ReplacedIn(raw, masked)
		for _, shown := range []string{Abridger{}.Around(raw, marks, Bold), Abridger{}.Masked(masked)} {
			require.Equal(t, Printable(shown), shown)
		}
		require.Equal(t, Printable(masked), Abridger{Full: true}.Masked(masked))
	})
}
