package emitter

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func mastraExamples() []example {
	run := func(attrs kv) fixture { return span("invoke_agent shop", kv{mastraSpanType: "agent_run"}, attrs) }
	processor := span("processor_run jailbreak-check", kv{mastraSpanType: "processor_run"})
	return []example{
		{"a 'processor_run' in ERROR below an 'agent_run' that is not, name 'jailbreak-check'", processor.threw("Tripwire triggered by jailbreak-check").below(run(nil).ok()), "deny - jailbreak high quotes"},
		{"a 'processor_run' that fails with the reason of a built-in processor", span("processor_run Regex Filter", kv{mastraSpanType: "processor_run"}).threw("Regex filter: blocked content"), "deny - other medium quotes"},
		{"any other 'processor_run' in ERROR", processor.threw("cannot parse").below(run(nil).failed("Input processor error")), "error - jailbreak medium"},
		{"'tripwire' in the output of an 'agent_run'", run(kv{"mastra.agent_run.output": `{"tripwire": {"processorId": "screen"}}`}).ok(), "deny - other medium keeps_status"},
		{"an 'agent_run' that is 'suspended' for 'tool-call-approval'", run(kv{"mastra.agent_run.output": `{"status": "suspended", "reason": "tool-call-approval"}`}).ok(), "approval tool_call tool_policy low keeps_status"},
		{"", processor.threw("cannot parse"), "error - jailbreak medium"},
		{"", processor.ok(), "none"},
		{"", run(kv{"mastra.agent_run.output": `{"text": "a tripwire", "tripwire": null}`}), "none"},
		{"", record("").saying("Input processor tripwire triggered").in("@mastra/otel-exporter"), "none quotes"},
	}
}

func TestOnlyMastrasRunTellsATripwireFromACrash(t *testing.T) {
	run := span("invoke_agent shop", kv{mastraSpanType: "agent_run"})
	processor := span("processor_run screen", kv{mastraSpanType: "processor_run"}).threw("not today")
	assert.Equal(t, "deny - other medium quotes", brief(processor.below(span("step").below(run.ok())).read()))
	assert.Equal(t, "error - other medium", brief(processor.below(span("step").below(run.failed("no"))).read()))
}
