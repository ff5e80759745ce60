package glob

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestMatch(t *testing.T) {
	for pattern, keys := range map[string]map[string]bool{
		"a.b":   {"a.b": true, "a.bc": false, "aXb": false},
		"a.*":   {"a.": true, "a.b/c.d": true, "xa.b": false},
		"*.b.*": {"a.b.c": true, "a.b": false},
		"ab*ba": {"aba": false, "abba": true},
		"a[0]?": {"a[0]?": true, "a0x": false},
	} {
		for key, want := range keys {
			assert.Equal(t, want, Match(pattern, key), "%s on %s", pattern, key)
		}
	}
}
