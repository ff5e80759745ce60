package e2e

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/pdata/plog"

	"github.com/otel-guardrail/guardrailprocessor/e2e/internal/harness"
)

// codingAgentRecords returns a tool call that Claude Code accepted, and one that it rejected.
func codingAgentRecords(t *testing.T) plog.Logs {
	logs := plog.NewLogs()
	scope := logs.ResourceLogs().AppendEmpty().ScopeLogs().AppendEmpty()
	scope.Scope().SetName("com.anthropic.claude_code.events")
	for _, verdict := range []string{"accept", "reject"} {
		record := scope.LogRecords().AppendEmpty()
		record.SetTimestamp(denialTime)
		record.Body().SetStr("claude_code.tool_decision")
		require.NoError(t, record.Attributes().FromRaw(map[string]any{
			"event.name": "tool_decision", "decision": verdict, "source": "config", "tool_name": "Bash", "session.id": "s-4", "user.id": "u-17",
		}))
	}
	return logs
}

func TestEachExampleCarriesLogsAndReportsTheirDenials(t *testing.T) {
	for _, example := range []string{"connector.yaml", "container.yaml", "durable.yaml", "filter.yaml", "filter-legacy.yaml", monitoringExample} {
		t.Run(example, func(t *testing.T) {
			r := startRoute(t, example, "")
			r.SendLogs(t, codingAgentRecords(t))
			r.backend.WaitRecords(t, 2)
			r.siem.WaitRecords(t, 1)
			if example == monitoringExample {
				awaitMetric(t, r.Env(harness.PrometheusEndpoint), 1, "guardrail_requests_blocked_total", `guardrail_emitter="claude_code"`)
			}
			require.NoError(t, r.Stop())
			assert.Len(t, r.siem.Records(), 1)
		})
	}
}
