// Package servers tests the examples against the real programs that they are for. A test that needs
// a server has the build tag "servers", and a make target that says what it needs.
package servers

import (
	"cmp"
	"encoding/binary"
	"slices"
	"time"

	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.opentelemetry.io/collector/pdata/ptrace"
)

// verdict is a guardrail's span. What is left out is a denial of a prompt in the service "shop", just now.
type verdict struct {
	decision, category, stage, severity string
	user, session, tool, service        string
	dryRun                              bool
	age                                 time.Duration
}

func times(n int, v verdict) []verdict { return slices.Repeat([]verdict{v}, n) }

// tracesOf gives each verdict a trace of its own, with ids from first on.
func tracesOf(first int, verdicts ...verdict) ptrace.Traces {
	traces := ptrace.NewTraces()
	for i, v := range verdicts {
		resource := traces.ResourceSpans().AppendEmpty()
		resource.Resource().Attributes().PutStr("service.name", cmp.Or(v.service, "shop"))
		span := resource.ScopeSpans().AppendEmpty().Spans().AppendEmpty()
		var trace pcommon.TraceID
		binary.BigEndian.PutUint64(trace[8:], uint64(first+i))
		span.SetTraceID(trace)
		span.SetSpanID(pcommon.SpanID(trace[8:]))
		span.SetName("check")
		span.SetEndTimestamp(pcommon.NewTimestampFromTime(time.Now().Add(-v.age)))
		span.SetStartTimestamp(span.EndTimestamp() - 1e6)
		for key, value := range map[string]string{
			"guardrail.decision": cmp.Or(v.decision, "deny"), "guardrail.category": v.category, "guardrail.stage": cmp.Or(v.stage, "input"),
			"guardrail.severity": v.severity, "user.id": v.user, "session.id": v.session, "gen_ai.tool.name": v.tool,
		} {
			if value != "" {
				span.Attributes().PutStr(key, value)
			}
		}
		if v.dryRun {
			span.Attributes().PutBool("guardrail.dry_run", true)
		}
	}
	return traces
}
