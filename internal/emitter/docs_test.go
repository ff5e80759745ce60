package emitter

import (
	"flag"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
)

var update = flag.Bool("update", false, "rewrite the generated parts of the docs")

// titles names each dialect in the reference pages. Dialects with one title share a section.
var titles = map[*dialect.Dialect]string{
	&aiToolGuard:       "ai-tool-guard",
	&aumos:             "AumOS",
	&forge:             "Forge",
	&nemo:              "NeMo Guardrails",
	&liteLLM:           "LiteLLM",
	&guardrailsAI:      "Guardrails AI",
	&openAIAgents:      "OpenAI Agents",
	&bedrockApply:      "Bedrock Guardrails",
	&bedrockAgent:      "Bedrock Guardrails",
	&bedrockModelCall:  "Bedrock Guardrails",
	&agent365:          "Agent 365",
	&otelDrafts:        "OpenTelemetry drafts",
	&toolDecision:      "OpenTelemetry drafts",
	&traceloop:         "Traceloop",
	&datadog:           "Datadog AI Guard",
	&pydanticAI:        "Pydantic AI",
	&voltAgent:         "VoltAgent",
	&claudeCode:        "Claude Code",
	&codex:             "Codex CLI",
	&geminiCLI:         "Gemini CLI",
	&qwenCode:          "Qwen Code",
	&ax:                "Ax",
	&strands:           "Strands Agents",
	&copilot:           "GitHub Copilot",
	&openClaw:          "OpenClaw",
	&agentGateway:      "agentgateway",
	&llamaStack:        "Llama Stack",
	&governanceToolkit: "Agent Governance Toolkit",
	&langChain:         "LangChain",
	&openLIT:           "OpenLIT",
	&azure:             "Azure OpenAI",
	&provider:          "Finish reasons",
	&googleADK:         "Google ADK",
	&genkit:            "Genkit",
	&mastra:            "Mastra",
	&openInference:     "OpenInference",
	&native:            "Your own application",
	&genAI:             "OpenTelemetry GenAI conventions and Strands",
	&genAIContext:      "OpenTelemetry GenAI conventions and Strands",
	&openLLMetry:       "OpenLLMetry",
	&vercel:            "Vercel AI SDK",
	&langfuse:          "Langfuse",
	&langSmith:         "LangSmith",
	&logfire:           "Logfire and Pydantic AI",
	&mlflow:            "MLflow",
	&mcp:               "MCP instrumentations",
	&sentry:            "Sentry",
	&springAI:          "Spring AI",
	&haystack:          "Haystack",
	&crewAI:            "CrewAI",
	&microsoftAgents:   "Microsoft agent frameworks",
	&llamaIndex:        "LlamaIndex",
	&liveKit:           "LiveKit Agents",
	&braintrust:        "Braintrust",
	&laminar:           "Laminar",
	&langWatch:         "LangWatch",
	&rawResponse:       "Finish reasons",
	&weave:             "Weave",
}

// section is the dialects that share a title.
type section struct {
	title, emitter string
	dialects       []*dialect.Dialect
}

func sections(t *testing.T) []section {
	var found []section
	for _, d := range All {
		require.Contains(t, titles, d)
		at := slices.IndexFunc(found, func(s section) bool { return s.title == titles[d] })
		if at < 0 {
			at, found = len(found), append(found, section{title: titles[d], emitter: d.Emitter})
		}
		found[at].dialects = append(found[at].dialects, d)
	}
	slices.SortFunc(found, func(a, b section) int { return strings.Compare(a.anchor(), b.anchor()) })
	return found
}

func (s section) anchor() string { return strings.ReplaceAll(strings.ToLower(s.title), " ", "-") }

const docsDir = "../../docs/"

func keepCurrent(t *testing.T, page, text string) {
	t.Helper()
	if *update {
		require.NoError(t, os.WriteFile(docsDir+page, []byte(text), 0o644))
		return
	}
	old, err := os.ReadFile(docsDir + page)
	require.NoError(t, err)
	assert.Equal(t, text, string(old), "run: go test ./internal/emitter -update")
}

const generatedNote = "<!-- Written by: go test ./internal/emitter -update -->\n"

var generatedPart = regexp.MustCompile(`(?s)<!-- generated: (\w+) -->\n.*?<!-- end -->`)

func TestDialectsPageIsCurrent(t *testing.T) {
	parts := map[string]string{}
	for _, s := range sections(t) {
		if s.emitter != "" {
			parts[s.emitter] = s.facts()
		}
	}
	old, err := os.ReadFile(docsDir + "dialects.md")
	require.NoError(t, err)
	keepCurrent(t, "dialects.md", generatedPart.ReplaceAllStringFunc(string(old), func(part string) string {
		name := generatedPart.FindStringSubmatch(part)[1]
		defer delete(parts, name)
		return fmt.Sprintf("<!-- generated: %s -->\n%s\n<!-- end -->", name, parts[name])
	}))
	assert.Empty(t, slices.Sorted(maps.Keys(parts)), "these have no place in the page")
}

func (s section) facts() string {
	facts := fmt.Sprintf("Its verdicts have `guardrail.emitter` = `%s`. See its [signals](reference/signals.md#%s)", s.emitter, s.anchor())
	if s.keys() != "" {
		facts += fmt.Sprintf(" and [keys](reference/content-keys.md#%s)", s.anchor())
	}
	return facts + "."
}

func TestSignalsPageIsCurrent(t *testing.T) {
	page := generatedNote + `
# Signals

Each row is one example that the tests run: what an emitter sends, and the verdict that the processor writes.
The details are the stage, category and severity, which follow the example's other attributes.
[Dialects](../dialects.md) describes each emitter.
`
	for _, s := range sections(t) {
		if s.emitter != "" {
			page += "\n## " + s.title + "\n\n" + signalTable(s.emitter)
		}
	}
	keepCurrent(t, "reference/signals.md", page)
}

func signalTable(emitter string) string {
	table := "| Signal | Decision | Details |\n|---|---|---|\n"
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
		details := strings.Fields(fmt.Sprintln(r.Stage, r.Category, r.Severity))
		table += fmt.Sprintf("| %s | %s | %s |\n", strings.ReplaceAll(e.signal, "'", "`"), verdict, strings.Join(details, ", "))
	}
	return table
}

func TestContentKeysPageIsCurrent(t *testing.T) {
	page := generatedNote + strings.ReplaceAll(`
# Content keys

This page lists what each emitter's keys hold. [Masking](../masking.md) says what happens to each class.

- **Content** is input, output, both, or neither (metadata and vectors). It follows the ´content´ setting, and the ´hide_*´ options of its side.
- **Evidence** is what a guardrail quotes, and follows the ´evidence´ setting.
- **Error text** is a library's own copy of an error, and goes where content goes.
- **Identity** is an id from which only secrets are removed.
- **Labels** hold only a word, a name or an id, and so pass ´unknown: {action: drop}´.
- **Person, session, conversation** and **call** are the keys that a SIEM event names, the best first. The usual ones, such as ´user.id´, count too. A ´#´ leads to a field inside a value.

A ´*´ is any run of characters, and the most specific pattern wins. A key marked † has its role only on that emitter's spans and records.
`, "´", "`")
	common := section{title: "Every known emitter", dialects: []*dialect.Dialect{{SharedRoles: dialect.CommonContent}}}
	for _, s := range append([]section{common}, sections(t)...) {
		if keys := s.keys(); keys != "" {
			page += "\n## " + s.title + "\n\n" + keys
		}
	}
	keepCurrent(t, "reference/content-keys.md", page)
}

var partNames = map[dialect.Part]string{
	dialect.Payload: "Whole request or response", dialect.Completion: "Text completion", dialect.Messages: "Messages",
	dialect.MessageText: "Text of a message", dialect.MessageImage: "Image in a message", dialect.MessageField: "Other field of a message",
	dialect.Image: "Image", dialect.Utterance: "Instruction, prompt or answer", dialect.Text: "Query, document or result",
	dialect.Arguments: "Tool arguments", dialect.Tools: "Tool definitions", dialect.Parameters: "Call parameters",
	dialect.EmbeddingText: "Embedded text", dialect.Vector: "Vectors", dialect.Metadata: "Metadata",
	dialect.Evidence: "Evidence", dialect.ErrorText: "Error text", dialect.Identity: "Identity", dialect.Label: "Labels",
}

var sideNames = []string{dialect.Input: " (input)", dialect.Output: " (output)", dialect.Input | dialect.Output: " (both)"}

// keys lists a section's keys by role, content first.
func (s section) keys() string {
	byRole, who := map[dialect.Role][]string{}, map[string][]string{}
	for _, d := range s.dialects {
		eachRole(d, func(key string, role dialect.Role) { byRole[role] = append(byRole[role], key) })
		for name, keys := range map[string][]string{"Person": d.UserKeys, "Session": d.SessionKeys, "Conversation": d.ConversationKeys, "Call": d.CallKeys} {
			who[name] = append(who[name], keys...)
		}
	}
	var lines string
	parts := slices.Sorted(maps.Keys(partNames))
	content := slices.Index(parts, dialect.Payload)
	for _, part := range slices.Concat(parts[content:], parts[:content]) {
		for side, sideName := range sideNames {
			if keys := byRole[dialect.Role{Part: part, Side: dialect.Side(side)}]; keys != nil {
				slices.Sort(keys)
				lines += fmt.Sprintf("- %s%s: %s\n", partNames[part], sideName, strings.Join(slices.Compact(keys), ", "))
			}
		}
	}
	for _, name := range []string{"Person", "Session", "Conversation", "Call"} {
		if keys := who[name]; keys != nil {
			list := strings.Replace(codeList(keys), codeList(afterUsualUser()), "the usual keys", 1)
			lines += fmt.Sprintf("- %s: %s\n", name, list)
		}
	}
	return lines
}

func codeList(keys []string) string { return "`" + strings.Join(keys, "`, `") + "`" }

// eachRole visits a dialect's keys, each as the page spells it.
func eachRole(d *dialect.Dialect, visit func(key string, role dialect.Role)) {
	spell := func(key string) string {
		if key == dialect.LogBody {
			return "a record's body"
		}
		return "`" + key + "`"
	}
	for key, role := range d.Roles {
		visit(spell(key), role)
	}
	for key, role := range d.SharedRoles {
		visit(spell(key)+"†", role)
	}
	for event, table := range d.RolesInEvent {
		for key, role := range table {
			visit(spell(key)+" in `"+event+"`", role)
		}
	}
}

var capturedVersion = regexp.MustCompile(`"captured: .*?(\d+\.\d+\.\d+)`)

func TestDialectsPageNamesEachCapturesVersion(t *testing.T) {
	page, err := os.ReadFile(docsDir + "dialects.md")
	require.NoError(t, err)
	files, err := filepath.Glob("../../testdata/agents/*.expect.json")
	require.NoError(t, err)
	require.NotEmpty(t, files)
	for _, file := range files {
		expectation, err := os.ReadFile(file)
		require.NoError(t, err)
		version := capturedVersion.FindSubmatch(expectation)
		require.NotNil(t, version, file)
		assert.True(t, strings.Contains(string(page), " "+string(version[1])), "%s is of version %s", file, version[1])
	}
}
