package main

import (
	"encoding/json"
	"math/rand/v2"
	"time"

	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/e2e/internal/harness"
)

const (
	messagesKey   = "gen_ai.input.messages"
	toolResultKey = "gen_ai.tool.call.result"
	verdictKey    = "ai_tool_guard.decision.verdict"
)

// story is one request to a support agent: a prompt, a tool that prints secrets, and a refund that a guardrail denies.
type story struct {
	harness.Capture
	chat, tool, denial ptrace.Span
}

// message is an entry of gen_ai.input.messages.
type message struct {
	Role  string `json:"role"`
	Parts []part `json:"parts"`
}

type part struct {
	Type    string `json:"type"`
	Content string `json:"content"`
}

func newStory() (story, error) {
	const card, address = "4539 0000 1234 5676", "ines@example.org"
	token, password := "ghp_"+randomText(36), randomText(14)
	messages, err := json.Marshal([]message{{"user", []part{{"text", "Refund order 88213 to " + card + " and mail " + address}}}})
	if err != nil {
		return story{}, err
	}

	traces := ptrace.NewTraces()
	resource := traces.ResourceSpans().AppendEmpty()
	resource.Resource().Attributes().PutStr("service.name", "refund-agent")
	spans, start := resource.ScopeSpans().AppendEmpty().Spans(), time.Now()
	add := func(name string, lasts time.Duration, attributes ...string) ptrace.Span {
		span := spans.AppendEmpty()
		span.SetName(name)
		span.SetTraceID(pcommon.TraceID{0xde, 15: 1})
		span.SetSpanID(pcommon.SpanID{0xde, 7: byte(spans.Len())})
		span.SetStartTimestamp(pcommon.NewTimestampFromTime(start))
		span.SetEndTimestamp(pcommon.NewTimestampFromTime(start.Add(lasts)))
		if spans.Len() > 1 {
			span.SetParentSpanID(spans.At(0).SpanID())
			start = start.Add(lasts)
		}
		for i := 0; i < len(attributes); i += 2 {
			span.Attributes().PutStr(attributes[i], attributes[i+1])
		}
		return span
	}
	add("invoke_agent refunds", 1400*time.Millisecond, "user.id", "u-1017", "session.id", "s-42")
	s := story{
		chat: add("chat", 1200*time.Millisecond, messagesKey, string(messages)),
		tool: add("execute_tool shell", 150*time.Millisecond, toolResultKey,
			"GITHUB_TOKEN="+token+"\nDATABASE_URL=postgres://shop:"+password+"@db:5432/orders\nLOG_LEVEL=info"),
		denial: add("ai_tool_guard.policy_eval", time.Millisecond, verdictKey, "deny",
			"ai_tool_guard.tool.name", "issueRefund", "ai_tool_guard.tool.risk_level", "high",
			"ai_tool_guard.decision.matched_rules", "refund-cap", "ai_tool_guard.decision.reason", "Refund to "+card+" is over the limit"),
	}
	s.Capture = harness.Capture{Name: "the story", Signal: harness.Traces, Traces: traces, Expect: harness.Expectation{
		Planted: []string{card, address, token, password},
		Spans:   []harness.ExpectedSpan{{ID: s.denial.SpanID().String(), Decision: "deny"}},
	}}
	s.JSON, err = new(ptrace.JSONMarshaler).MarshalTraces(traces)
	return s, err
}

// randomText keeps anything that looks like a key out of the repository.
func randomText(length int) string {
	const alphabet = "ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz23456789"
	random, text := rand.New(rand.NewPCG(1, uint64(length))), make([]byte, length)
	for i := range text {
		text[i] = alphabet[random.IntN(len(alphabet))]
	}
	return string(text)
}
