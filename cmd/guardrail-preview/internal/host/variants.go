package host

import (
	"reflect"

	"github.com/otel-guardrail/guardrailprocessor"
	"github.com/otel-guardrail/guardrailprocessor/internal/config"
)

// adjustment changes the top-level masking, and each policy's.
type adjustment func(*config.Masking)

// vary returns adjusted settings, and whether they differ.
func vary(settings *guardrailprocessor.Config, adjustments ...adjustment) (*guardrailprocessor.Config, bool) {
	original := (*config.Config)(settings)
	variant := original.WithMasking(func(m *config.Masking) {
		for _, adjust := range adjustments {
			adjust(m)
		}
	})
	return (*guardrailprocessor.Config)(&variant), !reflect.DeepEqual(variant, original.WithMasking(func(*config.Masking) {}))
}

// maskCounted masks what the replacement none only counts.
func maskCounted(m *config.Masking) {
	swap(&m.Replacement, config.ReplaceNone, config.ReplaceTyped)
	for name, replacement := range m.Replacements {
		if replacement == config.ReplaceNone {
			m.Replacements[name] = config.ReplaceTyped
		}
	}
}

// scanEverything scrubs what the settings pass on unscanned. A report gets handed around, so it shows none of that raw.
func scanEverything(m *config.Masking) {
	m.Scope = config.ScopeAll
	swap(&m.Content.Action, config.Keep, config.Scrub)
	swap(&m.Evidence.Action, config.Keep, config.Scrub)
	for i := range m.Keys {
		swap(&m.Keys[i].Action, config.Keep, config.Scrub)
	}
}

func dropUnknown(m *config.Masking) {
	m.Unknown.Action = config.Drop
}

func swap[T comparable](setting *T, from, to T) {
	if *setting == from {
		*setting = to
	}
}
