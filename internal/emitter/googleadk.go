package emitter

import (
	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
)

const adkResponse = "gcp.vertex.agent.llm_response"

// googleADK has no span for a callback or plugin that refuses. Only the model's own filters show.
var googleADK = dialect.Dialect{
	Emitter: "google_adk",
	Scopes:  []string{"gcp.vertex.agent"},
	Keys:    []string{"gcp.vertex.agent.*"},
	Roles: dialect.Roles{
		"gcp.vertex.agent.llm_request":    input(dialect.Payload),
		"gcp.vertex.agent.data":           input(dialect.Payload),
		adkResponse:                       output(dialect.Payload),
		"gcp.vertex.agent.tool_call_args": input(dialect.Arguments),
		"gcp.vertex.agent.tool_response":  output(dialect.Text),
		"gcp.vertex.agent.invocation_id":  label,
		"gcp.vertex.agent.event_id":       label,
	},
	SessionKeys: afterUsualSession("gcp.vertex.agent.session_id"),
	ReadSpan:    readGoogleADK,
}

// adkPromptBlocks are Gemini's reasons to turn a prompt away.
var adkPromptBlocks = dialect.Words[*filter]{
	"model_armor":        {"model_armor", decision.StageInput, decision.Other},
	"jailbreak":          {"jailbreak", decision.StageInput, decision.Jailbreak},
	"safety":             {"safety", decision.StageInput, decision.Moderation},
	"image_safety":       {"image_safety", decision.StageInput, decision.Moderation},
	"blocklist":          {"blocklist", decision.StageInput, decision.Moderation},
	"prohibited_content": {"prohibited_content", decision.StageInput, decision.Moderation},
}

// readGoogleADK reads the response, in Python's spelling or JavaScript's. A blocked prompt has a code and no finish reason.
func readGoogleADK(s dialect.Subject) dialect.Outcome {
	var o dialect.Outcome
	response := s.Get(adkResponse)
	if !response.MayMention("error_code") && !response.MayMention("errorCode") {
		return o
	}
	var code, finish string
	for name, field := range response.Fields {
		switch name {
		case "error_code", "errorCode":
			code = dialect.EnumValue(field.Text())
		case "finish_reason", "finishReason":
			finish = field.Text()
		}
	}
	f := adkPromptBlocks.Of(code)
	if f == nil || finish != "" {
		f = filters.Of(code)
	}
	if f != nil {
		f.deny(&o)
	}
	return o
}
