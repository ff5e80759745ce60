package main

import (
	"github.com/otel-guardrail/guardrailprocessor/internal/config"
	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/siem"
)

// constraint is what a field's Go type does not say.
type constraint struct {
	isRequired bool
	// text is the schema of the field's strings: its value, its list's items or its map's values.
	text *schema
	// keys is the schema of a map's keys.
	keys *schema
}

var (
	detector    = schema{Ref: "#/definitions/detector"}
	patternName = schema{Type: []string{"string"}, Pattern: `^[a-z][a-z0-9_]{0,63}$|` + variable}
)

// constraints is indexed by package, type and field.
var constraints = map[string]constraint{
	"config.Status.Deny": {text: oneOf(config.DenyStatuses)},
	"config.Status.Pass": {text: oneOf(config.PassStatuses)},

	"config.Rule.Condition": {isRequired: true},
	"config.Rule.Decision":  {isRequired: true, text: oneOf(decision.Decisions)},
	"config.Rule.Context":   {text: oneOf(config.Contexts)},
	"config.Rule.Stage":     {text: oneOf(decision.Stages)},
	"config.Rule.Category":  {text: oneOf(decision.Categories)},
	"config.Rule.Severity":  {text: oneOf(decision.Severities)},

	"config.Masking.Scope":        {text: oneOf(config.Scopes)},
	"config.Masking.Replacement":  {text: oneOf(config.Replacements)},
	"config.Masking.Replacements": {text: oneOf(config.Replacements), keys: &schema{AnyOf: []*schema{&detector, &patternName}}},
	"config.Handling.Action":      {text: oneOf(config.Actions)},
	"config.Unknown.Action":       {text: oneOf(config.UnknownActions)},
	"config.KeyRule.Match":        {isRequired: true},
	"config.KeyRule.Class":        {text: oneOf(config.Classes)},
	"config.KeyRule.Action":       {text: oneOf(config.KeyActions)},
	"config.Detectors.Enable":     {text: &detector},
	"config.Detectors.Disable":    {text: &detector},
	"config.Pattern.Name":         {isRequired: true, text: &patternName},
	"config.Pattern.Regex":        {isRequired: true},

	"config.NamedPolicy.Name":      {isRequired: true},
	"config.NamedPolicy.Condition": {isRequired: true},

	"siemconnector.Config.Decisions": {text: oneOf(decision.Decisions)},
	"siemconnector.Config.Format":    {text: oneOf(siem.Formats)},
}
