package dialect

var googleADK = dialect{
	scopes: []string{"gcp.vertex.agent"},
	keys:   []string{"gcp.vertex.agent.*"},
	roles: roles{
		"gcp.vertex.agent.llm_request":    input(Payload),
		"gcp.vertex.agent.data":           input(Payload),
		"gcp.vertex.agent.llm_response":   output(Payload),
		"gcp.vertex.agent.tool_call_args": input(Arguments),
		"gcp.vertex.agent.tool_response":  output(Text),
	},
}
