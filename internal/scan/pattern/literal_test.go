package pattern

import (
	"regexp/syntax"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestRequiredLiterals(t *testing.T) {
	for expression, want := range map[string][]string{
		`EMP-\d{6}`: {"emp-"}, `\d+(foo|bar)`: {"foo", "bar"}, `(ab)?\d`: nil, `[A-Z]{8}`: nil, `x\d+long`: {"long"}, `foo|\d`: nil,
	} {
		tree, err := syntax.Parse(expression, syntax.Perl)
		require.NoError(t, err)
		assert.Equal(t, want, requiredLiterals(tree), expression)
	}
}
