package emitter

import (
	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
)

// hookStages names the points at which a coding agent runs a user's hook, where that hook can refuse something.
// Blocking at any other, such as Stop, only keeps the agent working.
var hookStages = dialect.Words[decision.Stage]{
	"userpromptsubmit":    decision.StageInput,
	"userpromptsubmitted": decision.StageInput,
	"userpromptexpansion": decision.StageInput,
	"beforeagent":         decision.StageInput,
	"beforemodel":         decision.StageInput,
	"aftermodel":          decision.StageOutput,
	"pretooluse":          decision.StageToolCall,
	"permissionrequest":   decision.StageToolCall,
	"beforetool":          decision.StageToolCall,
	"posttooluse":         decision.StageToolResult,
	"aftertool":           decision.StageToolResult,
}

var hookAnswers = dialect.Words[decision.Decision]{
	"allow":   decision.Allow,
	"approve": decision.Allow,
	"ask":     decision.Approval,
	"deny":    decision.Deny,
	"block":   decision.Deny,
}

// readHookOutput reads the JSON with which a hook that ended well can still refuse, ask or rewrite.
func readHookOutput(o *dialect.Outcome, answer dialect.Value) {
	specific := answer.Field("hookSpecificOutput")
	o.Translate(answer.Field("decision"), hookAnswers)
	o.Translate(answer.Field("permissionDecision"), hookAnswers)
	o.Translate(specific.Field("permissionDecision"), hookAnswers)
	if answer.Field("continue").IsFalse() {
		o.Raise(decision.Deny)
	}
	if !specific.Field("updatedInput").Blank() {
		o.Raise(decision.Mask)
	}
}

// placeAt sets the stage of a verdict. Whatever stops a tool call for no stated cause is a tool policy.
func placeAt(o *dialect.Outcome, stage decision.Stage) {
	o.Stage = stage
	if o.Categorize(); o.Intervened() && o.Category == "" && stage == decision.StageToolCall {
		o.Category = decision.ToolPolicy
	}
}
