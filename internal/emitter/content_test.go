package emitter

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
)

// roleOn returns the role of a key on a span or record, or in the span's event of that name.
func roleOn(f fixture, event, key string) dialect.Role {
	s := f.span()
	if f.isLog {
		event = f.name
	}
	if name, ok := s.Attributes().Get("event.name"); ok {
		event = name.Str()
	}
	present := index.OnSpan(f.scope, s).Union(index.OfKey(key).Dialects)
	return index.SharedRole(key, present, event)
}

func TestNothingThatASourceSaysOutlivesItsContent(t *testing.T) {
	f := func(on fixture, event, keys string) {
		t.Helper()
		for key := range strings.FieldsSeq(keys) {
			role := roleOn(on, event, key)
			assert.True(t, role.IsContent() && role.Side != 0 || role == evidence || role == errorText, "%s is %v", key, role)
		}
	}
	none := span("step")
	gemini := func(event string) fixture { return record("gemini_cli." + event) }
	f(gemini("user_prompt"), "", "prompt")
	f(gemini("tool_call"), "", "function_args metadata error error.message")
	f(gemini("api_request"), "", "request_text")
	f(gemini("api_response"), "", "response_text")
	f(gemini("api_error"), "", "error "+dialect.LogBody)
	f(gemini("conseca.verdict"), "", "user_prompt trusted_content policy tool_call verdict_rationale")
	f(gemini("hook_call"), "", "hook_name hook_input hook_output stdout stderr")
	f(gemini("model_routing"), "", "reasoning error_message")
	f(record("qwen-code.tool_call"), "", "prompt request_text response_text function_args metadata error new_context")
	f(span("AxGen"), "validation.error", "signature_name message")
	f(record("codex.agent_response"), "", "response")
	f(record("codex.guardian_assessment"), "", "rationale")
	f(record("system_prompt").in("com.anthropic.claude_code.events"), "", "system_prompt prompt_text system_reminders tool hook_definitions error")
	f(none, "", "copilot_chat.hook_input copilot_chat.hook_output copilot_chat.hook_command copilot_chat.user_request copilot_chat.reasoning_content")
	f(none, "", "openclaw.content.tool_input openclaw.content.system_prompt openclaw.content.later openclaw.error")
	f(none, "", "ogx.safety.request.messages llama_stack.safety.response.metadata ogx.safety.response.violation.user_message")
	f(record(toolkitAuditEvent, kv{"agt.audit.decision": "deny"}), "", "agt.audit.action agt.audit.meta.path agt.audit.reason "+dialect.LogBody)
	f(none.in(pydanticScope), "", "guardrail.message guardrail.original guardrail.replacement guardrail.arguments inputs final_result tool_arguments")
	f(none.in("@voltagent/core"), "guardrail.stream.abort", "guardrail.reason cancellation.reason error.stack")
	f(none.in("agentgateway"), "", "error mcp.error.message")
	f(none.in("litellm"), "", "exception error.stack_trace metadata.mcp_tool_call_metadata llm.openai.extra_body llm.cohere.documents")
	f(record("gen_ai.content.completion"), "", "message.content "+dialect.LogBody)
	f(record("").in("@mastra/otel-exporter"), "", "mastra.log.reason mastra.log.details mastra.log.args "+dialect.LogBody)
	f(span("invoke_agent", chat), "", "system_prompt gen_ai.agent.tools gen_ai.completion.0.reasoning")
	f(span("chat", chat), "gen_ai.choice", "gen_ai.event.content")
	f(none, "", "genkit:input genkit:output genkit/output genkit:metadata:interrupt langfuse.observation.status_message")
	f(none, "", `mcp.request.argument.query mcp.request.argument mcp.tool.result.content mcp.tool.result.1.content mcp.tool.result.uri
		mcp.prompt.result.message_content mcp.prompt.result.0.content mcp.logging.message mcp.response.value mcp.params`)
	f(none, "", "gen_ai.request.messages gen_ai.response.text gen_ai.response.tool_calls gen_ai.embeddings.input ai.input_messages ai.responses")
	f(none, "", "ai.result.text ai.schema gen_ai.task.input gen_ai.task.output gen_ai.agent.thinking gen_ai.tool.error")
	f(none, "", "spring.ai.tool.call.arguments spring.ai.tool.call.result db.vector.query.content db.vector.query.response.documents")
	f(none, "", "haystack.component.input haystack.agent.step.tool.output haystack.pipeline.output_data")
	f(none, "", "crewai.agent.backstory crewai.task.description crewai.crew.result")
	f(span("kickoff", kv{openInferenceKind: "CHAIN", "crew_key": "a"}), "", "crew_inputs crew_tasks formatted_description smolagents.task")
	f(none.in("autogen SingleThreadedAgentRuntime"), "", "message")
	f(record("").in("agent_framework"), "", dialect.LogBody)
	f(none.in("llamaindex.opentelemetry.tracer"), "LLMCompletionEndEvent", "prompt response.text query event_data")
	f(none, "", "lk.chat_ctx lk.pii.user_transcript lk.pii.function_tool.arguments braintrust.input_json braintrust.output.0.content")
	f(none, "", "lmnr.span.input lmnr.span.output langwatch.input langwatch.output langwatch.contexts")
	f(none, "", "microsoft.security.decision.reason microsoft.security.risk.metadata gen_ai.security.decision.reason")
	f(span("call", kv{"weave.span.kind": "llm"}), "", "inputs outputs")
}

func TestPlainKeysStayOrdinaryOnOtherServices(t *testing.T) {
	for key := range strings.FieldsSeq("prompt system_prompt message query error exception reason stdout policy tool inputs " + dialect.LogBody) {
		assert.Equal(t, ordinary, roleOn(span("GET /").in("shop"), "", key), key)
	}
}

func TestNamesAndCountsBesideContentAreNoContent(t *testing.T) {
	for key := range strings.FieldsSeq(`mcp.tool.name mcp.tool.result.is_error mcp.tool.result.content_count mcp.tool.result.0.content_type
		genkit:metadata:subtype crewai.agent.role haystack.component.input_types llm.token_count.completion`) {
		assert.False(t, roleOn(span("step"), "", key).IsContent(), key)
	}
}

// The keys that name a person stay where content goes, even among an emitter's metadata.
func TestWhoWasStoppedIsNoContent(t *testing.T) {
	for key, on := range map[string]fixture{
		"metadata.user_api_key_end_user_id":        span("request").in("litellm"),
		"mastra.metadata.userId":                   span("run", kv{mastraSpanType: "agent_run"}),
		"ai.telemetry.metadata.sessionId":          span("ai.generateText").in("ai"),
		"traceloop.association.properties.user_id": span("chat"),
		"user.account_id":                          record("tool_decision"),
		"jwt.sub":                                  span("POST /*").in("agentgateway"),
	} {
		assert.Equal(t, label, roleOn(on, "", key), key)
	}
}

// A verdict keeps the names that it copied only if their keys pass where unknown keys are dropped.
func TestCopiedNamesComeFromLabels(t *testing.T) {
	eachExample(t, func(t *testing.T, _ string, e example) {
		from := e.given.read().From
		for _, key := range []string{from.Rules, from.Tool, from.AgentID, from.AgentName} {
			// On most of Logfire's spans, name is the application's own.
			if key != "" && key != "name" && key != decision.KeyTool && key != decision.KeyAgentName && !decision.IsOwnKey(key) {
				assert.Contains(t, []dialect.Role{label, identity}, roleOn(e.given, "", key), key)
			}
		}
	})
}
