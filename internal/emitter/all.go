// Package emitter knows the libraries and services that send telemetry about models and guardrails: how each
// states a verdict, and which of its keys hold content, evidence and identity. Each is one file and one line in All.
package emitter

import "github.com/otel-guardrail/guardrailprocessor/internal/dialect"

// All is in order of precedence: of two equally strict verdicts, and of two
// roles for a shared key, the earlier dialect's is taken.
var All = []*dialect.Dialect{
	&aiToolGuard,
	&aumos,
	&forge,
	&nemo,
	&liteLLM,
	&guardrailsAI,
	&openAIAgents,
	&bedrockApply,
	&bedrockAgent,
	&agent365,
	&otelDrafts,
	&traceloop,
	&datadog,
	&voltAgent,
	&claudeCode,
	&codex,
	&openLIT,
	&bedrockModelCall,
	&azure,
	&provider,
	&openInference,
	&native,
	&genAI,
	&genAIContext,
	&openLLMetry,
	&vercel,
	&langfuse,
	&langSmith,
	&logfire,
	&googleADK,
	&mlflow,
	&mastra,
}
