package processor

import (
	"fmt"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/component/componenttest"
	"go.opentelemetry.io/collector/pdata/plog"
	"go.opentelemetry.io/collector/pdata/ptrace"
	"go.uber.org/zap"
)

func policyFor(service, masking string) string {
	return fmt.Sprintf(`{name: %[1]s, condition: 'resource.attributes["service.name"] == "%[1]s"', masking: {%s}}`, service, masking)
}

func policies(list ...string) string { return "policies: [" + strings.Join(list, ", ") + "]" }

// batchOfServices has a resource with one span for each service.
func batchOfServices(t testing.TB, raw attrs, services ...string) ptrace.Traces {
	batch := ptrace.NewTraces()
	for _, service := range services {
		one, _ := batchOf(t, raw)
		one.ResourceSpans().At(0).Resource().Attributes().PutStr("service.name", service)
		one.ResourceSpans().MoveAndAppendTo(batch.ResourceSpans())
	}
	return batch
}

func spanOfResource(batch ptrace.Traces, i int) ptrace.Span {
	return batch.ResourceSpans().At(i).ScopeSpans().At(0).Spans().At(0)
}

func TestNoCacheCarriesATreatmentToAnotherTenant(t *testing.T) {
	p := configured(t, `masking: {patterns: [{name: badge, regex: 'B-\d{4}'}]}, `+
		policies(policyFor("clinic", "content: {action: drop}"), policyFor("mailer", "detectors: {disable: [email]}")))
	want := map[string][]any{
		"mailer": {mail + " [REDACTED:badge]", mail, mail},
		"clinic": {nil, masked, masked},
		"shop":   {masked + " [REDACTED:badge]", masked, masked},
	}
	services := []string{"mailer", "shop", "clinic", "mailer", "shop"}
	batch := batchOfServices(t, attrs{prompt: mail + " B-2342", "note": mail}, services...)
	for i := range services {
		spanOfResource(batch, i).SetName(mail)
	}
	process(t, p, batch)
	for i, service := range services {
		got := spanOfResource(batch, i).Attributes().AsRaw()
		assert.Equal(t, want[service], []any{got[prompt], got["note"], spanOfResource(batch, i).Name()}, service)
	}
}

func TestPolicyIsChosenBeforeItsResourceIsMasked(t *testing.T) {
	p := configured(t, `policies: [{name: p, condition: 'IsMatch(resource.attributes["owner"], "@example")', masking: {replacement: plain}}]`)
	batch := plog.NewLogs()
	resource := batch.ResourceLogs().AppendEmpty()
	resource.Resource().Attributes().PutStr("owner", mail)
	body := resource.ScopeLogs().AppendEmpty().LogRecords().AppendEmpty().Body()
	body.SetStr(mail)
	_, err := p.ProcessLogs(t.Context(), batch)
	require.NoError(t, err)
	assert.Equal(t, []any{"hi [REDACTED]", "hi [REDACTED]"}, []any{body.Str(), resource.Resource().Attributes().AsRaw()["owner"]})
}

func TestRememberedChoiceTellsResourcesApart(t *testing.T) {
	w := newWorker(configured(t, `policies: [{name: one, condition: 'resource.attributes["a"] == 1 or resource.attributes["b"] != nil'}]`).policies)
	for range 2 {
		for want, resources := range map[string][]attrs{"one": {{"a": 1}, {"a": "", "b": ""}}, "default": {{"a": "1"}, {"ab": ""}, {"a": attrs{"b": ""}}, {}}} {
			for _, raw := range resources {
				resource := ptrace.NewResourceSpans()
				require.NoError(t, resource.Resource().Attributes().FromRaw(raw))
				assert.Equal(t, want, w.tenantFor(t.Context(), resource).policy.Name, raw)
			}
		}
	}
	assert.NotEmpty(t, w.choices.chosen)
}

func TestEnvironmentBansContentUnderEveryPolicy(t *testing.T) {
	t.Setenv("OTEL_INSTRUMENTATION_GENAI_CAPTURE_MESSAGE_CONTENT", "false")
	batch := batchOfServices(t, attrs{prompt: "hi"}, "lab")
	process(t, configured(t, policies(policyFor("lab", "content: {action: keep}"))), batch)
	assert.Empty(t, spanOfResource(batch, 0).Attributes().AsRaw())
}

func TestOwnMetricsAndLogNameThePolicy(t *testing.T) {
	p, logs, sums := observed(t, policies(
		`{name: broken, condition: 'Len(ParseJSON(resource.attributes["service.name"])) > 0'}`, policyFor("trial", "replacement: none")))
	require.NoError(t, p.Start(t.Context(), componenttest.NewNopHost()))
	_, err := p.ProcessTraces(t.Context(), batchOfServices(t, forge("blocked", attrs{prompt: mail}), "trial", "canary"))
	require.NoError(t, err)

	assert.Equal(t, map[string]int64{"action=counted,policy=trial,type=email": 1, "policy=default,type=email": 1}, sums("findings"))
	assert.Equal(t, map[string]int64{"emitter=policy,policy=broken": 2}, sums("rule_errors"))
	assert.Contains(t, sums("decisions"), "category=other,decision=deny,emitter=forge,policy=trial,stage=input")
	for _, name := range []string{"default", "broken", "trial"} {
		assert.Equal(t, 1, logs.FilterMessage("Guardrail policy").FilterField(zap.String("policy", name)).Len(), name)
	}
	assert.NotContains(t, fmt.Sprint(logs.All()), "canary")
}

func TestWarningsAtStart(t *testing.T) {
	f := func(yaml string, want ...string) {
		t.Helper()
		p, logs, _ := observed(t, yaml)
		require.NoError(t, p.Start(t.Context(), componenttest.NewNopHost()))
		warnings := logs.FilterLevelExact(zap.WarnLevel).All()
		require.Len(t, warnings, len(want), yaml)
		for i, words := range want {
			assert.Contains(t, warnings[i].Message, words)
		}
	}
	f("masking: {content: {action: drop}, keys: [{match: '*', action: scrub}]}", "undoes a drop")
	f("masking: {content: {action: drop}, keys: [{match: 'llm.*', class: identity}]}", "undoes a drop")
	f("masking: {keys: [{match: 'forge.*', action: keep}]}", "undoes a drop")
	f(`masking: {keys: [{match: '^acme\..*$$', action: drop}]}`, "regular expression")
	f("masking: {hmac_key: 0123456789abcdef}", "hmac_key")
	f("masking: {replacements: {email: none}}, "+policies(policyFor("a", "")), "only counts")
	f(policies(policyFor("a", "replacement: none")), "only counts")
	f("masking: {content: {action: drop}, unknown: {action: drop}, keys: [{match: 'acme.*', action: scrub}, {match: 'my.prompt', class: input}]}")
}

// manyPolicies returns settings with that many policies, and the service of each.
func manyPolicies(count int) (yaml string, services []string) {
	var list []string
	for i := range count {
		services = append(services, fmt.Sprint("tenant", i))
		list = append(list, policyFor(services[i], fmt.Sprintf("keys: [{match: own%d.*, action: drop}]", i)))
	}
	return policies(list...), services
}

// chat is a model call of about 8 KB.
var chat = attrs{
	"gen_ai.operation.name": "chat", "gen_ai.request.model": "gpt-4o", "gen_ai.usage.input_tokens": 2000, "session.id": "s-1",
	"gen_ai.input.messages": "[" + strings.Repeat(`{"role":"user","content":"Where is my order? It was due on Friday, and I have heard nothing."},`, 84) + "{}]",
}

// BenchmarkPolicies compares a processor without policies with one that has a hundred: where none
// matches, where each resource has another, and where no condition is a plain comparison. Compare the figures of one run.
func BenchmarkPolicies(b *testing.B) {
	hundred, services := manyPolicies(100)
	for _, c := range []struct{ name, yaml, suffix string }{
		{"none", "", ""}, {"100-unmatched", hundred, "-x"}, {"100-matched", hundred, ""},
		{"100-OTTL", strings.ReplaceAll(hundred, "'resource", "'true and resource"), "-x"},
	} {
		b.Run("policies="+c.name, func(b *testing.B) {
			p, batches := configured(b, c.yaml), make([]ptrace.Traces, len(services))
			for i, service := range services {
				batches[i], _ = batchOf(b, slices.Repeat([]attrs{chat}, 64)...)
				batches[i].ResourceSpans().At(0).Resource().Attributes().PutStr("service.name", service+c.suffix)
			}
			for i := 0; b.Loop(); i++ {
				_, _ = p.ProcessTraces(b.Context(), batches[i%len(batches)])
			}
		})
	}
}

// BenchmarkPolicyMemory reports the heap that each of a hundred policies holds, with one worker's caches warm.
func BenchmarkPolicyMemory(b *testing.B) {
	hundred, services := manyPolicies(100)
	batch := batchOfServices(b, chat, services...)
	heap := func() float64 {
		var stats runtime.MemStats
		runtime.GC()
		runtime.ReadMemStats(&stats)
		return float64(stats.HeapAlloc)
	}
	for b.Loop() {
		runtime.GC()
		before, p := heap(), configured(b, hundred)
		_, _ = p.ProcessTraces(b.Context(), batch)
		b.ReportMetric((heap()-before)/100, "B/policy")
		runtime.KeepAlive(p)
	}
}
