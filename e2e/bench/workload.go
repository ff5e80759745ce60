// Package bench makes seeded traffic, and measures the processor on it beside its peers. `make bench` runs it through ./report.
package bench

import (
	"encoding/binary"
	"fmt"
	"math/rand/v2"

	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.opentelemetry.io/collector/pdata/ptrace"
)

// Workload is one kind of traffic.
type Workload struct {
	Name string
	// add appends the spans of one request.
	add func(b *batch)
}

var Workloads = []Workload{
	{"chat", func(b *batch) {
		for range 64 {
			b.modelCall(b.messages(b.sentence, 8_000, b.sometimesSensitive()))
			b.guardrail()
			b.httpCall()
			b.httpCall()
		}
	}},
	{"long", modelCalls(6, func(b *batch) string { return b.messages(b.sentence, 128_000, b.sometimesSensitive()) })},
	{"plain", func(b *batch) {
		for range 1024 {
			b.httpCall()
		}
	}},
	{"tools", func(b *batch) {
		for range 64 {
			b.toolCall(repeat(b.toolOutput, 8_000) + b.sometimesSensitive())
		}
	}},
	{"commands", func(b *batch) {
		for range 128 {
			b.toolCall(`{"output": ` + quoted(b.commandOutput()) + `}`)
		}
	}},
	{"support", func(b *batch) {
		for range 48 {
			attrs := b.span("chat gpt-4o")
			attrs.PutStr("gen_ai.operation.name", "chat")
			attrs.PutStr("gen_ai.input.messages", b.supportConversation())
		}
	}},
	{"dense", modelCalls(64, func(b *batch) string { return b.messages(b.denseSentence, 8_000, "") })},
	{"japanese", modelCalls(64, func(b *batch) string { return b.messages(b.japaneseSentence, 8_000, b.sometimesSensitive()) })},
	{"escaped", modelCalls(64, func(b *batch) string {
		return escapeNonASCII(b.messages(b.japaneseSentence, 4_000, b.sometimesSensitive()))
	})},
}

func modelCalls(count int, prompt func(*batch) string) func(*batch) {
	return func(b *batch) {
		for range count {
			b.modelCall(prompt(b))
		}
	}
}

// Traces makes one request's spans.
func (w Workload) Traces(random *rand.Rand) ptrace.Traces {
	traces := ptrace.NewTraces()
	resource := traces.ResourceSpans().AppendEmpty()
	resource.Resource().Attributes().PutStr("service.name", "shop-agent")
	w.add(&batch{writer{random}, resource.ScopeSpans().AppendEmpty().Spans()})
	return traces
}

// requests returns different protobuf requests, so that no branch predictor learns one by heart.
func (w Workload) requests() ([][]byte, error) {
	const count = 8
	text := newWriter()
	requests := make([][]byte, count)
	for i := range requests {
		var err error
		if requests[i], err = (&ptrace.ProtoMarshaler{}).MarshalTraces(w.Traces(text.Rand)); err != nil {
			return nil, err
		}
	}
	return requests, nil
}

type batch struct {
	writer
	spans ptrace.SpanSlice
}

func (b *batch) span(name string) pcommon.Map {
	const start = 1_790_000_000_000_000_000
	var id [16]byte
	binary.BigEndian.PutUint64(id[:], b.Uint64())
	span := b.spans.AppendEmpty()
	span.SetName(name)
	span.SetTraceID(id)
	span.SetSpanID([8]byte(id[:8]))
	span.SetStartTimestamp(start)
	span.SetEndTimestamp(start + 250_000_000)
	return span.Attributes()
}

// sometimesSensitive puts a finding in one prompt of five.
func (b *batch) sometimesSensitive() string {
	if b.IntN(5) > 0 {
		return ""
	}
	return " Use " + b.sensitive() + " for this."
}

func (b *batch) modelCall(prompt string) {
	attrs := b.span("chat gpt-4o")
	attrs.PutStr("gen_ai.operation.name", "chat")
	attrs.PutStr("gen_ai.provider.name", "openai")
	attrs.PutStr("gen_ai.request.model", "gpt-4o")
	attrs.PutStr("gen_ai.response.id", "chatcmpl-"+b.alnum(29))
	attrs.PutInt("gen_ai.usage.input_tokens", int64(len(prompt)/4))
	attrs.PutInt("gen_ai.usage.output_tokens", int64(b.IntN(400)))
	attrs.PutStr("session.id", "s-"+b.hex(8))
	attrs.PutStr("gen_ai.input.messages", prompt)
	attrs.PutStr("gen_ai.output.messages", b.messages(b.sentence, 500, ""))
}

func (b *batch) toolCall(result string) {
	attrs := b.span("execute_tool shell")
	attrs.PutStr("gen_ai.operation.name", "execute_tool")
	attrs.PutStr("gen_ai.tool.name", "shell")
	attrs.PutStr("gen_ai.tool.call.result", result)
}

func (b *batch) guardrail() {
	attrs := b.span("guardrail.input")
	decision, violations := "", int64(0)
	if b.IntN(20) == 0 {
		decision, violations = "blocked", 1
	}
	attrs.PutStr("forge.guardrail.gate", "input")
	attrs.PutStr("forge.guardrail.decision", decision)
	attrs.PutInt("forge.guardrail.violation_count", violations)
}

func (b *batch) httpCall() {
	method, route := b.pick("GET", "GET", "POST"), b.pick("/orders/", "/carts/", "/products/")
	attrs := b.span(method + " " + route + "{id}")
	attrs.PutStr("http.request.method", method)
	attrs.PutStr("http.route", route+"{id}")
	attrs.PutStr("url.path", fmt.Sprint(route, b.IntN(1<<24)))
	attrs.PutStr("url.scheme", "https")
	attrs.PutInt("http.response.status_code", 200)
	attrs.PutStr("server.address", "orders.internal")
	attrs.PutInt("server.port", 443)
	attrs.PutStr("network.protocol.version", "1.1")
	attrs.PutStr("user_agent.original", "python-httpx/0.28.1")
}
