package emitter

import (
	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
)

const openLITEvent = "guard.evaluation"

// openLIT adds an event for each guard to whichever span is current.
var openLIT = dialect.Dialect{
	Emitter:    "openlit",
	Scopes:     []string{"openlit*", "@openlit/*"},
	EventNames: []string{openLITEvent},
	Roles: dialect.Roles{
		"guard.explanation": evidence,

		"gen_ai.content.prompt":          input(dialect.Completion),
		"gen_ai.content.completion":      output(dialect.Completion),
		"gen_ai.content.reasoning":       output(dialect.Utterance),
		"gen_ai.content.revised_prompt":  output(dialect.Text),
		"gen_ai.request.speech.prompt":   input(dialect.Text),
		"gen_ai.response.audio.text":     output(dialect.Text),
		"gen_ai.response.image":          output(dialect.Image),
		"gen_ai.response.image.*":        output(dialect.Image),
		"gen_ai.workflow.input":          input(dialect.Payload),
		"gen_ai.workflow.output":         output(dialect.Payload),
		"gen_ai.execution.input":         input(dialect.Payload),
		"gen_ai.execution.output":        output(dialect.Payload),
		"gen_ai.memory.input":            input(dialect.Payload),
		"gen_ai.retrieval.query":         input(dialect.Text),
		"gen_ai.*.search.query":          input(dialect.Text),
		"gen_ai.agent.instructions":      input(dialect.Utterance),
		"gen_ai.agent.context":           input(dialect.Text),
		"gen_ai.agent.human_input":       input(dialect.Utterance),
		"gen_ai.agent.action.tool_input": input(dialect.Arguments),
		"gen_ai.agent.actual_output":     output(dialect.Text),
		"gen_ai.agent.final_result":      output(dialect.Text),
		"gen_ai.agent.finish.output":     output(dialect.Text),
		"gen_ai.tool.args":               input(dialect.Arguments),
		"gen_ai.tool.input":              input(dialect.Arguments),
		"gen_ai.tool.input_kwargs":       input(dialect.Arguments),
		"gen_ai.tool.output":             output(dialect.Text),
		"gen_ai.tool.result":             output(dialect.Text),

		"mcp.request.payload":   input(dialect.Payload),
		"mcp.response.payload":  output(dialect.Payload),
		"mcp.sampling.messages": input(dialect.Messages),
		"mcp.tool.arguments":    input(dialect.Arguments),
		"mcp.tool.result":       output(dialect.Text),
		"mcp.result":            output(dialect.Text),
	},
	ReadSpan: readOpenLIT,
}

var (
	openLITActions = dialect.Words[decision.Decision]{
		"allow":  decision.Allow,
		"deny":   decision.Deny,
		"redact": decision.Mask,
		"warn":   decision.Warn,
	}
	openLITPhases = dialect.Words[decision.Stage]{"preflight": decision.StageInput, "postflight": decision.StageOutput}
)

func readOpenLIT(s dialect.Subject) dialect.Outcome {
	var o dialect.Outcome
	var strictest dialect.Attributes
	for event, attrs := range s.EachEvent {
		if event == openLITEvent && o.Translate(attrs.Get("guard.action"), openLITActions) {
			strictest = attrs
		}
	}
	if o.DropIfAllowed(); !o.Intervened() {
		return o
	}
	o.Stage = openLITPhases.Of(strictest.Text("guard.phase"))
	o.CopyRule(strictest, "guard.name")
	o.CopyReason(strictest, "guard.explanation")
	o.Categorize(strictest.Text("guard.name"), strictest.Text("guard.classification"))
	return o
}
