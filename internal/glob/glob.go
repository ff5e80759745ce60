// Package glob matches names against patterns in which * is any run of bytes.
package glob

import "strings"

// Match is not path.Match, whose * stops at a slash and which gives ? and [ a meaning.
func Match(pattern, key string) bool {
	head, pattern, hasStar := strings.Cut(pattern, "*")
	if !hasStar {
		return key == head
	}
	key, ok := strings.CutPrefix(key, head)
	for ok {
		if head, pattern, hasStar = strings.Cut(pattern, "*"); !hasStar {
			return strings.HasSuffix(key, head)
		}
		_, key, ok = strings.Cut(key, head)
	}
	return false
}
