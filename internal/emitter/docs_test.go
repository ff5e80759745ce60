package emitter

import (
	"flag"
	"fmt"
	"maps"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
)

var update = flag.Bool("update", false, "rewrite the generated parts of docs/dialects.md")

const docsPath = "../../docs/dialects.md"

var generatedPart = regexp.MustCompile(`(?s)<!-- generated: (\w+) -->\n.*?<!-- end -->`)

func TestDocsAreCurrent(t *testing.T) {
	parts := map[string]string{"content": contentTable()}
	for emitter := range examples {
		parts[emitter] = verdictTable(emitter) + evidenceLine(emitter)
	}
	old, err := os.ReadFile(docsPath)
	require.NoError(t, err)
	current := generatedPart.ReplaceAllStringFunc(string(old), func(part string) string {
		name := generatedPart.FindStringSubmatch(part)[1]
		defer delete(parts, name)
		return fmt.Sprintf("<!-- generated: %s -->\n%s\n<!-- end -->", name, parts[name])
	})
	assert.Empty(t, slices.Sorted(maps.Keys(parts)), "these have no place in the page")
	if *update {
		require.NoError(t, os.WriteFile(docsPath, []byte(current), 0o644))
		return
	}
	assert.Equal(t, current, string(old), "run: go test ./internal/emitter -update")
}

func row(cells ...string) string { return "| " + strings.Join(cells, " | ") + " |\n" }

func header(cells ...string) string {
	return row(cells...) + strings.Repeat("|---", len(cells)) + "|\n"
}

func codeList(names []string) string { return "`" + strings.Join(names, "`, `") + "`" }

func verdictTable(emitter string) string {
	table := header("Signal", "Decision", "Stage", "Category", "Severity")
	for _, e := range examples[emitter] {
		if e.signal == "" {
			continue
		}
		r := e.given.read()
		verdict := "none"
		if r.Decision != "" {
			verdict = "`" + string(r.Decision) + "`"
		}
		if r.DryRun {
			verdict += ", dry run"
		}
		table += row(strings.ReplaceAll(e.signal, "'", "`"), verdict, string(r.Stage), string(r.Category), string(r.Severity))
	}
	return table
}

// eachRole visits a dialect's keys, each as the page spells it.
func eachRole(d *dialect.Dialect, visit func(key string, role dialect.Role)) {
	for key, role := range d.Roles {
		visit("`"+key+"`", role)
	}
	for key, role := range d.SharedRoles {
		visit("`"+key+"`†", role)
	}
	for event, table := range d.RolesInEvent {
		for key, role := range table {
			if key == dialect.LogBody {
				visit("the body of `"+event+"`", role)
			} else {
				visit("`"+key+"` in `"+event+"`", role)
			}
		}
	}
}

func evidenceLine(emitter string) string {
	var keys []string
	for _, d := range All {
		eachRole(d, func(key string, role dialect.Role) {
			if d.Emitter == emitter && role == evidence {
				keys = append(keys, key)
			}
		})
	}
	if keys == nil {
		return ""
	}
	slices.Sort(keys)
	return "\nEvidence: " + strings.Join(keys, ", ") + ".\n"
}

func contentTable() string {
	keys := map[dialect.Role][]string{}
	for _, d := range append(All[:len(All):len(All)], &dialect.Dialect{SharedRoles: dialect.CommonContent}) {
		eachRole(d, func(key string, role dialect.Role) { keys[role] = append(keys[role], key) })
	}
	names := map[dialect.Part]string{
		dialect.Payload: "whole request or response", dialect.Completion: "text completion", dialect.Messages: "messages", dialect.MessageText: "text of a message",
		dialect.MessageImage: "image in a message", dialect.MessageField: "other field of a message", dialect.Image: "image",
		dialect.Utterance: "instruction, prompt or answer", dialect.Text: "query, document or result", dialect.Arguments: "tool arguments", dialect.Tools: "tool definitions",
		dialect.Parameters: "call parameters", dialect.EmbeddingText: "embedded text", dialect.Vector: "embedding", dialect.Metadata: "metadata",
	}
	table := header("Holds", "Side", "Keys")
	for part := dialect.Payload; part <= dialect.Metadata; part++ {
		for side, name := range []string{0: "", dialect.Input: "input", dialect.Output: "output", dialect.Input | dialect.Output: "both"} {
			if found := keys[dialect.Role{Part: part, Side: dialect.Side(side)}]; found != nil {
				slices.Sort(found)
				table += row(names[part], name, strings.Join(slices.Compact(found), ", "))
			}
		}
	}
	return table
}
