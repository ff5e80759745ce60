package emitter

import "github.com/otel-guardrail/guardrailprocessor/internal/dialect"

var googleADK = dialect.Dialect{
	Scopes: []string{"gcp.vertex.agent"},
	Keys:   []string{"gcp.vertex.agent.*"},
	Roles: dialect.Roles{
		"gcp.vertex.agent.llm_request":    input(dialect.Payload),
		"gcp.vertex.agent.data":           input(dialect.Payload),
		"gcp.vertex.agent.llm_response":   output(dialect.Payload),
		"gcp.vertex.agent.tool_call_args": input(dialect.Arguments),
		"gcp.vertex.agent.tool_response":  output(dialect.Text),
	},
}
