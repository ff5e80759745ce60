package dialect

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

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
)

var update = flag.Bool("update", false, "rewrite the generated parts of docs/dialects.md")

const docsPath = "../../docs/dialects.md"

var generatedPart = regexp.MustCompile(`(?s)<!-- generated: (\w+) -->\n.*?<!-- end -->`)

func TestDocsAreCurrent(t *testing.T) {
	parts := map[string]string{"severities": severityTable(), "hints": hintTable(), "content": contentTable()}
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
	assert.Equal(t, current, string(old), "run: go test ./internal/dialect -update")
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
func eachRole(d *dialect, visit func(key string, role Role)) {
	for key, role := range d.roles {
		visit("`"+key+"`", role)
	}
	for key, role := range d.shared {
		visit("`"+key+"`†", role)
	}
	for event, table := range d.sharedInEvent {
		for key, role := range table {
			if key == logBody {
				visit("the body of `"+event+"`", role)
			} else {
				visit("`"+key+"` in `"+event+"`", role)
			}
		}
	}
}

func evidenceLine(emitter string) string {
	var keys []string
	for _, d := range dialects {
		eachRole(d, func(key string, role Role) {
			if d.emitter == emitter && role == evidence {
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
	keys := map[Role][]string{}
	for _, d := range append(dialects[:len(dialects):len(dialects)], &dialect{shared: commonContent}) {
		eachRole(d, func(key string, role Role) { keys[role] = append(keys[role], key) })
	}
	names := map[Part]string{
		Payload: "whole request or response", Completion: "text completion", Messages: "messages", MessageText: "text of a message",
		MessageImage: "image in a message", MessageField: "other field of a message", Image: "image",
		Utterance: "instruction, prompt or answer", Text: "query, document or result", Arguments: "tool arguments", Tools: "tool definitions",
		Parameters: "call parameters", EmbeddingText: "embedded text", Vector: "embedding", Metadata: "metadata",
	}
	table := header("Holds", "Side", "Keys")
	for part := Payload; part <= Metadata; part++ {
		for side, name := range []string{0: "", Input: "input", Output: "output", Input | Output: "both"} {
			if found := keys[Role{part, Side(side)}]; found != nil {
				slices.Sort(found)
				table += row(names[part], name, strings.Join(slices.Compact(found), ", "))
			}
		}
	}
	return table
}

func severityTable() string {
	decisions := []decision.Decision{decision.Deny, decision.Approval, decision.Mask, decision.Warn, decision.Error}
	table := header("Category", "`deny`", "`approval`", "`mask`", "`warn`", "`error`")
	for _, category := range decision.Categories {
		cells := []string{"`" + string(category) + "`"}
		for _, d := range decisions {
			cells = append(cells, string(decision.DefaultSeverity(d, category)))
		}
		table += row(cells...)
	}
	return table
}

func hintTable() string {
	table := header("Category", "A word of the name starts with")
	for _, r := range categoryHints {
		table += row("`"+string(r.category)+"`", codeList(r.hints))
	}
	return table
}
