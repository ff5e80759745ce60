package dialect

import (
	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/glob"
)

const guardrailResultEvent = "gen_ai.guardrail.result"

// otelDrafts is the four drafts of an OpenTelemetry convention, and Google Model Armor, which follows the first.
var otelDrafts = dialect{
	emitter: "otel_genai",
	spans:   []string{"apply_guardrail*", "run_guardrail*"},
	events:  []string{guardrailResultEvent, "gen_ai.security.finding", "gen_ai.guardrail.security.finding"},
	keys: []string{
		"gen_ai.security.*", "gen_ai.guardian.*", "gcp.modelarmor.*", "gen_ai.guardrail.component.name",
		"gen_ai.guardrail.verdict.*", "gen_ai.guardrail.action.*", "gen_ai.guardrail.result.*",
	},
	roles: roles{
		"gen_ai.security.content.*.value":           evidence,
		"gen_ai.guardrail.security.content.*.value": evidence,
		"gen_ai.guardrail.content.*.value":          evidence,
	},
	readSpan: readOTelDrafts,
	readLog:  readOTelDraftRecord,
}

// draftKeys holds the spellings of each fact, the preferred one first.
type draftKeys struct {
	action, verdict, modified, reason, target, subtype, rule, category, severity []string
}

var otelDraftKeys = draftKeys{
	action:   []string{"gen_ai.security.action.type", "gen_ai.guardrail.action.type"},
	verdict:  []string{"gen_ai.security.decision.type", "gen_ai.security.verdict.type", "gen_ai.guardrail.verdict.type"},
	modified: []string{"gen_ai.security.content.modified"},
	reason: []string{
		"gen_ai.security.decision.reason", "gen_ai.security.verdict.reason",
		"gen_ai.guardrail.verdict.reason", "gen_ai.guardrail.result.reason",
	},
	target:  []string{"gen_ai.security.target.type", "gen_ai.guardrail.target.type", "gen_ai.guardrail.source"},
	subtype: []string{"gen_ai.security.target.subtype", "gen_ai.guardrail.target.subtype"},
	rule: []string{
		"gen_ai.security.policy.rule.id", "gen_ai.guardrail.security.policy.rule.id", "gen_ai.guardrail.policy.rule.id",
		"gen_ai.security.policy.name", "gen_ai.security.policy.id", "gen_ai.guardrail.policy.id",
		"gen_ai.guardian.name", "gen_ai.security.guardrail.name", "gen_ai.guardrail.component.name",
	},
	category: []string{
		"gen_ai.security.risk.category", "gen_ai.guardrail.security.risk.category",
		"gen_ai.guardrail.risk.category", "gen_ai.security.risk.finding",
	},
	severity: []string{"gen_ai.security.risk.severity"},
}

var (
	draftVerdicts = words[decision.Decision]{
		"allow":    decision.Allow,
		"deny":     decision.Deny,
		"block":    decision.Deny,
		"modify":   decision.Mask,
		"warn":     decision.Warn,
		"audit":    decision.Warn,
		"escalate": decision.Approval,
	}
	draftTargets = words[decision.Stage]{
		"input": decision.StageInput, "llm_input": decision.StageInput,
		"prompt": decision.StageInput, "user_prompt": decision.StageInput,
		"output": decision.StageOutput, "llm_output": decision.StageOutput,
		"response": decision.StageOutput, "model_response": decision.StageOutput,
		"tool_call": decision.StageToolCall, "tool_input": decision.StageToolCall,
		"tool_output": decision.StageToolResult, "tool_result": decision.StageToolResult,
		"tool_definition": decision.StageContext, "retrieval": decision.StageContext, "memory": decision.StageContext,
		"memory_store": decision.StageContext, "memory_retrieve": decision.StageContext,
		"knowledge_query": decision.StageContext, "knowledge_result": decision.StageContext,
	}
	matchStates = words[decision.Decision]{"match_found": decision.Deny, "no_match_found": decision.Allow}
)

func readOTelDrafts(s subject) outcome {
	o := otelDraftKeys.decide(s.attributes)
	if matchStates.of(s.text("gcp.modelarmor.filter.match.state")) == decision.Deny {
		// A template that only inspects lets a match through.
		o.raise(decision.Warn)
	}
	readNativeResult(&o, s.attributes)
	carriesVerdict := !o.silent() || s.has("gen_ai.security.target.type")
	source := s.attributes
	for event, attrs := range s.eachEvent {
		if event == guardrailResultEvent && readNativeResult(&o, attrs) {
			source = attrs
		}
	}
	if o.hit() {
		o.copyRules(s.attributes, "gcp.modelarmor.violations")
		o.categorize()
	}
	otelDraftKeys.finish(&o, s, source, carriesVerdict)
	return o
}

func readOTelDraftRecord(s subject) outcome {
	o := otelDraftKeys.decide(s.attributes)
	readNativeResult(&o, s.attributes)
	if s.name == guardrailResultEvent && !o.unknown {
		switch {
		case s.has("error.type"):
			o.raise(decision.Error)
		case o.silent() && s.has("gen_ai.guardrail.policy.rule.id"):
			// A blocklist match names its rule, and has no result.
			o.raise(decision.Warn)
		}
	}
	otelDraftKeys.describe(&o, s.attributes)
	o.categorize()
	return o
}

// readNativeResult reads the fourth draft, which passes on the provider's own field and value.
// It reports whether that raised the outcome.
func readNativeResult(o *outcome, attrs attributes) bool {
	kind, result := attrs.get("gen_ai.guardrail.result.type"), attrs.get("gen_ai.guardrail.result.value")
	switch {
	case !result.exists():
		return false
	case kind.is("tripwire_triggered"):
		return o.flag(result, decision.Deny, decision.Allow)
	case kind.is("filter_match_state"):
		return o.translate(result, matchStates)
	case kind.is("severity"):
		return readHarmLevel(o, result)
	case bedrockActions.of(result.text()) != "":
		return o.translate(result, bedrockActions)
	default:
		return o.translate(result, commonVerdicts)
	}
}

// readHarmLevel reads Azure AI Content Safety's scale of 0 to 7, which leaves acting on it to the caller.
func readHarmLevel(o *outcome, result value) bool {
	level, ok := result.count()
	if !ok {
		o.unknown = true
		return false
	}
	if level < 2 {
		return o.raise(decision.Allow)
	}
	o.rate(decision.Severities[min(level, 7)/2-1])
	return o.raise(decision.Warn)
}

// decide reads the first three drafts, where what was done outranks what was advised.
func (k *draftKeys) decide(attrs attributes) outcome {
	word := attrs.first(k.action...)
	o := decided(word, draftVerdicts)
	if o.Decision == "" {
		word = attrs.first(k.verdict...)
		o.translate(word, draftVerdicts)
	}
	if o.Decision == decision.Allow && attrs.first(k.modified...).isTrue() {
		o.raise(decision.Mask)
	}
	o.DryRun = word.is("audit")
	return o
}

// finish completes the outcome of a span. source holds the winning result, and
// carriesVerdict says that the span's own attributes are a guardrail's.
func (k *draftKeys) finish(o *outcome, s subject, source attributes, carriesVerdict bool) {
	operation := s.get(operationName)
	ownSpan := operation.is("apply_guardrail") || operation.is("run_guardrail") || !operation.exists() &&
		(carriesVerdict || glob.Match("apply_guardrail*", s.name) || glob.Match("run_guardrail*", s.name))
	if !ownSpan {
		o.onHost()
	} else if !o.unknown && (s.failed() || s.has("error.type")) {
		o.raise(decision.Error)
	}
	k.describe(o, source)
	k.describe(o, s.attributes)
	for _, finding := range s.eachEvent {
		if o.hit() {
			k.describe(o, finding)
		}
	}
	if ownSpan {
		o.explainBy(s)
	}
	o.categorize()
}

// describe adds what attrs say of a verdict, keeping what is already known.
func (k *draftKeys) describe(o *outcome, attrs attributes) {
	if o.Decision == "" {
		return
	}
	if o.Stage == "" {
		o.Stage = draftStage(attrs.first(k.target...).text(), attrs.first(k.subtype...).text())
	}
	if o.Reason == "" {
		o.copyReason(attrs, k.reason...)
	}
	o.copyRule(attrs, k.rule...)
	o.rate(decision.Parse(attrs.first(k.severity...).text(), decision.Severities))
	if o.hit() && o.Category == "" {
		o.Category = categoryOf(attrs.first(k.category...).text())
	}
}

func draftStage(target, subtype string) decision.Stage {
	side, narrower := draftTargets.of(target), draftTargets.of(subtype)
	switch {
	case narrower == decision.StageToolCall && side == decision.StageOutput:
		return decision.StageToolResult
	case narrower != "":
		return narrower
	default:
		return side
	}
}
