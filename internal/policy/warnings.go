package policy

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/config"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
	"github.com/otel-guardrail/guardrailprocessor/internal/mask"
)

// Warnings returns the policy's settings that were accepted, and do not do what they seem to.
func (p *Policy) Warnings(dialects []*dialect.Dialect) []string {
	warnings := config.Warnings(&p.Settings)
	if len(p.Settings.Keys) == 0 {
		return warnings
	}
	withoutEntries := *p
	withoutEntries.Settings.Keys = nil
	warned := map[int]bool{}
	for _, name := range p.sampleKeys(dialects) {
		key, usual := p.Key(name), withoutEntries.Key(name)
		entry := slices.Index(p.Settings.Keys, key.Rule)
		// To name an unknown key is how one lets it through, but no one means every key.
		wasDropped := usual.Treatment.Action == mask.Drop || usual.Treatment.NumbersOnly && key.Rule.Match == "*"
		if entry >= 0 && !warned[entry] && wasDropped && key.Treatment.Action <= mask.Keep {
			warned[entry] = true
			warnings = append(warnings, fmt.Sprintf("masking.keys[%d] (%q) undoes a drop: it lets keys such as %s through", entry, key.Rule.Match, name))
		}
	}
	return warnings
}

// sampleKeys returns a key for each pattern that has a role, and for each entry of masking.keys.
func (p *Policy) sampleKeys(dialects []*dialect.Dialect) []string {
	patterns := []string{"gen_ai.input.messages"}
	for _, d := range dialects {
		patterns = append(patterns, slices.Sorted(maps.Keys(d.Roles))...)
	}
	for _, rule := range p.Settings.Keys {
		patterns = append(patterns, rule.Match)
	}
	for i, pattern := range patterns {
		patterns[i] = strings.ReplaceAll(pattern, "*", "0")
	}
	return patterns
}
