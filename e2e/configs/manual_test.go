package configs

import (
	"net/url"
	"os"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/otel-guardrail/guardrailprocessor/e2e/internal/harness"
)

func TestTheManualsLinksLeadSomewhere(t *testing.T) {
	all := pages(t)
	for _, p := range all {
		assert.Empty(t, p.brokenLinks(all), p.name)
	}
}

func TestTheManualsCommandsExist(t *testing.T) {
	for _, p := range pages(t) {
		assert.Empty(t, p.missingCommands(t), p.name)
	}
}

func TestBrokenLinksAndCommandsAreCaught(t *testing.T) {
	p := readPage("docs/new.md", []byte("# A `b_c`, d\n\n# A b_c d\n\n"+
		"[1](#a-b_c-d) [2](new.md#a-b_c-d-1) [3](../examples) [4](https://example.org/#x) `[5](code)`\n\n"+
		"[6](#a) ![7](gone.svg) <img src=\"gone.png\"> `make gone`\n\n"+
		"```sh\nGOOS=linux make -j2 dist GOARCH=arm64 lost && scripts/dist.sh # make nothing\n./scripts/lost.sh --config=examples/lost.yaml\n```\n"))
	assert.Equal(t, []string{"#a", "gone.svg", "gone.png"}, p.brokenLinks([]page{p}))
	assert.ElementsMatch(t, []string{"make gone", "make lost", "scripts/lost.sh", "examples/lost.yaml"}, p.missingCommands(t))
}

func exists(name string) bool {
	_, err := os.Stat(harness.Path(name))
	return err == nil
}

func (p page) brokenLinks(all []page) []string {
	return slices.DeleteFunc(slices.Clone(p.links), func(link string) bool {
		address, err := url.Parse(link)
		if err != nil || address.IsAbs() {
			return err == nil
		}
		name := p.name
		if address.Path != "" {
			name = path.Join(path.Dir(p.name), address.Path)
		}
		if i := slices.IndexFunc(all, func(other page) bool { return other.name == name }); i >= 0 {
			return address.Fragment == "" || all[i].anchors[address.Fragment]
		}
		return exists(name)
	})
}

var (
	shells       = []string{"sh", "bash", "shell", "console"}
	shellComment = regexp.MustCompile(`(?m)(^|\s)#.*`)
	makeCall     = regexp.MustCompile(`(?m)(?:^|[;&|$] *)(?:\w+=\S* +)*make +([^\n;&|>]+)`)
	makeTarget   = regexp.MustCompile(`^[a-z][a-z0-9-]*$`)
	ownFile      = regexp.MustCompile(`(?m)(?:^|[\s=])(?:\./)?((?:scripts|examples|testdata|cmd|tools|\.ci)/[\w./-]*\w)(?:\s|$)`)
)

// missingCommands returns the make targets, scripts and example files that the page names and the repository lacks.
func (p page) missingCommands(t *testing.T) []string {
	makefile, err := os.ReadFile(harness.Path("Makefile"))
	require.NoError(t, err)
	var script string
	for _, b := range p.blocks {
		if slices.Contains(shells, b.language) {
			script += shellComment.ReplaceAllString(b.text, "")
		}
	}
	var missing []string
	for _, call := range makeCall.FindAllStringSubmatch(script+strings.Join(p.spans, "\n"), -1) {
		for word := range strings.FieldsSeq(call[1]) {
			if makeTarget.MatchString(word) && !strings.Contains(string(makefile), "\n"+word+":") {
				missing = append(missing, "make "+word)
			}
		}
	}
	for _, match := range ownFile.FindAllStringSubmatch(strings.ReplaceAll(script, " ", "  "), -1) {
		if !exists(match[1]) {
			missing = append(missing, match[1])
		}
	}
	return missing
}
