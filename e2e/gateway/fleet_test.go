//go:build gateway

// Package gateway tests examples/gateway. It has a build tag because its collector takes minutes to build.
package gateway

import (
	"slices"
	"testing"

	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/e2e/internal/harness"
)

type gateway struct {
	*harness.Collector
	backend, siem *harness.Sink
}

// fleet is two agents and two gateways, each a process, that sample nothing but denials.
type fleet struct {
	broker   broker
	agents   [2]*harness.Collector
	gateways [2]gateway
}

func startFleet(t *testing.T) fleet {
	t.Parallel() // Most of a test is spent waiting for consumer groups and for whole traces.
	f := fleet{broker: startBroker(t)}
	for i := range 2 {
		f.agents[i] = start(t, "agent.yaml", f.broker, map[string]string{})
		backend, siem := harness.NewSink(t), harness.NewSink(t)
		f.gateways[i] = gateway{backend: backend, siem: siem, Collector: start(t, "gateway.yaml", f.broker,
			map[string]string{"TRACES_URL": backend.URL, "SIEM_URL": siem.URL, "SAMPLING_PERCENTAGE": "0"})}
	}
	f.broker.awaitMembers(t, "guardrail-events", 2)
	f.broker.awaitMembers(t, "guardrail-traces", 2)
	return f
}

func start(t *testing.T, example string, b broker, env map[string]string) *harness.Collector {
	env["KAFKA_BROKERS"] = "[" + b.address + "]"
	return harness.Start(t, harness.Config{Binary: harness.Path("_build/otelcol-gateway"), File: "examples/gateway/" + example, Env: env})
}

// traffic describes what was sent. The lists hold sorted span ids.
type traffic struct {
	expectations   []harness.Expectation
	spans          int
	denied         []string
	inDeniedTraces []string
}

// sendCaptures deals the spans out between the agents, as two services of one trace would.
func (f fleet) sendCaptures(t *testing.T) traffic {
	var sent traffic
	for _, capture := range harness.LoadCaptures(t) {
		if capture.Signal != harness.Traces {
			continue
		}
		for i, agent := range f.agents {
			agent.SendTraces(t, everyOtherSpan(capture.Traces, i))
		}
		sent.expectations = append(sent.expectations, capture.Expect)
		sent.spans += capture.Traces.SpanCount()
		sent.denied = append(sent.denied, capture.Expect.Denied()...)
		sent.inDeniedTraces = append(sent.inDeniedTraces, inDeniedTraces(capture)...)
	}
	slices.Sort(sent.denied)
	slices.Sort(sent.inDeniedTraces)
	return sent
}

func everyOtherSpan(traces ptrace.Traces, parity int) ptrace.Traces {
	half, n := ptrace.NewTraces(), 0
	traces.CopyTo(half)
	for _, resource := range half.ResourceSpans().All() {
		for _, scope := range resource.ScopeSpans().All() {
			scope.Spans().RemoveIf(func(ptrace.Span) bool {
				n++
				return n%2 != parity
			})
		}
	}
	return half
}

func inDeniedTraces(capture harness.Capture) []string {
	spans, denied := harness.Spans(capture.Traces), map[pcommon.TraceID]bool{}
	for _, span := range spans {
		if slices.Contains(capture.Expect.Denied(), span.SpanID().String()) {
			denied[span.TraceID()] = true
		}
	}
	return harness.SpanIDs(slices.DeleteFunc(spans, func(span ptrace.Span) bool { return !denied[span.TraceID()] }))
}

// reported returns the spans that the SIEM has an event for. Delivery is at least once, so repeats are dropped.
func (f fleet) reported() []string {
	return slices.Compact(harness.SpanIDs(append(f.gateways[0].siem.Records(), f.gateways[1].siem.Records()...)))
}

func (f fleet) sampled() []string {
	return slices.Compact(harness.SpanIDs(append(f.gateways[0].backend.Spans(), f.gateways[1].backend.Spans()...)))
}

func (f fleet) awaitReported(t *testing.T, sent traffic) {
	harness.Wait(t, "every denial at the SIEM", func() bool { return len(f.reported()) >= len(sent.denied) })
}

func (f fleet) awaitSampled(t *testing.T, sent traffic) {
	harness.Wait(t, "every trace with a denial", func() bool { return len(f.sampled()) >= len(sent.inDeniedTraces) })
}
