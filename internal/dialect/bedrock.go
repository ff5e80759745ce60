package dialect

import (
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
)

const (
	bedrockInputFilter  = "gen_ai.bedrock.guardrail.input_filter"
	bedrockOutputFilter = "gen_ai.bedrock.guardrail.output_filter"
	bedrockGuardrailID  = "aws.bedrock.guardrail.id"
)

// bedrockModelCall is a guardrail that ran as part of a model call.
var bedrockModelCall = dialect{
	emitter: "bedrock",
	keys:    []string{bedrockGuardrailID},
	roles: roles{
		bedrockInputFilter:       evidence,
		bedrockOutputFilter:      evidence,
		"gen_ai.guardrail.match": evidence,
	},
	readSpan: readBedrockModelCall,
}

// bedrockApply is OpenInference's span for the ApplyGuardrail API.
var bedrockApply = dialect{
	emitter:  "bedrock",
	spans:    []string{"bedrock.apply_guardrail"},
	shared:   roles{"input.value": evidence, "output.value": evidence},
	readSpan: readBedrockApply,
}

// bedrockAgent is OpenInference's span for a guardrail of a Bedrock agent.
var bedrockAgent = dialect{
	emitter:       "bedrock",
	spans:         []string{"Guardrails", "preGuardrailTrace", "postGuardrailTrace"},
	shared:        roles{"metadata": evidence},
	guardrailKind: true,
	readSpan:      readBedrockAgent,
}

// bedrockActions takes an intervention for a denial, as nothing in the word tells a block from masking.
var bedrockActions = words[decision.Decision]{
	"none":                 decision.Allow,
	"guardrail_intervened": decision.Deny,
	"intervened":           decision.Deny,
	"blocked":              decision.Deny,
	"anonymized":           decision.Mask,
}

func readBedrockModelCall(s subject) outcome {
	var o outcome
	readBedrockFilters(&o, s.get(bedrockInputFilter), decision.StageInput)
	readBedrockFilters(&o, s.get(bedrockOutputFilter), decision.StageOutput)
	ending, stated := finishFilter(s)
	switch matched := o.Rules != nil; {
	case ending != nil, matched && !stated:
		o.raise(decision.Deny)
	case matched:
		// The answer ended as usual, so the policy only detects.
		o.raise(decision.Warn)
	}
	if o.hit() && o.Rules == nil {
		o.copyRule(s.attributes, bedrockGuardrailID)
	}
	o.onHost()
	return o
}

// readBedrockFilters reads OpenLLMetry's lists of what matched, which are there on clean calls too, empty.
func readBedrockFilters(o *outcome, assessments value, stage decision.Stage) {
	for assessment := range assessments.items {
		note := func(names value, category decision.Category) {
			for name := range names.names {
				noteBedrockMatch(o, name, category, stage)
			}
		}
		note(assessment.field("content"), decision.Moderation)
		note(assessment.field("sensitive").field("pii"), decision.PII)
		note(assessment.field("sensitive").field("regex"), decision.PII)
		note(assessment.field("topic"), decision.Topic)
		for range assessment.field("words").names {
			noteBedrockMatch(o, bedrockWordRule, decision.Moderation, stage)
		}
	}
}

// bedrockWordRule stands in for a matched word, which is a quotation.
const bedrockWordRule = "word_policy"

func noteBedrockMatch(o *outcome, name string, category decision.Category, stage decision.Stage) {
	o.addRule(name)
	switch {
	case name == "PROMPT_ATTACK":
		o.Category, o.Stage = decision.PromptInjection, stage
	case o.Category == "":
		o.Category, o.Stage = category, stage
	}
}

func readBedrockApply(s subject) outcome {
	response := s.get("output.value")
	o := decided(response.field("action"), bedrockActions)
	o.claimed = true
	switch {
	case o.Decision == decision.Deny && s.status == ptrace.StatusCodeOk:
		// The instrumentation sets ERROR when an assessment blocked, and OK otherwise.
		o.Decision = decision.Mask
	case o.silent() && s.failed() && response.exists() && !s.threw():
		// The response is hidden, but there was one.
		o.raise(decision.Deny)
	case !o.unknown && s.failed():
		o.raise(decision.Error)
	}
	if o.Decision == "" {
		return o
	}
	o.Stage = decision.Parse(s.get("input.value").field("source").text(), decision.Stages)
	o.explainBy(s)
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

func readBedrockAgent(s subject) outcome {
	var o outcome
	trace := s.get("metadata")
	if !trace.mayMention("intervening_guardrails") {
		return o
	}
	intervened := false
	for guardrail := range trace.field("intervening_guardrails").items {
		intervened = true
		readBedrockAssessments(&o, guardrail.field("inputAssessments"), decision.StageInput)
		readBedrockAssessments(&o, guardrail.field("outputAssessments"), decision.StageOutput)
	}
	switch {
	case intervened && s.failed():
		o.raise(decision.Deny)
	case intervened && s.status == ptrace.StatusCodeOk:
		o.raise(decision.Mask)
	case intervened && o.silent():
		o.raise(decision.Deny)
	case s.failed():
		// Left to OpenInference, as a guardrail that failed.
	case trace.field("non_intervening_guardrails").exists():
		o.raise(decision.Allow)
	}
	return o
}

func readBedrockAssessments(o *outcome, assessments value, stage decision.Stage) {
	for assessment := range assessments.items {
		for _, p := range bedrockPolicies {
			for match := range assessment.field(p.policy).field(p.list).items {
				d := bedrockActions.of(match.field("action").text())
				if d == "" || d == decision.Allow {
					continue
				}
				if o.raise(d) {
					o.Category = ""
				}
				name := bedrockWordRule
				if p.name != "" {
					name = match.field(p.name).text()
				}
				noteBedrockMatch(o, name, p.category, stage)
			}
		}
	}
}
