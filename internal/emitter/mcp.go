package emitter

import "github.com/otel-guardrail/guardrailprocessor/internal/dialect"

// mcp is the instrumentations of the Model Context Protocol: Sentry's, Traceloop's and OpenLIT's.
// The semantic conventions and FastMCP use the gen_ai keys for arguments and results.
var mcp = dialect.Dialect{
	Scopes: []string{"fastmcp", "opentelemetry.instrumentation.mcp*"},
	Keys:   []string{"mcp.method", "fastmcp.*"},
	Roles: dialect.Roles{
		"mcp.request.argument":             input(dialect.Arguments),
		"mcp.request.argument.*":           input(dialect.Arguments),
		"mcp.request.payload":              input(dialect.Payload),
		"mcp.params":                       input(dialect.Payload),
		"mcp.tool.arguments":               input(dialect.Arguments),
		"mcp.fastmcp.prompt.arguments":     input(dialect.Arguments),
		"mcp.completion.argument.value":    input(dialect.Arguments),
		"mcp.completion.context.arguments": input(dialect.Arguments),
		"mcp.sampling.messages":            input(dialect.Messages),
		"mcp.fastmcp.server.instructions":  input(dialect.Utterance),
		"mcp.tool.description":             input(dialect.Tools),
		"mcp.prompt.description":           input(dialect.Tools),
		"mcp.resource.description":         input(dialect.Tools),

		"mcp.response.payload":  output(dialect.Payload),
		"mcp.response.value":    output(dialect.Text),
		"mcp.result":            output(dialect.Text),
		"mcp.completion.values": output(dialect.Text),
		"mcp.logging.message":   output(dialect.Text),
		"mcp.progress.message":  output(dialect.Text),

		// Sentry numbers the parts of a result that has several: mcp.tool.result.0.content.
		"mcp.tool.result":                 output(dialect.Text),
		"mcp.tool.result.*":               output(dialect.Text),
		"mcp.tool.result.content_count":   ordinary,
		"mcp.tool.result.is_error":        ordinary,
		"mcp.tool.result.*content_type":   label,
		"mcp.tool.result.*mime_type":      label,
		"mcp.prompt.result.*":             output(dialect.Text),
		"mcp.prompt.result.message_count": ordinary,
		"mcp.prompt.result.*role":         label,

		"mcp.error.message":    errorText,
		"mcp.error.data":       errorText,
		"mcp.cancelled.reason": errorText,

		"mcp.method.name": label, "mcp.tool.name": label, "mcp.prompt.name": label, "mcp.server.name": label,
	},
	SessionKeys: afterUsualSession("mcp.session.id"),
}
