package config

import (
	"errors"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan"
)

const shortestHMACKey = 16

// problems collects every wrong setting, so that one start reports them all.
type problems []error

func (p *problems) add(key, format string, args ...any) {
	*p = append(*p, fmt.Errorf("%s: %s", key, fmt.Sprintf(format, args...)))
}

func choose[T ~string](p *problems, key string, value T, choices ...T) {
	if slices.Contains(choices, value) {
		return
	}
	names := make([]string, len(choices))
	for i, choice := range choices {
		names[i] = string(choice)
	}
	p.add(key, "%q is not one of %s", value, strings.Join(names, ", "))
}

func chooseIfSet[T ~string](p *problems, key string, value T, choices ...T) {
	if value != "" {
		choose(p, key, value, choices...)
	}
}

// Validate checks everything but the OTTL in rules and policies.
func (c *Config) Validate() error {
	var p problems
	choose(&p, "status.deny", c.Status.Deny, DenyStatuses...)
	choose(&p, "status.pass", c.Status.Pass, PassStatuses...)
	for _, key := range slices.Sorted(maps.Keys(c.Attributes)) {
		if key == "" || decision.IsOwnKey(key) {
			p.add("attributes", "the key %q is empty, or one that the processor writes itself", key)
		} else if !isAttributeValue(c.Attributes[key], true) {
			p.add("attributes."+key, "the value must be a string, a number, a boolean or a list of those")
		}
	}
	for i, rule := range c.Rules {
		rule.validate(&p, fmt.Sprintf("rules[%d]", i))
	}
	c.Masking.validate(&p)
	// Each policy would repeat what is wrong with the settings that it inherits.
	if len(p) == 0 {
		c.validatePolicies(&p)
	}
	return errors.Join(p...)
}

func (c *Config) validatePolicies(p *problems) {
	taken := map[string]bool{DefaultPolicy: true}
	for i, policy := range c.Merged() {
		var own problems
		if strings.TrimSpace(policy.Name) == "" || taken[policy.Name] {
			own.add("name", "a name is required that no other policy has, and that is not %q", DefaultPolicy)
		}
		taken[policy.Name] = true
		if strings.TrimSpace(policy.Condition) == "" {
			own.add("condition", "an OTTL condition is required")
		}
		policy.Masking.validate(&own)
		for _, problem := range own {
			*p = append(*p, fmt.Errorf("policies[%d] (%q): %w", i, policy.Name, problem))
		}
	}
}

func isAttributeValue(value any, mayBeList bool) bool {
	switch value := value.(type) {
	case string, bool, int, int64, uint64, float64:
		return true
	case []any:
		return mayBeList && !slices.ContainsFunc(value, func(item any) bool { return !isAttributeValue(item, false) })
	default:
		return false
	}
}

func (r Rule) validate(p *problems, key string) {
	if strings.TrimSpace(r.Condition) == "" {
		p.add(key+".condition", "an OTTL condition is required")
	}
	chooseIfSet(p, key+".context", r.Context, Contexts...)
	choose(p, key+".decision", decision.Decision(r.Decision), decision.Decisions...)
	chooseIfSet(p, key+".stage", decision.Stage(r.Stage), decision.Stages...)
	chooseIfSet(p, key+".category", decision.Category(r.Category), decision.Categories...)
	chooseIfSet(p, key+".severity", decision.Severity(r.Severity), decision.Severities...)
}

func (m *Masking) validate(p *problems) {
	choose(p, "masking.scope", m.Scope, Scopes...)
	choose(p, "masking.content.action", m.Content.Action, Actions...)
	chooseIfSet(p, "masking.evidence.action", m.Evidence.Action, Actions...)
	chooseIfSet(p, "masking.unknown.action", m.Unknown.Action, UnknownActions...)
	p.notNegative("masking.content.max_bytes", m.Content.MaxBytes)
	p.notNegative("masking.evidence.max_bytes", m.Evidence.MaxBytes)
	if m.Base64ImageMaxLength != nil {
		p.notNegative("masking.base64_image_max_length", *m.Base64ImageMaxLength)
	}
	for i, rule := range m.Keys {
		rule.validate(p, fmt.Sprintf("masking.keys[%d]", i))
	}
	m.validateDetection(p)
	m.validateReplacements(p)
}

func (m *Masking) validateReplacements(p *problems) {
	choose(p, "masking.replacement", m.Replacement, Replacements...)
	for _, name := range slices.Sorted(maps.Keys(m.Replacements)) {
		key, replacement := "masking.replacements."+name, m.Replacements[name]
		choose(p, key, replacement, Replacements...)
		if !m.hasPattern(name) {
			p.chooseDetector("masking.replacements", name, "a pattern's name, nor ")
		}
		if replacement == ReplaceLast4 && !slices.Contains(numberDetectors, name) {
			p.add(key, "last4 is only for %s", strings.Join(numberDetectors, ", "))
		}
	}
	if m.needsHMACKey() && len(m.HMACKey) < shortestHMACKey {
		p.add("masking.hmac_key", "replacement hmac and action hash need a key of %d bytes or more, and this one has %d", shortestHMACKey, len(m.HMACKey))
	}
}

func (p *problems) notNegative(key string, value int) {
	if value < 0 {
		p.add(key, "%d is negative; use 0 or more", value)
	}
}

func (r KeyRule) validate(p *problems, key string) {
	if r.Match == "" {
		p.add(key+".match", "a key is required, in which * matches any run of characters")
	}
	if r.Class == "" && r.Action == "" {
		p.add(key, "%q needs a class (input, output, evidence, identity) or an action (scrub, drop, keep, hash)", r.Match)
	}
	chooseIfSet(p, key+".class", r.Class, Classes...)
	chooseIfSet(p, key+".action", r.Action, KeyActions...)
}

func (m *Masking) validateDetection(p *problems) {
	for _, name := range m.Detectors.Enable {
		p.chooseDetector("masking.detectors.enable", name, "")
		if slices.Contains(m.Detectors.Disable, name) {
			p.add("masking.detectors", "%q is in both enable and disable", name)
		}
	}
	for _, name := range m.Detectors.Disable {
		p.chooseDetector("masking.detectors.disable", name, "")
	}
	for i, pattern := range m.Patterns {
		key := fmt.Sprintf("masking.patterns[%d]", i)
		if !scan.IsMarkerName(pattern.Name) {
			p.add(key+".name", "%q must be a lower-case letter and up to 63 more lower-case letters, digits or underscores", pattern.Name)
		}
		if regex, err := regexp.Compile(pattern.Regex); err != nil {
			p.add(key+".regex", "pattern %q: %v", pattern.Name, err)
		} else if regex.MatchString("") {
			p.add(key+".regex", "pattern %q: %q matches empty text", pattern.Name, pattern.Regex)
		} else if pattern.Group < 0 || pattern.Group > regex.NumSubexp() {
			p.add(key+".group", "pattern %q has no group %d; use 0 to %d", pattern.Name, pattern.Group, regex.NumSubexp())
		}
	}
	for i, expression := range m.Allow {
		if _, err := regexp.Compile(expression); err != nil {
			p.add(fmt.Sprintf("masking.allow[%d]", i), "%q: %v", expression, err)
		}
	}
}
