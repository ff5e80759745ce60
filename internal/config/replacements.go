package config

import (
	"maps"
	"slices"
)

// numberDetectors find the values that people know by their last four digits.
var numberDetectors = []string{"credit_card", "phone", "iban", "ssn", "account_number"}

// ReplacementOf returns what is written for a built-in detector: its own entry, else its group's, else the general one.
func ReplacementOf(m *Masking, detector string) string {
	if replacement, ok := m.Replacements[detector]; ok {
		return replacement
	}
	for group, members := range groups {
		if replacement, ok := m.Replacements[group]; ok && slices.Contains(members, detector) {
			return replacement
		}
	}
	return m.generalReplacement(detector)
}

// ReplacementOfPattern is ReplacementOf for a user's pattern, which belongs to no group.
func ReplacementOfPattern(m *Masking, pattern string) string {
	if replacement, ok := m.Replacements[pattern]; ok {
		return replacement
	}
	return m.generalReplacement(pattern)
}

func (m *Masking) generalReplacement(name string) string {
	if m.Replacement == ReplaceLast4 && !slices.Contains(numberDetectors, name) {
		return ReplaceTyped
	}
	return m.Replacement
}

func (m *Masking) usesReplacement(replacement string) bool {
	return m.Replacement == replacement || slices.Contains(slices.Collect(maps.Values(m.Replacements)), replacement)
}

func (m *Masking) needsHMACKey() bool {
	return m.usesReplacement(ReplaceHMAC) || slices.ContainsFunc(m.Keys, func(rule KeyRule) bool { return rule.Action == Hash })
}

func (m *Masking) hasPattern(name string) bool {
	return slices.ContainsFunc(m.Patterns, func(p Pattern) bool { return p.Name == name })
}
