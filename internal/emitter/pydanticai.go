package emitter

import (
	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
)

// pydanticAI has a span for each guardrail that steps in, and none for a pass. Its content keys are Logfire's.
var pydanticAI = dialect.Dialect{
	Emitter:   "pydantic_ai",
	Scopes:    []string{pydanticScope},
	SpanNames: []string{"guardrail blocked *", "guardrail redacted *", "guardrail deferred *"},
	SharedRoles: dialect.Roles{
		"guardrail.original":    evidence,
		"guardrail.replacement": evidence,
		"guardrail.arguments":   evidence,
		"guardrail.tool":        label,
		"inputs":                input(dialect.EmbeddingText),
		"embeddings":            vector,
		"model_settings":        input(dialect.Parameters),
		"model_name":            label,
		"agent_name":            label,
	},
	CallKeys: []string{"guardrail.tool_call_id"},
	ReadSpan: readPydanticAI,
}

const pydanticScope = "pydantic-ai"

var (
	pydanticActions = dialect.Words[decision.Decision]{
		"allow":   decision.Allow,
		"block":   decision.Deny,
		"replace": decision.Mask,
		"retry":   decision.Warn,
		"approve": decision.Approval,
	}
	pydanticDirections = dialect.Words[decision.Stage]{
		"input":       decision.StageInput,
		"output":      decision.StageOutput,
		"tool_args":   decision.StageToolCall,
		"tool_result": decision.StageToolResult,
	}
)

// isPydanticGuardrail tells its spans from VoltAgent's, which have the same keys for direction and action.
func isPydanticGuardrail(s dialect.Subject) bool {
	return s.Scope == pydanticScope || startsWithAny(s.Name, "guardrail blocked ", "guardrail redacted ", "guardrail deferred ")
}

func readPydanticAI(s dialect.Subject) dialect.Outcome {
	o := dialect.Decided(s.Get("guardrail.action"), pydanticActions)
	if o.Decision != "" {
		o.CopyTool(s.Attributes, "guardrail.tool")
		o.CopyReason(s.Attributes, "guardrail.message")
		placeAt(&o, pydanticDirections.Of(s.Text("guardrail.direction")))
	}
	return o
}
