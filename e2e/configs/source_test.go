// Package configs checks that every YAML file in examples, and every YAML block in the docs, loads,
// and that the docs' links and commands lead somewhere.
package configs

import (
	"fmt"
	"io/fs"
	"os"
	"path"
	"regexp"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/otel-guardrail/guardrailprocessor/e2e/internal/harness"
)

// source is a piece of YAML that users are told to copy.
type source struct {
	// name is a path from the repository's root, with a line number for a snippet.
	name    string
	text    string
	snippet bool
}

func examples(t *testing.T) []source {
	repository := os.DirFS(harness.Path("."))
	var sources []source
	require.NoError(t, fs.WalkDir(repository, "examples", func(name string, _ fs.DirEntry, err error) error {
		if extension := path.Ext(name); err != nil || extension != ".yaml" && extension != ".yml" {
			return err
		}
		text, err := fs.ReadFile(repository, name)
		sources = append(sources, source{name: name, text: string(text)})
		return err
	}))
	require.NotEmpty(t, sources)
	return sources
}

func snippets(t *testing.T) []source {
	var sources []source
	for _, p := range pages(t) {
		for _, b := range p.blocks {
			if b.language == "yaml" || b.language == "yml" {
				sources = append(sources, source{name: fmt.Sprintf("%s:%d", p.name, b.line), text: b.text, snippet: true})
			}
		}
	}
	require.NotEmpty(t, sources)
	return sources
}

var gatewayComponent = regexp.MustCompile(`(?m)^[^#\n]*\b(kafka|tail_sampling)\b`)

func (s source) needsGateway() bool { return gatewayComponent.MatchString(s.text) }
