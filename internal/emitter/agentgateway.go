package emitter

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
)

// agentGateway writes the same fields on a request's span and in its access log. They are so plain that only the scope tells whose they are.
var agentGateway = dialect.Dialect{
	Emitter:     "agentgateway",
	Scopes:      []string{"agentgateway", "agentgateway.access"},
	SharedRoles: dialect.Roles{"error": errorText, "reason": label, "route": label},
	UserKeys:    afterUsualUser("jwt.sub", "agentgateway.user"),
	SessionKeys: afterUsualSession("mcp.session.id"),
	ReadSpan:    readAgentGateway,
	ReadLog:     readAgentGateway,
}

func readAgentGateway(s dialect.Subject) dialect.Outcome {
	var o dialect.Outcome
	text, key := s.FirstText("error")
	if s.StatusMessage != "" {
		text, key = s.StatusMessage, ""
	}
	switch {
	case s.Is("reason", "Guardrail"):
		o.Raise(decision.Deny)
		if _, kind, named := strings.Cut(text, "rejected by "); named {
			kind, _, _ = strings.Cut(kind, " ")
			o.AddRule(kind)
		}
		placeAt(&o, decision.StageInput)
	case s.Is("reason", "MCP") && strings.Contains(text, "mcpGuardrails rejected"):
		o.Raise(decision.Deny)
		o.AddRule("mcpGuardrails")
		placeAt(&o, decision.StageToolCall)
	default:
		return o
	}
	o.Reason, o.From.Reason = text, key
	o.DropIfAllowed()
	return o
}
