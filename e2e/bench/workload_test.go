package bench

import (
	"encoding/json"
	"regexp"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// What costs a scanner time is what comes close to a finding. The floors are a KB's share in real traffic of each kind.
func TestHardWorkloadsStayHard(t *testing.T) {
	const (
		longRuns, longNumbers = `[\w+/-]{17,}`, `\d(?:[ .()-]{0,2}\d){6,}`
		escapesAndFlags       = `%[0-9A-F]{2}| --?[a-zA-Z]`
		separators            = `[:=]`
	)
	commands, support := newWriter(), newWriter()
	for name, kind := range map[string]struct {
		text  func() string
		perKB map[string]float64
	}{
		"commands": {func() string { return quoted(commands.commandOutput()) }, map[string]float64{longRuns: 5.5, longNumbers: 5, escapesAndFlags: 1, separators: 20}},
		"support":  {support.supportConversation, map[string]float64{longRuns: 2.8, longNumbers: 3.2, separators: 30}},
	} {
		require.True(t, json.Valid([]byte(kind.text())), name)
		text := repeat(kind.text, 500_000)
		for shape, floor := range kind.perKB {
			perKB := 1000 * float64(len(regexp.MustCompile(shape).FindAllStringIndex(text, -1))) / float64(len(text))
			t.Logf("%s has %.1f of %s", name, perKB, shape)
			assert.GreaterOrEqual(t, perKB, floor, "%s: %s", name, shape)
		}
	}
}
