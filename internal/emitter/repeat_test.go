package emitter

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
)

func TestVerdictsSayWhatTheyMayRestate(t *testing.T) {
	f := func(given fixture, want dialect.Relation) {
		t.Helper()
		got := given.read()
		assert.Equal(t, decision.Deny, got.Decision)
		assert.Equal(t, want, got.Echo.Of)
	}
	failed := kv{"gen_ai.guardrail.status": "FAILED"}
	f(span("guard", failed, kv{operationName: "guard"}), 0)
	f(span("run", failed, kv{operationName: "guardrail.run"}), dialect.Descendant)
	f(span("invoke_agent").event("gen_ai.choice", kv{"finish_reason": "contentFiltered"}), dialect.Descendant)
	f(span("guardrail", kv{"guardrail_name": "screen", "guardrail_response": "400: no"}), dialect.Twin)
	f(span("request", kv{"error.message": "403: {'error': 'Content blocked'}"}).failed("").in("litellm"), dialect.Descendant)
	f(span("run", kv{mastraSpanType: "agent_run", "mastra.agent_run.output": `{"tripwire": {}}`}), dialect.Descendant)
	f(span("shop", kv{langfuseStatus: "PIIDetectionError: no"}), dialect.Descendant)
	f(span("flow", kv{"genkit:type": "flow"}).failed("Generation blocked."), dialect.Descendant)
	f(record("codex.tool_decision", kv{"decision": "denied"}), 0)
	f(record("codex.guardian_assessment", kv{"outcome": "deny"}), dialect.SameCall)
	f(record("gemini_cli.conseca.verdict", kv{"verdict": "deny"}), dialect.SameCall)
}
