package config

import (
	"fmt"
	"regexp"
	"slices"

	"github.com/otel-guardrail/guardrailprocessor/internal/glob"
)

// regexSyntax matches what a regular expression holds and an attribute's name does not.
var regexSyntax = regexp.MustCompile(`^\^|\$$|\\[.dw]|\.\+|\(\?|\[[^\]]+-[^\]]+\]|^\.\*|\.\.\*|\|`)

// Warnings returns the valid settings of one masking that do not do what they seem to.
func Warnings(m *Masking) []string {
	var warnings []string
	if m.usesReplacement(ReplaceNone) {
		warnings = append(warnings, "The replacement none only counts: its findings leave this collector unmasked")
	}
	for i, rule := range m.Keys {
		entry := fmt.Sprintf("masking.keys[%d] (%q)", i, rule.Match)
		if regexSyntax.MatchString(rule.Match) {
			warnings = append(warnings, entry+" looks like a regular expression, but in match only * has a meaning")
		}
		if earlier := slices.IndexFunc(m.Keys[:i], func(e KeyRule) bool { return glob.Match(e.Match, rule.Match) }); earlier >= 0 {
			warnings = append(warnings, fmt.Sprintf("%s has no effect, because masking.keys[%d] matches first", entry, earlier))
		}
	}
	return warnings
}

// HasUnusedHMACKey reports whether a key is set that no masking uses.
func (c *Config) HasUnusedHMACKey() bool {
	isBaseKeyUsed := c.Masking.needsHMACKey()
	for i, policy := range c.Merged() {
		hasOwnKey := c.Policies[i].Masking.HMACKey != ""
		if hasOwnKey && !policy.Masking.needsHMACKey() {
			return true
		}
		isBaseKeyUsed = isBaseKeyUsed || !hasOwnKey && policy.Masking.needsHMACKey()
	}
	return c.Masking.HMACKey != "" && !isBaseKeyUsed
}
