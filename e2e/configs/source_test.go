// Package configs checks that every YAML file in examples, and every YAML block in the docs, loads.
package configs

import (
	"fmt"
	"io/fs"
	"os"
	"path"
	"regexp"
	"strings"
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

var yamlBlock = regexp.MustCompile("(?ms)^ *```ya?ml *\n(.*?)^ *```")

func snippets(t *testing.T) []source {
	repository := os.DirFS(harness.Path("."))
	var sources []source
	for _, pattern := range []string{"*.md", "docs/*.md", "siemconnector/*.md", "examples/*.md"} {
		pages, err := fs.Glob(repository, pattern)
		require.NoError(t, err)
		for _, name := range pages {
			file, err := fs.ReadFile(repository, name)
			require.NoError(t, err)
			page := string(file)
			for _, at := range yamlBlock.FindAllStringSubmatchIndex(page, -1) {
				line := strings.Count(page[:at[0]], "\n") + 1
				sources = append(sources, source{name: fmt.Sprintf("%s:%d", name, line), text: page[at[2]:at[3]], snippet: true})
			}
		}
	}
	require.NotEmpty(t, sources)
	return sources
}

var gatewayComponent = regexp.MustCompile(`(?m)^[^#\n]*\b(kafka|tail_sampling)\b`)

func (s source) needsGateway() bool { return gatewayComponent.MatchString(s.text) }
