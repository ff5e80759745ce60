//go:generate go run . ../../docs/reference/settings.schema.json

// Schemagen writes the JSON Schema of the components' settings. Types and defaults come
// from the configuration structs, descriptions from their comments, and choices from the lists that validate them.
package main

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"log"
	"os"
	"reflect"

	"go.opentelemetry.io/collector/component"

	"github.com/otel-guardrail/guardrailprocessor"
	"github.com/otel-guardrail/guardrailprocessor/deliveryextension"
	"github.com/otel-guardrail/guardrailprocessor/internal/config"
	"github.com/otel-guardrail/guardrailprocessor/siemconnector"
)

// root is the repository, as seen from where go generate runs this.
const root = "../.."

func main() {
	if len(os.Args) != 2 {
		log.Fatal("usage: go generate ./internal/schemagen")
	}
	text, err := generate()
	if err == nil {
		err = os.WriteFile(os.Args[1], text, 0o644)
	}
	if err != nil {
		log.Fatal(err)
	}
}

// generate describes a whole collector configuration, and leaves all that is not ours open.
func generate() ([]byte, error) {
	g := generator{comments: comments{}, used: map[string]bool{}}
	section := func(factory component.Factory, defaults any) *schema {
		id := "^" + factory.Type().String() + "(/.+)?$"
		return &schema{PatternProperties: map[string]*schema{id: g.of(reflect.Indirect(reflect.ValueOf(defaults)), nil)}}
	}
	connector, extension := siemconnector.NewFactory(), deliveryextension.NewFactory()
	document := schema{
		Schema: "http://json-schema.org/draft-07/schema#",
		Title:  "An OpenTelemetry Collector configuration with the guardrail components",
		Properties: map[string]*schema{
			"processors": section(guardrailprocessor.NewFactory(), config.Default()),
			"connectors": section(connector, connector.CreateDefaultConfig()),
			"extensions": section(extension, extension.CreateDefaultConfig()),
		},
		Definitions: map[string]*schema{"detector": oneOf(config.DetectorChoices())},
	}
	for field := range constraints {
		if !g.used[field] {
			g.problems = append(g.problems, fmt.Errorf("the constraint on %s names no setting", field))
		}
	}
	var text bytes.Buffer
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", " ")
	err := errors.Join(append(g.problems, encoder.Encode(document))...)
	return text.Bytes(), err
}
