package emitter

import (
	"slices"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
	"github.com/otel-guardrail/guardrailprocessor/internal/glob"
)

const guardrailResultEvent = "gen_ai.guardrail.result"

// otelDrafts is the four drafts of an OpenTelemetry convention, and Google Model Armor, which follows the first.
var otelDrafts = dialect.Dialect{
	Emitter:    "otel_genai",
	SpanNames:  []string{"apply_guardrail*", "run_guardrail*"},
	EventNames: []string{guardrailResultEvent, "gen_ai.security.finding", "gen_ai.guardrail.security.finding"},
	Keys: []string{
		"gen_ai.security.*", "gen_ai.guardian.*", "gcp.modelarmor.*", "gen_ai.guardrail.component.name",
		"gen_ai.guardrail.verdict.*", "gen_ai.guardrail.action.*", "gen_ai.guardrail.result.*",
	},
	Roles: dialect.Roles{
		"gen_ai.security.content.*.value":           evidence,
		"gen_ai.guardrail.security.content.*.value": evidence,
		"gen_ai.security.risk.metadata":             both(dialect.Text),
		"gen_ai.guardrail.security.risk.metadata":   both(dialect.Text),
		"gen_ai.guardrail.content.*.value":          evidence,
	},
	SharedRoles: otelDraftKeys.roles("gen_ai.guardrail.result.type", "gcp.modelarmor.filter.match.state", "gcp.modelarmor.violations"),
	ReadSpan:    readOTelDrafts,
	ReadLog:     readOTelDraftRecord,
}

// draftKeys holds the spellings of each fact, the preferred one first.
type draftKeys struct {
	action, verdict, modified, reason, target, subtype, rule, category, severity []string
}

// roles takes every key for a word or a name, but for the reason, which may quote what was checked.
func (k *draftKeys) roles(moreLabels ...string) dialect.Roles {
	roles := dialect.Roles{}
	for _, key := range k.reason {
		roles[key] = errorText
	}
	for _, key := range slices.Concat(k.action, k.verdict, k.target, k.subtype, k.rule, k.category, k.severity, moreLabels) {
		roles[key] = label
	}
	return roles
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
	draftVerdicts = dialect.Words[decision.Decision]{
		"allow":    decision.Allow,
		"deny":     decision.Deny,
		"block":    decision.Deny,
		"modify":   decision.Mask,
		"warn":     decision.Warn,
		"audit":    decision.Warn,
		"escalate": decision.Approval,
	}
	draftTargets = dialect.Words[decision.Stage]{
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
	matchStates = dialect.Words[decision.Decision]{"match_found": decision.Deny, "no_match_found": decision.Allow}
)

func readOTelDrafts(s dialect.Subject) dialect.Outcome {
	o := otelDraftKeys.decide(s.Attributes)
	if matchStates.Of(s.Text("gcp.modelarmor.filter.match.state")) == decision.Deny {
		// A template that only inspects lets a match through.
		o.Raise(decision.Warn)
	}
	readNativeResult(&o, s.Attributes)
	carriesVerdict := !o.Silent() || s.Has("gen_ai.security.target.type")
	source := s.Attributes
	for event, attrs := range s.EachEvent {
		if event == guardrailResultEvent && readNativeResult(&o, attrs) {
			source = attrs
		}
	}
	if o.Intervened() {
		o.CopyRules(s.Attributes, "gcp.modelarmor.violations")
		o.Categorize()
	}
	otelDraftKeys.finish(&o, s, source, carriesVerdict)
	return o
}

func readOTelDraftRecord(s dialect.Subject) dialect.Outcome {
	o := otelDraftKeys.decide(s.Attributes)
	readNativeResult(&o, s.Attributes)
	if s.Name == guardrailResultEvent && !o.Unknown {
		switch {
		case s.Has("error.type"):
			o.Raise(decision.Error)
		case o.Silent() && s.Has("gen_ai.guardrail.policy.rule.id"):
			// A blocklist match names its rule, and has no result.
			o.Raise(decision.Warn)
		}
	}
	otelDraftKeys.describe(&o, s.Attributes)
	o.Categorize()
	return o
}

// readNativeResult reads the fourth draft, which passes on the provider's own field and value.
// It reports whether that raised the outcome.
func readNativeResult(o *dialect.Outcome, attrs dialect.Attributes) bool {
	kind, result := attrs.Get("gen_ai.guardrail.result.type"), attrs.Get("gen_ai.guardrail.result.value")
	switch {
	case !result.Exists():
		return false
	case kind.Is("tripwire_triggered"):
		return o.Flag(result, decision.Deny, decision.Allow)
	case kind.Is("filter_match_state"):
		return o.Translate(result, matchStates)
	case kind.Is("severity"):
		return readHarmLevel(o, result)
	case bedrockActions.Of(result.Text()) != "":
		return o.Translate(result, bedrockActions)
	default:
		return o.Translate(result, commonVerdicts)
	}
}

// readHarmLevel reads Azure AI Content Safety's scale of 0 to 7, which leaves acting on it to the caller.
func readHarmLevel(o *dialect.Outcome, result dialect.Value) bool {
	level, ok := result.Count()
	if !ok {
		o.Unknown = true
		return false
	}
	if level < 2 {
		return o.Raise(decision.Allow)
	}
	o.RaiseSeverity(decision.Severities[min(level, 7)/2-1])
	return o.Raise(decision.Warn)
}

// decide reads the first three drafts, where what was done outranks what was advised.
func (k *draftKeys) decide(attrs dialect.Attributes) dialect.Outcome {
	word := attrs.First(k.action...)
	o := dialect.Decided(word, draftVerdicts)
	if o.Decision == "" {
		word = attrs.First(k.verdict...)
		o.Translate(word, draftVerdicts)
	}
	if o.Decision == decision.Allow && attrs.First(k.modified...).IsTrue() {
		o.Raise(decision.Mask)
	}
	o.DryRun = word.Is("audit")
	return o
}

// finish completes the outcome of a span. source holds the winning result, and
// carriesVerdict says that the span's own attributes are a guardrail's.
func (k *draftKeys) finish(o *dialect.Outcome, s dialect.Subject, source dialect.Attributes, carriesVerdict bool) {
	operation := s.Get(operationName)
	ownSpan := operation.Is("apply_guardrail") || operation.Is("run_guardrail") || !operation.Exists() &&
		(carriesVerdict || glob.Match("apply_guardrail*", s.Name) || glob.Match("run_guardrail*", s.Name))
	if !ownSpan {
		o.DropIfAllowed()
	} else if !o.Unknown && (s.Failed() || s.Has("error.type")) {
		o.Raise(decision.Error)
	}
	k.describe(o, source)
	k.describe(o, s.Attributes)
	for _, finding := range s.EachEvent {
		if o.Intervened() {
			k.describe(o, finding)
		}
	}
	if ownSpan {
		o.ExplainByStatus(s)
	}
	o.Categorize()
}

// describe adds what attrs say of a verdict, keeping what is already known.
func (k *draftKeys) describe(o *dialect.Outcome, attrs dialect.Attributes) {
	if o.Decision == "" {
		return
	}
	if o.Stage == "" {
		o.Stage = draftStage(attrs.First(k.target...).Text(), attrs.First(k.subtype...).Text())
	}
	if o.Reason == "" {
		o.CopyReason(attrs, k.reason...)
	}
	o.CopyRule(attrs, k.rule...)
	o.RaiseSeverity(decision.Parse(attrs.First(k.severity...).Text(), decision.Severities))
	if o.Intervened() && o.Category == "" {
		o.Category = dialect.CategoryOf(attrs.First(k.category...).Text())
	}
}

func draftStage(target, subtype string) decision.Stage {
	side, narrower := draftTargets.Of(target), draftTargets.Of(subtype)
	switch {
	case narrower == decision.StageToolCall && side == decision.StageOutput:
		return decision.StageToolResult
	case narrower != "":
		return narrower
	default:
		return side
	}
}
