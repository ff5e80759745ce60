package config

import "strings"

// RuleFor returns the first of masking.keys that matches, or an empty rule.
func (m *Masking) RuleFor(key string) KeyRule {
	for _, rule := range m.Keys {
		if matches(rule.Match, key) {
			return rule
		}
	}
	return KeyRule{}
}

// matches is not path.Match, whose * stops at a slash and which gives ? and [ a meaning.
func matches(pattern, key string) bool {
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
