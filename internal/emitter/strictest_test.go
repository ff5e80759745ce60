package emitter

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.opentelemetry.io/collector/pdata/plog"
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
)

// repeatKey gives key each of values in turn, in place of what attrs holds under it.
// Only decoding can make such a map, so it is built under stand-in keys that are renamed in JSON.
func repeatKey(t *testing.T, attrs pcommon.Map, key string, values ...any) {
	t.Helper()
	logs := plog.NewLogs()
	staged := logs.ResourceLogs().AppendEmpty().Resource().Attributes()
	attrs.CopyTo(staged)
	staged.Remove(key)
	var renames []string
	for i, v := range values {
		standIn := fmt.Sprintf("stand-in-%d-", i)
		require.NoError(t, staged.PutEmpty(standIn).FromRaw(v))
		renames = append(renames, standIn, key)
	}
	text, err := new(plog.JSONMarshaler).MarshalLogs(logs)
	require.NoError(t, err)
	logs, err = new(plog.JSONUnmarshaler).UnmarshalLogs([]byte(strings.NewReplacer(renames...).Replace(string(text))))
	require.NoError(t, err)
	logs.ResourceLogs().At(0).Resource().Attributes().MoveTo(attrs)
}

func readOf(scope string, s ptrace.Span) dialect.Reading {
	return index.ReadSpan(index.OnSpan(scope, s), scope, s, nil)
}

func TestNoSecondValueOfAKeyHidesADenial(t *testing.T) {
	eachExample(t, func(t *testing.T, _ string, e example) {
		if !strings.HasPrefix(e.want, "deny") || e.given.isLog {
			return
		}
		for key, own := range e.given.span().Attributes().AsRaw() {
			for _, other := range (list{"allow", "", false}) {
				for _, values := range []list{{own, other}, {other, own}} {
					s, batch := e.given.inBatch()
					repeatKey(t, s.Attributes(), key, values...)
					got := index.ReadSpan(index.OnSpan(e.given.scope, s), e.given.scope, s, batch)
					assert.Equal(t, decision.Deny, got.Decision, "%s = %v", key, values)
				}
			}
		}
	})
}

func TestAKeyThatIsSentManyTimes(t *testing.T) {
	f := func(want string, values ...any) {
		t.Helper()
		s := ptrace.NewSpan()
		repeatKey(t, s.Attributes(), decision.KeyDecision, values...)
		assert.Equal(t, want, brief(readOf("", s)))
	}
	allows := slices.Repeat(list{"allow"}, 100)
	f("allow - - -", allows...)
	f("deny - other medium", slices.Concat(allows, list{"deny"}, allows)...)
	f("none unknown", append(slices.Repeat(list{"allow", "pass"}, 100), "deny")...)

	s := span("x").event("check").span()
	repeatKey(t, s.Events().At(0).Attributes(), decision.KeyDecision, "allow", "deny")
	assert.Equal(t, decision.Deny, readOf("", s).Decision)
}

func TestTheApplicationsOwnDecisionBesideALibrarys(t *testing.T) {
	f := func(library, own, emitter, want string) {
		t.Helper()
		got := span("x", kv{"forge.guardrail.decision": library, "forge.tool.name": "sql", decision.KeyDecision: own}).read()
		assert.Equal(t, []string{emitter, want, "sql"}, []string{got.Emitter, brief(got), got.Tool})
	}
	f("allow", "deny", "native", "deny - other medium")
	f("masked", "approval", "native", "approval - other low")
	f("warned", "warn", "native", "warn - other low")
	f("blocked", "deny", "forge", "deny - other medium")
	f("blocked", "allow", "forge", "deny - other medium")
}

func TestTheApplicationsOwnDecisionOutsideTheAttributes(t *testing.T) {
	deny := kv{decision.KeyDecision: "blocked", decision.KeyCategory: "pii"}
	allow := kv{decision.KeyDecision: "allow"}
	assert.Equal(t, "deny - pii high keeps_status", brief(span("GET /", allow).event("a", allow).event("b", deny).read()))
	assert.Equal(t, "allow - - - keeps_status", brief(span("GET /").event("a", allow).read()))
	assert.Equal(t, "sql", span("GET /").event("a", deny, kv{decision.KeyTool: "sql"}).read().Tool)

	f := func(body any, want string) {
		t.Helper()
		r := plog.NewLogRecord()
		require.NoError(t, r.Body().FromRaw(body))
		assert.Equal(t, want, brief(index.ReadLog(index.OnRecord("", "", r), "", "", r)))
	}
	f(deny, "deny - pii high")
	f(kv{"msg": "refused", "guardrail": kv{"decision": "deny", "category": "pii"}}, "deny - pii high")
	f(kv{"decision": "deny", "guardrail": "on"}, "none")
	f(`{"guardrail.decision": "deny"}`, "none")
}
