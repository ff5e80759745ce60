package policy

import (
	"errors"
	"fmt"
	"maps"
	"slices"

	"go.opentelemetry.io/collector/pdata/pcommon"

	"github.com/otel-guardrail/guardrailprocessor/internal/config"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
	"github.com/otel-guardrail/guardrailprocessor/internal/mask"
	"github.com/otel-guardrail/guardrailprocessor/internal/rules"
)

// Set is all of one processor's settings, compiled. It is safe to share, and its users must not change it.
type Set struct {
	// Policies starts with the default one.
	Policies []*Policy
	Rules    rules.Rules
	Status   config.Status
	// Attributes are added to each verdict.
	Attributes pcommon.Map

	index *dialect.Index
	// lent holds the keys that a SIEM event may take from an ancestor of its span.
	lent map[string]bool
	// conditions belong to Policies[1:].
	conditions         []condition
	isWorthRemembering bool
}

// Compile compiles valid settings. getenv is os.Getenv, outside tests.
func Compile(settings *config.Config, index *dialect.Index, getenv func(string) string) (*Set, error) {
	s := &Set{Status: settings.Status, Attributes: pcommon.NewMap(), index: index, lent: map[string]bool{}}
	for reference := range index.References("") {
		s.lent[reference.Key] = reference.LentBy != nil
	}
	var compiler mask.Compiler
	var rulesErr, conditionsErr error
	s.Rules, rulesErr = rules.Parse(settings.Rules)
	s.conditions, conditionsErr = parseConditions(settings.Policies)
	s.isWorthRemembering = slices.ContainsFunc(s.conditions, func(c condition) bool { return c.parsed != nil }) &&
		!slices.ContainsFunc(settings.Policies, func(p config.NamedPolicy) bool { return changingConverter.MatchString(p.Condition) })
	problems := []error{rulesErr, conditionsErr, s.add(config.DefaultPolicy, settings.Masking, &compiler, getenv)}
	for _, named := range settings.Merged() {
		problems = append(problems, s.add(named.Name, named.Masking, &compiler, getenv))
	}
	for _, key := range slices.Sorted(maps.Keys(settings.Attributes)) {
		if err := s.Attributes.PutEmpty(key).FromRaw(settings.Attributes[key]); err != nil {
			problems = append(problems, fmt.Errorf("attributes: %w", err))
		}
	}
	if err := errors.Join(problems...); err != nil {
		return nil, err
	}
	return s, nil
}

// Validate checks the OTTL of rules and policies, which package config does not.
func Validate(settings *config.Config) error {
	_, rulesErr := rules.Parse(settings.Rules)
	_, conditionsErr := parseConditions(settings.Policies)
	return errors.Join(rulesErr, conditionsErr)
}
