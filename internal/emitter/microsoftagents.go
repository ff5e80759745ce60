package emitter

import "github.com/otel-guardrail/guardrailprocessor/internal/dialect"

// microsoftAgents is AutoGen, Semantic Kernel and their successor, Agent Framework. Beside the conventions'
// keys, they put each message between two agents on a span, and write arguments and results into their logs.
var microsoftAgents = dialect.Dialect{
	Scopes: []string{"autogen *", "autogen-*", "autogen_*", "agent_runtime *", "semantic_kernel*", "Microsoft.SemanticKernel*", "agent_framework*"},
	Roles: dialect.Roles{
		"gen_ai.agent.invocation_input":  input(dialect.Messages),
		"gen_ai.agent.invocation_output": output(dialect.Messages),
	},
	SharedRoles: dialect.Roles{
		"message":             both(dialect.Payload),
		"build.error.message": errorText,
		dialect.LogBody:       both(dialect.Payload),
	},
}
