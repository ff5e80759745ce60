package emitter

// example is a span or record as an emitter's source builds it.
type example struct {
	// signal is the example's row in docs/reference/signals.md, with ' for a backtick. One without is only tested.
	signal string
	given  fixture
	// want is in the form that brief writes.
	want string
}

var (
	guardrailKind = kv{"openinference.span.kind": "GUARDRAIL"}
	chat          = kv{"gen_ai.operation.name": "chat"}
)

// examples holds each emitter's rows, by the value of guardrail.emitter.
var examples = map[string][]example{
	"ai_tool_guard":            aiToolGuardExamples(),
	"aumos":                    aumosExamples(),
	"forge":                    forgeExamples(),
	"nemo":                     nemoExamples(),
	"openinference":            openInferenceExamples(),
	"openai_agents":            openAIAgentsExamples(),
	"litellm":                  liteLLMExamples(),
	"azure":                    azureExamples(),
	"bedrock":                  bedrockExamples(),
	"provider":                 providerExamples(),
	"guardrails_ai":            guardrailsAIExamples(),
	"otel_genai":               append(otelDraftExamples(), toolDecisionExamples()...),
	"agent365":                 agent365Examples(),
	"traceloop":                traceloopExamples(),
	"openlit":                  openLITExamples(),
	"datadog":                  datadogExamples(),
	"voltagent":                voltAgentExamples(),
	"claude_code":              claudeCodeExamples(),
	"codex":                    codexExamples(),
	"google_adk":               googleADKExamples(),
	"genkit":                   genkitExamples(),
	"mastra":                   mastraExamples(),
	"langchain":                langChainExamples(),
	"gemini_cli":               geminiCLIExamples(),
	"qwen_code":                qwenCodeExamples(),
	"strands":                  strandsExamples(),
	"copilot":                  copilotExamples(),
	"openclaw":                 openClawExamples(),
	"agentgateway":             agentGatewayExamples(),
	"llama_stack":              llamaStackExamples(),
	"agent_governance_toolkit": governanceToolkitExamples(),
	"pydantic_ai":              pydanticAIExamples(),
	"langwatch":                langWatchExamples(),
	"vercel_ai":                vercelExamples(),
	"native":                   nativeExamples(),
}
