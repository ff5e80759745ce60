package emitter

import (
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
)

const (
	bedrockInputFilter  = "gen_ai.bedrock.guardrail.input_filter"
	bedrockOutputFilter = "gen_ai.bedrock.guardrail.output_filter"
	bedrockGuardrailID  = "aws.bedrock.guardrail.id"
)

// bedrockModelCall is a guardrail that ran as part of a model call.
var bedrockModelCall = dialect.Dialect{
	Emitter: "bedrock",
	Roles: dialect.Roles{
		bedrockInputFilter:       evidence,
		bedrockOutputFilter:      evidence,
		"gen_ai.guardrail.match": evidence,
		bedrockGuardrailID:       label,
	},
	MatchFields: []string{"match", "words"},
	ReadSpan:    readBedrockModelCall,
}

// bedrockApply is OpenInference's span for the ApplyGuardrail API.
var bedrockApply = dialect.Dialect{
	Emitter:     "bedrock",
	SpanNames:   []string{"bedrock.apply_guardrail"},
	SharedRoles: dialect.Roles{"input.value": evidence, "output.value": evidence},
	MatchFields: []string{"match"},
	ReadSpan:    readBedrockApply,
}

// bedrockAgent is OpenInference's span for a guardrail of a Bedrock agent.
var bedrockAgent = dialect.Dialect{
	Emitter:       "bedrock",
	SpanNames:     []string{"Guardrails", "preGuardrailTrace", "postGuardrailTrace"},
	SharedRoles:   dialect.Roles{"metadata": evidence},
	MatchFields:   []string{"match"},
	AlsoReadWhere: guardrailSpan,
	ReadSpan:      readBedrockAgent,
}

// bedrockActions takes an intervention for a denial, as nothing in the word tells a block from masking.
var bedrockActions = dialect.Words[decision.Decision]{
	"none":                 decision.Allow,
	"guardrail_intervened": decision.Deny,
	"intervened":           decision.Deny,
	"blocked":              decision.Deny,
	"anonymized":           decision.Mask,
}

func readBedrockModelCall(s dialect.Subject) dialect.Outcome {
	var o dialect.Outcome
	readBedrockFilters(&o, s.Get(bedrockInputFilter), decision.StageInput)
	readBedrockFilters(&o, s.Get(bedrockOutputFilter), decision.StageOutput)
	ending, stated := finishFilter(s)
	switch matched := o.Rules != nil; {
	case ending != nil, matched && (!stated || isInvokeModel(s)):
		o.Raise(decision.Deny)
	case matched:
		// The answer ended as usual, so the policy only detects.
		o.Raise(decision.Warn)
	}
	if o.Intervened() && o.Rules == nil {
		o.CopyRule(s.Attributes, bedrockGuardrailID)
	}
	rideOnModelCall(&o)
	return o
}

// isInvokeModel recognises the API whose matches OpenLLMetry writes only after an intervention, however the answer ends.
func isInvokeModel(s dialect.Subject) bool {
	return s.Is(operationName, "text_completion") || s.Is("llm.request.type", "completion")
}

// readBedrockFilters reads OpenLLMetry's lists of what matched, which are there on clean calls too, empty.
func readBedrockFilters(o *dialect.Outcome, assessments dialect.Value, stage decision.Stage) {
	for assessment := range assessments.Items {
		note := func(names dialect.Value, category decision.Category) {
			for name := range names.Names {
				noteBedrockMatch(o, name, category, stage)
			}
		}
		note(assessment.Field("content"), decision.Moderation)
		note(assessment.Field("sensitive").Field("pii"), decision.PII)
		note(assessment.Field("sensitive").Field("regex"), decision.PII)
		note(assessment.Field("topic"), decision.Topic)
		for range assessment.Field("words").Names {
			noteBedrockMatch(o, bedrockWordRule, decision.Moderation, stage)
		}
	}
}

// bedrockWordRule stands in for a matched word, which is a quotation.
const bedrockWordRule = "word_policy"

func noteBedrockMatch(o *dialect.Outcome, name string, category decision.Category, stage decision.Stage) {
	o.AddRule(name)
	switch {
	case name == "PROMPT_ATTACK":
		o.Category, o.Stage = decision.PromptInjection, stage
	case o.Category == "":
		o.Category, o.Stage = category, stage
	}
}

func readBedrockApply(s dialect.Subject) dialect.Outcome {
	response := s.Get("output.value")
	o := dialect.Decided(response.Field("action"), bedrockActions)
	o.Claimed = true
	switch {
	case o.Decision == decision.Deny && s.Status == ptrace.StatusCodeOk:
		// The instrumentation sets ERROR when an assessment blocked, and OK otherwise.
		o.Decision = decision.Mask
	case o.Silent() && s.Failed() && response.Exists() && !s.Threw():
		// The response is hidden, but there was one.
		o.Raise(decision.Deny)
	case !o.Unknown && s.Failed():
		o.Raise(decision.Error)
	}
	if o.Decision == "" {
		return o
	}
	o.Stage = decision.Parse(s.Get("input.value").Field("source").Text(), decision.Stages)
	o.ExplainByStatus(s)
	return o
}

// bedrockPolicies says where an assessment lists its matches, and which field of a match is only a name.
var bedrockPolicies = []struct {
	policy, list, name string
	category           decision.Category
}{
	{"contentPolicy", "filters", "type", decision.Moderation},
	{"sensitiveInformationPolicy", "piiEntities", "type", decision.PII},
	{"sensitiveInformationPolicy", "regexes", "name", decision.PII},
	{"topicPolicy", "topics", "name", decision.Topic},
	{"wordPolicy", "customWords", "", decision.Moderation},
	{"wordPolicy", "managedWordLists", "", decision.Moderation},
	{"contextualGroundingPolicy", "filters", "type", decision.Other},
}

func readBedrockAgent(s dialect.Subject) dialect.Outcome {
	var o dialect.Outcome
	trace := s.Get("metadata")
	if !trace.MayMention("intervening_guardrails") {
		return o
	}
	intervened := false
	for guardrail := range trace.Field("intervening_guardrails").Items {
		intervened = true
		readBedrockAssessments(&o, guardrail.Field("inputAssessments"), decision.StageInput)
		readBedrockAssessments(&o, guardrail.Field("outputAssessments"), decision.StageOutput)
	}
	switch {
	case intervened && s.Failed():
		o.Raise(decision.Deny)
	case intervened && s.Status == ptrace.StatusCodeOk:
		o.Raise(decision.Mask)
	case intervened && o.Silent():
		o.Raise(decision.Deny)
	case s.Failed():
		// Left to OpenInference, as a guardrail that failed.
	case trace.Field("non_intervening_guardrails").Exists():
		o.Raise(decision.Allow)
	}
	return o
}

func readBedrockAssessments(o *dialect.Outcome, assessments dialect.Value, stage decision.Stage) {
	for assessment := range assessments.Items {
		for _, p := range bedrockPolicies {
			for match := range assessment.Field(p.policy).Field(p.list).Items {
				d := bedrockActions.Of(match.Field("action").Text())
				if d == "" || d == decision.Allow {
					continue
				}
				if o.Raise(d) {
					o.Category = ""
				}
				name := bedrockWordRule
				if p.name != "" {
					name = match.Field(p.name).Text()
				}
				noteBedrockMatch(o, name, p.category, stage)
			}
		}
	}
}
