package main

import (
	"cmp"
	"encoding"
	"fmt"
	"reflect"
	"strings"
)

// schema is the part of JSON Schema draft 7 that is needed. Editors know that draft best.
type schema struct {
	Schema      string    `json:"$schema,omitempty"`
	Ref         string    `json:"$ref,omitempty"`
	Title       string    `json:"title,omitempty"`
	Description string    `json:"description,omitempty"`
	Default     any       `json:"default,omitempty"`
	Type        []string  `json:"type,omitempty"`
	Enum        []string  `json:"enum,omitempty"`
	Pattern     string    `json:"pattern,omitempty"`
	Minimum     *int      `json:"minimum,omitempty"`
	AnyOf       []*schema `json:"anyOf,omitempty"`
	Items       *schema   `json:"items,omitempty"`

	Required          []string           `json:"required,omitempty"`
	Properties        map[string]*schema `json:"properties,omitempty"`
	PatternProperties map[string]*schema `json:"patternProperties,omitempty"`
	PropertyNames     *schema            `json:"propertyNames,omitempty"`
	// AdditionalProperties is false or a schema.
	AdditionalProperties any                `json:"additionalProperties,omitempty"`
	Definitions          map[string]*schema `json:"definitions,omitempty"`
}

// variable matches text such as ${env:NAME}, which a collector takes in place of any value.
const variable = `\$\{.+\}`

// ofType also takes a variable, and a key with nothing after it. A pattern binds only strings.
func ofType(name string) *schema {
	return &schema{Type: []string{name, "string", "null"}, Pattern: variable}
}

func oneOf[T ~string](choices []T) *schema {
	names := make([]string, len(choices))
	for i, choice := range choices {
		names[i] = string(choice)
	}
	return &schema{AnyOf: []*schema{{Enum: names}, {Type: []string{"string", "null"}, Pattern: variable}}}
}

type generator struct {
	comments comments
	// used holds the fields that were described.
	used     map[string]bool
	problems []error
}

// of describes the type of value, which is a default. text is the schema of its strings, if they have one.
func (g *generator) of(value reflect.Value, text *schema) *schema {
	t := value.Type()
	var s *schema
	switch kind := t.Kind(); {
	case kind == reflect.String, reflect.PointerTo(t).Implements(reflect.TypeFor[encoding.TextUnmarshaler]()):
		own := *cmp.Or(text, &schema{Type: []string{"string", "null"}})
		s = &own
	case kind == reflect.Pointer:
		return g.of(reflect.Zero(t.Elem()), text)
	case kind == reflect.Struct:
		return g.ofStruct(value)
	case kind == reflect.Bool:
		s = ofType("boolean")
	case kind == reflect.Int:
		s = ofType("integer")
		s.Minimum = new(0)
	case kind == reflect.Slice:
		s = ofType("array")
		s.Items = g.of(reflect.Zero(t.Elem()), text)
	case kind == reflect.Map:
		s = ofType("object")
		s.AdditionalProperties = g.of(reflect.Zero(t.Elem()), text)
	case kind == reflect.Interface:
		// The value of an attribute.
		scalar := []string{"string", "number", "boolean"}
		s = &schema{Type: append(scalar, "array"), Items: &schema{Type: scalar}}
	default:
		g.problems = append(g.problems, fmt.Errorf("no schema for the type %s", t))
		return &schema{}
	}
	if !value.IsZero() {
		s.Default = value.Interface()
	}
	return s
}

func (g *generator) ofStruct(value reflect.Value) *schema {
	s := ofType("object")
	s.Properties, s.AdditionalProperties = map[string]*schema{}, false
	for field, initial := range value.Fields() {
		key, _, _ := strings.Cut(field.Tag.Get("mapstructure"), ",")
		if key == "" {
			continue
		}
		name := value.Type().String() + "." + field.Name
		g.used[name] = true
		comment, err := g.comments.of(value.Type(), field.Name)
		if err != nil {
			g.problems = append(g.problems, err)
		}
		property := g.of(initial, constraints[name].text)
		// A comment starts with the field's name in Go, and users know its key.
		property.Description = strings.Replace(comment, field.Name, key, 1)
		property.PropertyNames = constraints[name].keys
		s.Properties[key] = property
		if constraints[name].isRequired {
			s.Required = append(s.Required, key)
		}
	}
	return s
}
