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

		"gen_ai.content.prompt":                      input(dialect.Completion),
		"gen_ai.content.completion":                  output(dialect.Completion),
		"gen_ai.content.reasoning":                   output(dialect.Utterance),
		"gen_ai.content.revised_prompt":              output(dialect.Text),
		"gen_ai.request.speech.prompt":               input(dialect.Text),
		"gen_ai.response.audio.text":                 output(dialect.Text),
		"gen_ai.response.image":                      output(dialect.Image),
		"gen_ai.response.image.*":                    output(dialect.Image),
		"gen_ai.workflow.input":                      input(dialect.Payload),
		"gen_ai.workflow.output":                     output(dialect.Payload),
		"gen_ai.execution.input":                     input(dialect.Payload),
		"gen_ai.execution.output":                    output(dialect.Payload),
		"gen_ai.memory.input":                        input(dialect.Payload),
		"gen_ai.retrieval.query":                     input(dialect.Text),
		"gen_ai.*.search.query":                      input(dialect.Text),
		"gen_ai.agent.instructions":                  input(dialect.Utterance),
		"gen_ai.agent.context":                       input(dialect.Text),
		"gen_ai.agent.human_input":                   input(dialect.Utterance),
		"gen_ai.agent.action.tool_input":             input(dialect.Arguments),
		"gen_ai.agent.actual_output":                 output(dialect.Text),
		"gen_ai.agent.final_result":                  output(dialect.Text),
		"gen_ai.agent.finish.output":                 output(dialect.Text),
		"gen_ai.tool.args":                           input(dialect.Arguments),
		"gen_ai.tool.input":                          input(dialect.Arguments),
		"gen_ai.tool.input_kwargs":                   input(dialect.Arguments),
		"gen_ai.tool.output":                         output(dialect.Text),
		"gen_ai.tool.result":                         output(dialect.Text),
		"gen_ai.tool.parameters":                     input(dialect.Arguments),
		"gen_ai.agent.params":                        input(dialect.Arguments),
		"gen_ai.browser.action.value":                input(dialect.Arguments),
		"gen_ai.tool.schema":                         input(dialect.Tools),
		"gen_ai.agent.goal":                          input(dialect.Utterance),
		"gen_ai.agent.task":                          input(dialect.Utterance),
		"gen_ai.agent.introduction":                  input(dialect.Utterance),
		"gen_ai.agent.expected_output":               input(dialect.Utterance),
		"gen_ai.task.description":                    input(dialect.Utterance),
		"gen_ai.task.expected_output":                input(dialect.Utterance),
		"gen_ai.browser.task.description":            input(dialect.Utterance),
		"gen_ai.extraction.instruction":              input(dialect.Utterance),
		"gen_ai.framework.pipeline.input_data":       input(dialect.Payload),
		"gen_ai.framework.query.text":                input(dialect.Text),
		"gen_ai.framework.pipeline.output_data":      output(dialect.Payload),
		"gen_ai.agent.actions":                       output(dialect.Payload),
		"gen_ai.agent.thinking":                      output(dialect.Utterance),
		"gen_ai.agent.next_goal":                     output(dialect.Utterance),
		"gen_ai.agent.evaluation":                    output(dialect.Utterance),
		"gen_ai.agent.action.log":                    output(dialect.Utterance),
		"gen_ai.agent.finish.log":                    output(dialect.Utterance),
		"gen_ai.agent.tool_results":                  output(dialect.Text),
		"gen_ai.response.speech.diarized_transcript": output(dialect.Text),
		"gen_ai.browser.console.logs":                output(dialect.Text),
		"gen_ai.agent.step_messages":                 both(dialect.Messages),
		"gen_ai.agent.memory":                        both(dialect.Text),
		"gen_ai.message.content":                     both(dialect.Text),
		"gen_ai.memory.metadata":                     metadata,
		"gen_ai.framework.pipeline.metadata":         metadata,
		"gen_ai.tool.error":                          errorText,
		"gen_ai.action.error":                        errorText,
		"gen_ai.execution.error":                     errorText,
		"gen_ai.extraction.error":                    errorText,
		"gen_ai.browser.error.message":               errorText,
		"gen_ai.framework.error.message":             errorText,
		"gen_ai.agent.action_errors":                 errorText,
		"gen_ai.agent.tool.errors":                   errorText,
	},
	SharedRoles: dialect.Roles{
		"db.statement":           input(dialect.Text),
		"db.filter":              input(dialect.Text),
		"db.where_document":      input(dialect.Text),
		"db.vector.query.filter": input(dialect.Text),
		"db.update.values":       input(dialect.Text),
		"db.metadata":            metadata,
		"db.update.metadata":     metadata,

		"guard.name": label, "guard.action": label, "guard.phase": label,
	},
	UserKeys: afterUsualUser("gen_ai.request.user"),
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
	o.EvidenceInErrors = o.Decision == decision.Deny
	o.Categorize(strictest.Text("guard.name"), strictest.Text("guard.classification"))
	return o
}
