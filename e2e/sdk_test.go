package e2e

import (
	"errors"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/pdata/ptrace"
	"go.opentelemetry.io/otel/attribute"
	"go.opentelemetry.io/otel/codes"
	"go.opentelemetry.io/otel/exporters/otlp/otlptrace/otlptracegrpc"
	sdktrace "go.opentelemetry.io/otel/sdk/trace"
	"go.opentelemetry.io/otel/trace"

	"github.com/otel-guardrail/guardrailprocessor/e2e/internal/harness"
)

func TestGoSDKOverGRPC(t *testing.T) {
	const email, card = "buyer@example.com", "4099 2222 1004 6003"
	r := startRoute(t, "connector.yaml", inStep)
	exporter, err := otlptracegrpc.New(t.Context(),
		otlptracegrpc.WithEndpointURL("http://"+r.Env(harness.GRPCEndpoint)), otlptracegrpc.WithTimeout(harness.Patience))
	require.NoError(t, err)
	// The long timeout keeps the trace in one batch, which is where context is looked up.
	provider := sdktrace.NewTracerProvider(sdktrace.WithSampler(sdktrace.AlwaysSample()),
		sdktrace.WithBatcher(exporter, sdktrace.WithBatchTimeout(harness.Patience)))
	tracer := provider.Tracer("shop")

	ctx, request := tracer.Start(t.Context(), "chat", trace.WithAttributes(
		attribute.String("user.id", "u-17"),
		attribute.String("gen_ai.input.messages", `[{"role":"user","content":"Mail `+email+` about order 12"}]`)))
	_, passed := tracer.Start(ctx, "guardrail.input", trace.WithAttributes(
		attribute.String("forge.guardrail.gate", "input"),
		attribute.String("forge.guardrail.decision", "")))
	_, blocked := tracer.Start(ctx, "guardrail.output", trace.WithAttributes(
		attribute.String("forge.guardrail.gate", "output"),
		attribute.String("forge.guardrail.decision", "blocked"),
		attribute.String("forge.guardrail.type", "pii"),
		attribute.String("forge.guardrail.evidence", "The card is "+card)))
	_, native := tracer.Start(ctx, "refund check", trace.WithAttributes(attribute.String("guardrail.decision", "deny")))
	native.SetStatus(codes.Ok, "")
	_, odd := tracer.Start(ctx, "guardrail.output", trace.WithAttributes(
		attribute.String("forge.guardrail.gate", "output"),
		attribute.IntSlice("forge.guardrail.decision", []int{1})))
	request.RecordError(errors.New("cannot charge " + card))
	request.SetStatus(codes.Error, "no reply to "+email)
	for _, span := range []trace.Span{passed, blocked, native, odd, request} {
		span.End()
	}
	require.NoError(t, provider.Shutdown(t.Context()))

	id := func(span trace.Span) string { return span.SpanContext().SpanID().String() }
	spans := spansByID(r.backend.Spans())
	require.Len(t, spans, 5)
	expect := func(sent trace.Span, status ptrace.StatusCode, attrs map[string]string) {
		t.Helper()
		assert.Equal(t, status, spans[id(sent)].Status().Code())
		for key, value := range attrs {
			assert.Equal(t, value, harness.Text(spans[id(sent)].Attributes(), key), key)
		}
	}
	expect(passed, ptrace.StatusCodeOk, map[string]string{"guardrail.decision": "allow", "guardrail.stage": "input"})
	expect(blocked, ptrace.StatusCodeError, map[string]string{
		"guardrail.decision": "deny", "guardrail.emitter": "forge", "guardrail.category": "pii",
		"error.type": "guardrail_denied", "user.id": "u-17", "forge.guardrail.evidence": "",
	})
	expect(native, ptrace.StatusCodeError, map[string]string{"guardrail.decision": "deny", "guardrail.emitter": "native"})
	expect(odd, ptrace.StatusCodeUnset, map[string]string{"guardrail.decision": ""})
	expect(request, ptrace.StatusCodeError, map[string]string{
		"guardrail.decision":     "",
		"guardrail.masked.types": `["credit_card","email"]`,
		"gen_ai.input.messages":  `[{"role":"user","content":"Mail [REDACTED:email] about order 12"}]`,
	})
	assert.NotContains(t, r.exported(), email)
	assert.NotContains(t, r.exported(), card)
	assert.ElementsMatch(t, []string{id(blocked), id(native)}, harness.SpanIDs(r.siem.Spans()))
}
