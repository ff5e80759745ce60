package config

import "github.com/otel-guardrail/guardrailprocessor/internal/glob"

// RuleFor returns the first of masking.keys that matches, or an empty rule.
func (m *Masking) RuleFor(key string) KeyRule {
	for _, rule := range m.Keys {
		if glob.Match(rule.Match, key) {
			return rule
		}
	}
	return KeyRule{}
}
