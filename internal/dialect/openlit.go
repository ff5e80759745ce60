package dialect

import "github.com/otel-guardrail/guardrailprocessor/internal/decision"

const openLITEvent = "guard.evaluation"

// openLIT adds an event for each guard to whichever span is current.
var openLIT = dialect{
	emitter: "openlit",
	scopes:  []string{"openlit*", "@openlit/*"},
	events:  []string{openLITEvent},
	roles: roles{
		"guard.explanation": evidence,

		"gen_ai.content.prompt":          input(Completion),
		"gen_ai.content.completion":      output(Completion),
		"gen_ai.content.reasoning":       output(Utterance),
		"gen_ai.content.revised_prompt":  output(Text),
		"gen_ai.request.speech.prompt":   input(Text),
		"gen_ai.response.audio.text":     output(Text),
		"gen_ai.response.image":          output(Image),
		"gen_ai.response.image.*":        output(Image),
		"gen_ai.workflow.input":          input(Payload),
		"gen_ai.workflow.output":         output(Payload),
		"gen_ai.execution.input":         input(Payload),
		"gen_ai.execution.output":        output(Payload),
		"gen_ai.memory.input":            input(Payload),
		"gen_ai.retrieval.query":         input(Text),
		"gen_ai.*.search.query":          input(Text),
		"gen_ai.agent.instructions":      input(Utterance),
		"gen_ai.agent.context":           input(Text),
		"gen_ai.agent.human_input":       input(Utterance),
		"gen_ai.agent.action.tool_input": input(Arguments),
		"gen_ai.agent.actual_output":     output(Text),
		"gen_ai.agent.final_result":      output(Text),
		"gen_ai.agent.finish.output":     output(Text),
		"gen_ai.tool.args":               input(Arguments),
		"gen_ai.tool.input":              input(Arguments),
		"gen_ai.tool.input_kwargs":       input(Arguments),
		"gen_ai.tool.output":             output(Text),
		"gen_ai.tool.result":             output(Text),

		"mcp.request.payload":   input(Payload),
		"mcp.response.payload":  output(Payload),
		"mcp.sampling.messages": input(Messages),
		"mcp.tool.arguments":    input(Arguments),
		"mcp.tool.result":       output(Text),
		"mcp.result":            output(Text),
	},
	readSpan: readOpenLIT,
}

var (
	openLITActions = words[decision.Decision]{
		"allow":  decision.Allow,
		"deny":   decision.Deny,
		"redact": decision.Mask,
		"warn":   decision.Warn,
	}
	openLITPhases = words[decision.Stage]{"preflight": decision.StageInput, "postflight": decision.StageOutput}
)

func readOpenLIT(s subject) outcome {
	var o outcome
	var strictest attributes
	for event, attrs := range s.eachEvent {
		if event == openLITEvent && o.translate(attrs.get("guard.action"), openLITActions) {
			strictest = attrs
		}
	}
	if o.onHost(); !o.hit() {
		return o
	}
	o.Stage = openLITPhases.of(strictest.text("guard.phase"))
	o.copyRule(strictest, "guard.name")
	o.copyReason(strictest, "guard.explanation")
	o.categorize(strictest.text("guard.name"), strictest.text("guard.classification"))
	return o
}
