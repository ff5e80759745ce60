package bench

import (
	"fmt"
	"strings"
	"testing"

	"github.com/open-telemetry/opentelemetry-collector-contrib/processor/redactionprocessor"
	"github.com/open-telemetry/opentelemetry-collector-contrib/processor/transformprocessor"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/component/componenttest"
	"go.opentelemetry.io/collector/confmap"
	"go.opentelemetry.io/collector/consumer/consumertest"
	"go.opentelemetry.io/collector/pdata/ptrace"
	"go.opentelemetry.io/collector/processor"
	"go.opentelemetry.io/collector/processor/processortest"

	"github.com/otel-guardrail/guardrailprocessor"
)

// peerPatterns are eighteen that a team would write by hand. They cover less than our default detectors do.
var peerPatterns = []string{
	`[A-Za-z0-9._%+-]+@[A-Za-z0-9.-]+\.[A-Za-z]{2,}`, `\b(?:\d[ -]?){13,19}\b`, `\b\d{3}-\d{2}-\d{4}\b`,
	`\b[A-Z]{2}\d{2}(?: ?[A-Z0-9]{4}){3,7}`, `\+\d{1,3}(?:[ .-]?\d{2,4}){3,4}`, `\(?\b\d{3}\)?[ .-]\d{3}[.-]\d{4}\b`,
	`sk-[A-Za-z0-9_-]{20,}`, `AIza[A-Za-z0-9_-]{35}`, `(?:AKIA|ASIA)[A-Z0-9]{16}`, `gh[pousr]_[A-Za-z0-9]{36}`,
	`github_pat_\w{82}`, `xox[bp]-[A-Za-z0-9-]{10,}`, `hf_[A-Za-z]{34}`, `[sr]k_(?:live|test)_[A-Za-z0-9]{10,}`,
	`eyJ[\w-]+\.[\w-]+\.[\w-]+`, `-----BEGIN [A-Z ]*PRIVATE KEY-----[^-]+`, `Bearer [\w.~+/-]+=*`,
	`(?i)(?:password|secret|api_key)["']?\s*[:=]\s*["']?[^\s"']+`,
}

type contender struct {
	name     string
	factory  processor.Factory
	settings map[string]any
}

var (
	guardrail  = contender{"guardrail", guardrailprocessor.NewFactory(), nil}
	contenders = []contender{
		guardrail,
		{"personal", guardrailprocessor.NewFactory(), map[string]any{"masking": map[string]any{"detectors": map[string]any{"enable": []any{"personal"}}}}},
		{"patterns", guardrailprocessor.NewFactory(), map[string]any{"masking": map[string]any{"patterns": tenPatterns()}}},
		{"redaction", redactionprocessor.NewFactory(), map[string]any{"allow_all_keys": true, "blocked_values": peerPatterns, "summary": "silent"}},
		{"transform", transformprocessor.NewFactory(), map[string]any{"trace_statements": replaceStatements()}},
	}
)

func tenPatterns() (patterns []any) {
	for i, regex := range []string{
		`EMP-\d{6}`, `CUST\d{8}`, `\bacct_[a-z0-9]{12}\b`, `TICKET-\d+`, `MRN:? ?\d{7}`,
		`(?i)project-falcon-\w+`, `[A-Z]{2}\d{4}-POL`, `badge#\d{5}`, `(?:VIN|REG)/[A-Z0-9]{7,17}`, `\w+\.corp\.acme`,
	} {
		patterns = append(patterns, map[string]any{"name": fmt.Sprint("own_", i), "regex": regex})
	}
	return patterns
}

func replaceStatements() (statements []any) {
	for _, pattern := range peerPatterns {
		statements = append(statements, fmt.Sprintf(`replace_all_patterns(span.attributes, "value", %q, "****")`, pattern))
	}
	return statements
}

func (c contender) start(t testing.TB) processor.Traces {
	config := c.factory.CreateDefaultConfig()
	require.NoError(t, confmap.NewFromStringMap(c.settings).Unmarshal(config))
	p, err := c.factory.CreateTraces(t.Context(), processortest.NewNopSettings(c.factory.Type()), config, consumertest.NewNop())
	require.NoError(t, err)
	require.NoError(t, p.Start(t.Context(), componenttest.NewNopHost()))
	return p
}

// A ratio means something only if both sides do the work.
func TestEveryContenderMasksWhatIsPlanted(t *testing.T) {
	for _, c := range contenders {
		traces := ptrace.NewTraces()
		b := batch{newWriter(), traces.ResourceSpans().AppendEmpty().ScopeSpans().AppendEmpty().Spans()}
		b.modelCall(b.messages(b.denseSentence, 8_000, ""))
		prompt, _ := b.spans.At(0).Attributes().Get("gen_ai.input.messages")
		before := prompt.Str()
		require.NoError(t, c.start(t).ConsumeTraces(t.Context(), traces))
		prompt, _ = b.spans.At(0).Attributes().Get("gen_ai.input.messages")
		for _, planted := range []string{"@mailbox", "1234 5676", "44-7093", "7946 0958", "ghp_", "sk-proj-"} {
			assert.Contains(t, before, planted)
			assert.False(t, strings.Contains(prompt.Str(), planted), "%s left %s", c.name, planted)
		}
	}
}
