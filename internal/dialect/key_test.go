package dialect

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"go.opentelemetry.io/collector/pdata/plog"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
)

func TestKeysHaveTheirRoles(t *testing.T) {
	f := func(want Role, keys ...string) {
		t.Helper()
		for _, key := range keys {
			assert.Equal(t, want, OfKey(key).Role, key)
			assert.Zero(t, testing.AllocsPerRun(1, func() { OfKey(key) }), key)
			if want.IsContent() || want == evidence {
				assert.True(t, OfKey(key).AI, key)
			}
		}
	}
	const in, out = "llm.input_messages.12.message.", "llm.output_messages.0.message."
	f(input(Payload), "input.value", "ai.prompt", "traceloop.entity.input", "langfuse.observation.input", "mlflow.spanInputs",
		"gcp.vertex.agent.llm_request", "mastra.agent_run.input", "gen_ai.request.extra_body", "mcp.request.payload")
	f(output(Payload), "output.value", "traceloop.entity.output", "langfuse.trace.output", "mlflow.spanOutputs", "llm.openai.choices")
	f(input(MimeType), "input.mime_type")
	f(input(Completion), "llm.prompts", "llm.prompts.0.prompt.text", "gen_ai.prompt", "gen_ai.content.prompt")
	f(output(Completion), "llm.choices.0.completion.text", "gen_ai.completion")
	f(input(Messages), "gen_ai.input.messages", "ai.prompt.messages", "guardrails.request.input", "llm.anthropic.messages")
	f(output(Messages), "gen_ai.output.messages")
	f(both(Messages), "pydantic_ai.all_messages")
	f(input(MessageText), in+"content", in+"contents.1.message_content.text", "gen_ai.prompt.0.content")
	f(output(MessageText), out+"content", out+"contents.0.message_content.text", "gen_ai.completion.0.content")
	f(input(MessageImage), in+"contents.1.message_content.image.image.url")
	f(input(MessageField), in+"role", in+"contents.0.message_content.type", in+"tool_calls.0.tool_call.function.arguments",
		in+"function_call_arguments_json", "gen_ai.prompt.0.role", "gen_ai.prompt.1.tool_calls.0.arguments")
	f(output(MessageField), out+"tool_calls.0.tool_call.function.arguments", "gen_ai.completion.0.function_call.arguments")
	f(input(Image), "input.images.0.image.url")
	f(output(Image), "output.images.0.image.url", "gen_ai.response.image")
	f(input(Utterance), "gen_ai.system_instructions")
	f(output(Utterance), "guardrails.request.output", "ai.response.text")
	f(input(Text), "gen_ai.prompt.variable.user.name", "retrieval.documents.3.document.content",
		"reranker.output_documents.0.document.content", "llm.prompt_template.variables", "db.query.result.document")
	f(output(Text), "gen_ai.tool.call.result", "forge.tool.result", "mcp.result")
	f(input(Arguments), "gen_ai.tool.call.arguments", "forge.tool.args", "ai.toolCall.args", "llm.function_call")
	f(input(Tools), "llm.tools.0.tool.json_schema", "gen_ai.tool.definitions", "llm.request.functions.0.parameters", "gen_ai.tool.0.parameters")
	f(input(Parameters), "llm.invocation_parameters")
	f(input(EmbeddingText), "embedding.embeddings.0.embedding.text", "ai.values")
	f(vector, "embedding.embeddings.0.embedding.vector", "ai.embeddings", "db.query.result.vector")
	f(metadata, "ai.request.headers.authorization", "langfuse.trace.metadata.team", "langsmith.metadata.team")
	f(evidence, "forge.guardrail.evidence", "guardrails.rail.input", "guardrail_response", "litellm.guardrail.response",
		"gen_ai.security.content.input.value", "gen_ai.guardrail.security.content.output.value", "gen_ai.guardrail.content.input.value",
		"microsoft.security.content.output.value", "gen_ai.bedrock.guardrail.output_filter", "validator.validate.output.fix_value",
		"ai_guard", "ai_guard.reason", "gen_ai.guardrail.input", "guard.explanation", "guardrail.input.original", "guardrail.chunk.text")
	f(identity, "user.id", "user.name", "user.email", "user.hash", "enduser.id", "enduser.pseudo.id", "session.id",
		"gen_ai.conversation.id", "conversation.id", "gen_ai.agent.id", "ai.agent.id", "aumos.agent_id", aumosAuditRecord, aumosAuditHash)
	f(ordinary, "", "http.route", "user.full_name", "gen_ai.agent.name", "input.images_count", "llm.tools_count", "app.input.value",
		"gen_ai.prompt.name", "gen_ai.prompt.version", azurePromptResults, "gen_ai.input.messages_ref", "llm.token_count.prompt",
		"llm.cost.prompt_details.input", "llm.system", "llm.prompt_template.version", "guardrail.reason", "guardrail.original.reason",
		"gen_ai.security.content.input.hash", "input", "metadata", "db.query.text", "product.image.url")
}

func TestAValueMovedAsideKeepsItsRole(t *testing.T) {
	for _, key := range []string{"guardrail.original.message", "guardrail.original.input.current", "guardrail.original.severity"} {
		assert.Equal(t, OfKey(strings.Replace(key, "guardrail.original.", "guardrail.", 1)).Role, OfKey(key).Role, key)
	}
}

func TestOrdinaryTelemetryShowsNoDialect(t *testing.T) {
	for _, key := range []string{"http.route", "user.id", "session.id", "input", "body", "metadata", "db.query.text", "type", "name", "error.type"} {
		assert.False(t, OfKey(key).AI, key)
	}
	assert.Zero(t, OfScope("go.opentelemetry.io/contrib/instrumentation/net/http/otelhttp"))
	assert.Zero(t, OfScope("aiohttp"))
	assert.Zero(t, OfSpan(span("GET /orders").threw("refused").span()))
	assert.True(t, OfKey("gen_ai.anything").AI)
}

func TestSharedKeysDependOnTheEmitter(t *testing.T) {
	var written Set
	for _, key := range []string{
		decision.KeyDecision, decision.KeyEmitter, decision.KeyStage, decision.KeyCategory, decision.KeySeverity, decision.KeyReason,
		decision.KeyRules, decision.KeyTool, decision.KeyAgentID, decision.KeyAgentName, decision.KeyConversationID, "error.type",
	} {
		written |= OfKey(key).Dialects
	}
	f := func(on fixture, event, key string, want Role) {
		t.Helper()
		present := presentOn(on.scope, on.span())
		assert.True(t, OfKey(key).Shared, key)
		assert.Equal(t, want, SharedRole(key, present, event), key)
		assert.Equal(t, want, SharedRole(key, present|written, event), "%s on a second pass", key)
	}
	http, llm := span("GET /"), span("chat", kv{openInferenceKind: "LLM", "llm.input_messages.0.message.content": "hi"})
	for _, key := range []string{"input", "body", "metadata", "db.query.text", "content", "prompt", "args", "product.image.url"} {
		f(http, "", key, ordinary)
	}
	f(http, "", "input.value", input(Payload))
	f(llm, "", "input.value", input(Payload))
	f(llm, "", "metadata", metadata)
	f(llm, "", "hidden_params", ordinary)
	f(span("chat", kv{openInferenceKind: "LLM", bedrockGuardrailID: "gr-1"}), "", "output.value", output(Payload))
	f(span("query").in("openlit.instrumentation.chroma"), "", "db.query.text", input(Text))
	f(span("x", kv{"validator.on_fail": "fix"}), "", "input", evidence)
	f(span("x", kv{"validator.on_fail": "fix"}), "", "output.value", evidence)
	f(span("bedrock.apply_guardrail"), "", "input.value", evidence)
	f(span("Guardrails", guardrailKind), "", "metadata", evidence)
	f(span("x").in("pydantic-ai"), "", "events", both(Messages))
	f(span("x").in("litellm"), "", "metadata.requester_metadata", metadata)

	f(http, "gen_ai.assistant.message", "content", input(MessageText))
	f(http, "gen_ai.choice", "message.content", output(MessageText))
	f(http, "gen_ai.choice", "message.role", output(MessageField))
	f(http, "gen_ai.content.completion", "content", output(Completion))
	f(http, "guardrails.utterance.user.finished", "content", input(MessageText))
	f(http, "guardrails.utterance.bot.started", "content", output(MessageText))
	f(llm, "cache.miss", "content", ordinary)

	f(http, "user_prompt", "prompt", input(Utterance))
	f(http, "api_request_body", "body", input(Payload))
	f(http, "claude_code.api_response_body", "body", output(Payload))
	f(http, "tool_decision", "tool_parameters", evidence)
	f(http, "tool_result", "tool_parameters", input(Arguments))
	f(span("claude_code.tool"), "tool.output", "diff", output(Text))
	f(http, "codex.tool_result", "arguments", input(Arguments))
	f(http, "codex.tool_result", "output", output(Text))
}

func TestBodyRole(t *testing.T) {
	for event, want := range map[string]Role{
		"gen_ai.system.message": input(Messages),
		"gen_ai.tool.message":   input(Messages),
		"gen_ai.choice":         output(Messages),
		"tool_decision":         ordinary,
		"":                      ordinary,
	} {
		assert.Equal(t, want, BodyRole(OfEvent(event), event), event)
	}
}

func TestEventName(t *testing.T) {
	f := func(field, attr, want string) {
		t.Helper()
		r := plog.NewLogRecord()
		r.SetEventName(field)
		r.Attributes().PutStr("event.name", attr)
		assert.Equal(t, want, EventName(r))
	}
	f("order.placed", "other", "order.placed")
	f("", "order.placed", "order.placed")
	f("gen_ai.choice", "gen_ai.user.message", "gen_ai.choice")
	f("event src/events.rs:12", "codex.tool_decision", "codex.tool_decision")
}
