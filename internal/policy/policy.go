// Package policy compiles the settings into what never changes: which policy applies to
// a resource, and what that policy does to each key. Caches and the span at hand live elsewhere.
package policy

import (
	"github.com/otel-guardrail/guardrailprocessor/internal/config"
	"github.com/otel-guardrail/guardrailprocessor/internal/mask"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan"
)

// Policy is one masking, compiled. It is safe to share, and its users must not change it.
type Policy struct {
	Name string
	// Position is the policy's place in Set.Policies.
	Position int
	Settings config.Masking
	// Resolved is what the settings and the environment come to.
	Resolved config.Policy
	Masker   *mask.Masker
	// Plain is the treatment of names, and of other text that is no attribute and holds no content.
	Plain mask.Treatment

	set *Set
	// silencesErrors is set where content is dropped or text is hidden.
	masksAll, dropsUnknown, silencesErrors bool
}

func (s *Set) add(name string, settings config.Masking, compiler *mask.Compiler, getenv func(string) string) error {
	masker, err := compiler.Compile(&settings)
	resolved := settings.Policy(getenv)
	s.Policies = append(s.Policies, &Policy{
		Name: name, Position: len(s.Policies), Settings: settings, Resolved: resolved, Masker: masker,
		Plain:          mask.Treatment{Mode: scan.Mode{MaxImage: resolved.ImageMaxLength}},
		set:            s,
		masksAll:       settings.Scope == config.ScopeAll,
		dropsUnknown:   settings.Unknown.Action == config.Drop,
		silencesErrors: resolved.Content.Action == config.Drop || resolved.Hide.AnyText(),
	})
	return err
}

// Covers reports whether a subject lies within masking.scope.
func (p *Policy) Covers(s *Subject) bool { return p.masksAll || s.ConcernsModel() }

// DropsUnknown reports whether text passes only under keys that are known.
func (p *Policy) DropsUnknown() bool { return p.dropsUnknown }
