// Package schema checks the generated JSON Schema with an independent validator.
package schema

import (
	"bytes"
	"encoding/json"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.yaml.in/yaml/v3"

	"github.com/otel-guardrail/guardrailprocessor/e2e/internal/harness"
)

func validator(t *testing.T) func(text string) error {
	t.Helper()
	schema, err := jsonschema.NewCompiler().Compile(harness.Path("docs/reference/settings.schema.json"))
	require.NoError(t, err)
	return func(text string) error {
		var settings any
		require.NoError(t, yaml.Unmarshal([]byte(text), &settings), text)
		encoded, err := json.Marshal(settings)
		require.NoError(t, err)
		instance, err := jsonschema.UnmarshalJSON(bytes.NewReader(encoded))
		require.NoError(t, err)
		return schema.Validate(instance)
	}
}

var yamlBlock = regexp.MustCompile("(?ms)^ *```ya?ml *\n(.*?)^ *```")

func TestExamplesAndManualAreValid(t *testing.T) {
	validate, withSettings := validator(t), 0
	for _, pattern := range []string{"examples/*.yaml", "examples/*/*.yaml", "*.md", "docs/*.md", "docs/*/*.md"} {
		paths, err := filepath.Glob(harness.Path(pattern))
		require.NoError(t, err)
		for _, path := range paths {
			file, err := os.ReadFile(path)
			require.NoError(t, err)
			texts := []string{string(file)}
			if strings.HasSuffix(path, ".md") {
				texts = nil
				for _, block := range yamlBlock.FindAllSubmatch(file, -1) {
					texts = append(texts, string(block[1]))
				}
			}
			for _, text := range texts {
				assert.NoError(t, validate(text), path)
				withSettings += strings.Count(text, "masking:")
			}
		}
	}
	assert.Positive(t, withSettings)
}

func TestVariablesAndOtherComponentsAreValid(t *testing.T) {
	assert.NoError(t, validator(t)(`
processors:
  guardrails_of_others: {anything: 1}
  guardrail/eu:
    masking:
      scope: ${env:SCOPE}
      hide_inputs: ${env:HIDE:-true}
      content: {max_bytes: "${env:CAP}"}
      allow: ${file:allow.yaml}
      replacements: {credit_card: last4, my_pattern: none}
`))
}

func TestWrongSettingsAreInvalid(t *testing.T) {
	validate := validator(t)
	f := func(text, mention string) {
		t.Helper()
		assert.ErrorContains(t, validate(text), mention)
	}
	processor := func(settings string) string { return "processors: {guardrail/a: " + settings + "}" }
	f(processor(`{maskng: {}}`), "maskng")
	f(processor(`{masking: {replacement: stars}}`), "masking/replacement")
	f(processor(`{masking: {replacements: {email: stars}}}`), "replacements/email")
	f(processor(`{masking: {content: {action: hash}}}`), "content/action")
	f(processor(`{masking: {content: {max_bytes: -1}}}`), "max_bytes")
	f(processor(`{masking: {hide_inputs: maybe}}`), "hide_inputs")
	f(processor(`{masking: {detectors: {disable: [creditcard]}}}`), "credit_card")
	f(processor(`{masking: {patterns: [{name: Badge, regex: B}]}}`), "patterns/0/name")
	f(processor(`{rules: [{decision: deny}]}`), "condition")
	f(processor(`{attributes: {team: {a: 1}}}`), "attributes/team")
	f(processor(`{policies: [{name: a, condition: "true", masking: {unknown: {action: keep}}}]}`), "policies/0/masking/unknown/action")
	f(`extensions: {guardrail_delivery: {folder: a}}`, "folder")
	f(`connectors: {guardrail_siem: {format: leef}}`, "ocsf")
	f(`connectors: {guardrail_siem: {decisions: [denied]}}`, "decisions/0")
}
