package configs

import (
	"fmt"
	"os"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/otel-guardrail/guardrailprocessor/e2e/internal/harness"
)

const ourModule = "github.com/otel-guardrail/guardrailprocessor"

type manifest struct {
	Dist       map[string]string
	Replaces   []string
	Components map[string][]module `yaml:",inline"`
}

type module struct{ Gomod, Import, Path string }

// checkManifest accepts only entries of the manifests that CI builds, under the same heading.
func checkManifest(text string) error {
	given, err := manifestEntries(text)
	if err != nil {
		return err
	}
	var built []string
	for _, path := range []string{"builder-config.yaml", "examples/gateway/builder-config.yaml"} {
		file, err := os.ReadFile(harness.Path(path))
		if err != nil {
			return err
		}
		entries, err := manifestEntries(string(file))
		if err != nil {
			return err
		}
		built = append(built, entries...)
	}
	for _, entry := range given {
		if !slices.Contains(built, entry) {
			return fmt.Errorf("no manifest that is built has %s", entry)
		}
	}
	return nil
}

func manifestEntries(text string) ([]string, error) {
	decoder := yaml.NewDecoder(strings.NewReader(text))
	decoder.KnownFields(true)
	var m manifest
	if err := decoder.Decode(&m); err != nil {
		return nil, err
	}
	var entries []string
	for heading, modules := range m.Components {
		for _, entry := range modules {
			// Which version of ours to take, and from where, is the reader's choice.
			if strings.HasPrefix(entry.Gomod, ourModule+" v") {
				entry.Gomod = ourModule
			}
			entries = append(entries, fmt.Sprintf("%s: %s (import %q)", heading, entry.Gomod, entry.Import))
		}
	}
	return entries, nil
}
