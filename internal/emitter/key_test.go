package emitter

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"go.opentelemetry.io/collector/pdata/plog"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
)

func TestKeysHaveTheirRoles(t *testing.T) {
	f := func(want dialect.Role, keys ...string) {
		t.Helper()
		for _, key := range keys {
			assert.Equal(t, want, index.OfKey(key).Role, key)
			assert.Zero(t, testing.AllocsPerRun(1, func() { index.OfKey(key) }), key)
			if want.IsContent() || want == evidence {
				assert.True(t, index.OfKey(key).AI, key)
			}
		}
	}
	const in, out = "llm.input_messages.12.message.", "llm.output_messages.0.message."
	f(input(dialect.Payload), "input.value", "ai.prompt", "traceloop.entity.input", "langfuse.observation.input", "mlflow.spanInputs",
		"gcp.vertex.agent.llm_request", "mastra.agent_run.input", "gen_ai.request.extra_body", "mcp.request.payload")
	f(output(dialect.Payload), "output.value", "traceloop.entity.output", "langfuse.trace.output", "mlflow.spanOutputs", "llm.openai.choices")
	f(input(dialect.MimeType), "input.mime_type")
	f(input(dialect.Completion), "llm.prompts", "llm.prompts.0.prompt.text", "gen_ai.prompt", "gen_ai.content.prompt")
	f(output(dialect.Completion), "llm.choices.0.completion.text", "gen_ai.completion")
	f(input(dialect.Messages), "gen_ai.input.messages", "ai.prompt.messages", "guardrails.request.input", "llm.anthropic.messages")
	f(output(dialect.Messages), "gen_ai.output.messages")
	f(both(dialect.Messages), "pydantic_ai.all_messages")
	f(input(dialect.MessageText), in+"content", in+"contents.1.message_content.text", "gen_ai.prompt.0.content")
	f(output(dialect.MessageText), out+"content", out+"contents.0.message_content.text", "gen_ai.completion.0.content")
	f(input(dialect.MessageImage), in+"contents.1.message_content.image.image.url")
	f(input(dialect.MessageField), in+"role", in+"contents.0.message_content.type", in+"tool_calls.0.tool_call.function.arguments",
		in+"function_call_arguments_json", "gen_ai.prompt.0.role", "gen_ai.prompt.1.tool_calls.0.arguments")
	f(output(dialect.MessageField), out+"tool_calls.0.tool_call.function.arguments", "gen_ai.completion.0.function_call.arguments")
	f(input(dialect.Image), "input.images.0.image.url")
	f(output(dialect.Image), "output.images.0.image.url", "gen_ai.response.image")
	f(input(dialect.Utterance), "gen_ai.system_instructions")
	f(output(dialect.Utterance), "guardrails.request.output", "ai.response.text")
	f(input(dialect.Text), "gen_ai.prompt.variable.user.name", "retrieval.documents.3.document.content",
		"reranker.output_documents.0.document.content", "llm.prompt_template.variables", "db.query.result.document")
	f(output(dialect.Text), "gen_ai.tool.call.result", "forge.tool.result", "mcp.result")
	f(input(dialect.Arguments), "gen_ai.tool.call.arguments", "forge.tool.args", "ai.toolCall.args", "llm.function_call")
	f(input(dialect.Tools), "llm.tools.0.tool.json_schema", "gen_ai.tool.definitions", "llm.request.functions.0.parameters", "gen_ai.tool.0.parameters")
	f(input(dialect.Parameters), "llm.invocation_parameters")
	f(input(dialect.EmbeddingText), "embedding.embeddings.0.embedding.text", "ai.values")
	f(vector, "embedding.embeddings.0.embedding.vector", "ai.embeddings", "db.query.result.vector")
	f(metadata, "ai.request.headers.authorization", "langfuse.trace.metadata.team", "langsmith.metadata.team")
	f(evidence, "forge.guardrail.evidence", "guardrails.rail.input", "guardrail_response", "litellm.guardrail.response",
		"gen_ai.security.content.input.value", "gen_ai.guardrail.security.content.output.value", "gen_ai.guardrail.content.input.value",
		"microsoft.security.content.output.value", "gen_ai.bedrock.guardrail.output_filter", "validator.validate.output.fix_value",
		"ai_guard", "ai_guard.reason", "gen_ai.guardrail.input", "guard.explanation", "guardrail.input.original", "guardrail.chunk.text")
	f(identity, "user.id", "user.name", "user.email", "user.hash", "enduser.id", "enduser.pseudo.id", "session.id",
		"gen_ai.conversation.id", "conversation.id", "gen_ai.agent.id", "ai.agent.id", "aumos.agent_id", aumosAuditRecord, aumosAuditHash)
	f(label, "llm.system", "llm.model_name", "llm.finish_reason", "genkit:name", "langfuse.observation.usage_details")
	f(errorText, "exception.message", "exception.stacktrace", "error.message")
	f(ordinary, "", "http.route", "user.full_name", "gen_ai.agent.name", "input.images_count", "llm.tools_count", "app.input.value",
		"gen_ai.prompt.name", "gen_ai.prompt.version", azurePromptResults, "gen_ai.input.messages_ref", "llm.token_count.prompt",
		"llm.cost.prompt_details.input", "llm.prompt_template.version", "guardrail.reason", "guardrail.original.reason",
		"gen_ai.security.content.input.hash", "input", "metadata", "db.query.text", "product.image.url")
}

func TestAValueMovedAsideKeepsItsRole(t *testing.T) {
	for _, key := range []string{"guardrail.original.message", "guardrail.original.input.current", "guardrail.original.severity"} {
		assert.Equal(t, index.OfKey(strings.Replace(key, "guardrail.original.", "guardrail.", 1)).Role, index.OfKey(key).Role, key)
	}
}

func TestOrdinaryTelemetryShowsNoDialect(t *testing.T) {
	for _, key := range []string{"http.route", "user.id", "session.id", "input", "body", "metadata", "db.query.text", "type", "name", "error.type"} {
		assert.False(t, index.OfKey(key).AI, key)
	}
	assert.Zero(t, index.OfScope("go.opentelemetry.io/contrib/instrumentation/net/http/otelhttp"))
	assert.Zero(t, index.OfScope("aiohttp"))
	assert.Zero(t, index.OfSpan(span("GET /orders").threw("refused").span()))
	assert.True(t, index.OfKey("gen_ai.anything").AI)
}

func TestSharedKeysDependOnTheEmitter(t *testing.T) {
	var written dialect.Set
	for _, key := range []string{
		decision.KeyDecision, decision.KeyEmitter, decision.KeyStage, decision.KeyCategory, decision.KeySeverity, decision.KeyReason,
		decision.KeyRules, decision.KeyTool, decision.KeyAgentID, decision.KeyAgentName, decision.KeyConversationID, "error.type",
	} {
		written = written.Union(index.OfKey(key).Dialects)
	}
	f := func(on fixture, event, key string, want dialect.Role) {
		t.Helper()
		present := index.OnSpan(on.scope, on.span())
		assert.True(t, index.OfKey(key).Shared, key)
		assert.Equal(t, want, index.SharedRole(key, present, event), key)
		assert.Equal(t, want, index.SharedRole(key, present.Union(written), event), "%s on a second pass", key)
	}
	http, llm := span("GET /"), span("chat", kv{openInferenceKind: "LLM", "llm.input_messages.0.message.content": "hi"})
	for _, key := range []string{"input", "body", "metadata", "db.query.text", "content", "prompt", "args", "product.image.url"} {
		f(http, "", key, ordinary)
	}
	f(http, "", "input.value", input(dialect.Payload))
	f(llm, "", "input.value", input(dialect.Payload))
	f(llm, "", "metadata", metadata)
	f(llm, "", "hidden_params", ordinary)
	f(span("chat", kv{openInferenceKind: "LLM", bedrockGuardrailID: "gr-1"}), "", "output.value", output(dialect.Payload))
	f(span("query").in("openlit.instrumentation.chroma"), "", "db.query.text", input(dialect.Text))
	f(span("x", kv{"validator.on_fail": "fix"}), "", "input", evidence)
	f(span("x", kv{"validator.on_fail": "fix"}), "", "output.value", evidence)
	f(span("bedrock.apply_guardrail"), "", "input.value", evidence)
	f(span("Guardrails", guardrailKind), "", "metadata", evidence)
	f(span("x").in("pydantic-ai"), "", "events", both(dialect.Messages))
	f(span("x").in("litellm"), "", "metadata.requester_metadata", metadata)

	f(http, "gen_ai.assistant.message", "content", input(dialect.MessageText))
	f(http, "gen_ai.choice", "message.content", output(dialect.MessageText))
	f(http, "gen_ai.choice", "message.role", output(dialect.MessageField))
	f(http, "gen_ai.content.completion", "content", output(dialect.Completion))
	f(http, "guardrails.utterance.user.finished", "content", input(dialect.MessageText))
	f(http, "guardrails.utterance.bot.started", "content", output(dialect.MessageText))
	f(llm, "cache.miss", "content", ordinary)

	f(http, "user_prompt", "prompt", input(dialect.Utterance))
	f(http, "api_request_body", "body", input(dialect.Payload))
	f(http, "claude_code.api_response_body", "body", output(dialect.Payload))
	f(http, "tool_decision", "tool_parameters", evidence)
	f(http, "tool_result", "tool_parameters", input(dialect.Arguments))
	f(span("claude_code.tool"), "tool.output", "diff", output(dialect.Text))
	f(http, "codex.tool_result", "arguments", input(dialect.Arguments))
	f(http, "codex.tool_result", "output", output(dialect.Text))
}

func TestBodyRole(t *testing.T) {
	for event, want := range map[string]dialect.Role{
		"gen_ai.system.message": input(dialect.Messages),
		"gen_ai.tool.message":   input(dialect.Messages),
		"gen_ai.choice":         output(dialect.Messages),
		"tool_decision":         ordinary,
		"":                      ordinary,
	} {
		assert.Equal(t, want, index.SharedRole(dialect.LogBody, index.OfEvent(event), event), event)
	}
}

func TestEventName(t *testing.T) {
	f := func(field, attr, want string) {
		t.Helper()
		r := plog.NewLogRecord()
		r.SetEventName(field)
		r.Attributes().PutStr("event.name", attr)
		assert.Equal(t, want, index.EventName(r))
	}
	f("order.placed", "other", "order.placed")
	f("", "order.placed", "order.placed")
	f("gen_ai.choice", "gen_ai.user.message", "gen_ai.choice")
	f("event src/events.rs:12", "codex.tool_decision", "codex.tool_decision")
}
