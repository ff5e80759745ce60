package config

import (
	"maps"
	"reflect"
	"slices"

	"go.opentelemetry.io/collector/confmap"
)

// DefaultPolicy names the top-level masking, in metrics and in the log.
const DefaultPolicy = "default"

// NamedPolicy is a masking for the resources that match a condition.
type NamedPolicy struct {
	// Name stands in the start-up log and in the processor's own metrics.
	Name string `mapstructure:"name"`
	// Condition is an OTTL condition on the resource as it came.
	Condition string `mapstructure:"condition"`
	// Masking is merged over the top-level masking: what is left out is inherited, and a list replaces a list.
	Masking Masking `mapstructure:"masking"`

	// These tell "max_bytes: 0", which lifts an inherited cap, from a max_bytes that was left out.
	setsContentCap, setsEvidenceCap bool
	// isMerged is set where Masking inherits nothing more.
	isMerged bool
}

// Unmarshal implements confmap.Unmarshaler.
func (p *NamedPolicy) Unmarshal(conf *confmap.Conf) error {
	p.setsContentCap = conf.Get("masking::content::max_bytes") != nil
	p.setsEvidenceCap = conf.Get("masking::evidence::max_bytes") != nil
	return conf.Unmarshal(p)
}

// Merged returns the policies, each with all of the masking that is in force under it.
func (c *Config) Merged() []NamedPolicy {
	policies := slices.Clone(c.Policies)
	for i := range policies {
		if p := &policies[i]; !p.isMerged {
			p.Masking, p.isMerged = p.over(c.Masking), true
		}
	}
	return policies
}

// WithMasking returns a copy in which change has edited the top-level masking and each policy's merged one.
func (c *Config) WithMasking(change func(*Masking)) Config {
	changed := *c
	changed.Policies = c.Merged()
	edit := func(m *Masking) {
		m.Keys, m.Replacements = slices.Clone(m.Keys), maps.Clone(m.Replacements)
		change(m)
	}
	edit(&changed.Masking)
	for i := range changed.Policies {
		edit(&changed.Policies[i].Masking)
	}
	return changed
}

func (p *NamedPolicy) over(base Masking) Masking {
	own, merged := &p.Masking, base
	overlay(reflect.ValueOf(&merged).Elem(), reflect.ValueOf(*own))
	if p.setsContentCap {
		merged.Content.MaxBytes = own.Content.MaxBytes
	}
	if p.setsEvidenceCap {
		merged.Evidence.MaxBytes = own.Evidence.MaxBytes
	}
	merged.Replacements = map[string]string{}
	for name, replacement := range base.Replacements {
		// An entry goes with the pattern that it names.
		if merged.hasPattern(name) || !base.hasPattern(name) || slices.Contains(detectorChoices, name) {
			merged.Replacements[name] = replacement
		}
	}
	maps.Copy(merged.Replacements, own.Replacements)
	return merged
}

// overlay copies each field that is set. It reflects so that a new setting cannot be forgotten here.
func overlay(base, own reflect.Value) {
	for i := range own.NumField() {
		switch field := own.Field(i); {
		case field.Kind() == reflect.Struct:
			overlay(base.Field(i), field)
		case !field.IsZero():
			base.Field(i).Set(field)
		}
	}
}
