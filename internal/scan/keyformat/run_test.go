package keyformat

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
)

func TestEndOfWordAgreesWithReadingEachByte(t *testing.T) {
	for _, c := range chars.Token.String() {
		for before := range 20 {
			for _, after := range []string{"", " and so on", "é€ more"} {
				run := strings.Repeat("a", before) + string(c) + "Z9"
				require.Equal(t, chars.Alnum.End(run, 0), endOfWord(run+after, 0, len(run)), run)
			}
		}
	}
}
