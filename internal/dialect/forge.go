package dialect

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
)

var forge = dialect{
	emitter: "forge",
	scopes:  []string{"github.com/initializ/forge*"},
	keys:    []string{"forge.*"},
	roles: roles{
		"forge.guardrail.evidence": evidence,
		"forge.tool.args":          input(Arguments),
		"forge.tool.result":        output(Text),
	},
	readSpan: readForge,
}

var (
	// Forge documents the short forms and sends the long ones.
	forgeVerdicts = words[decision.Decision]{
		"allow": decision.Allow, "allowed": decision.Allow,
		"mask": decision.Mask, "masked": decision.Mask,
		"warn": decision.Warn, "warned": decision.Warn,
		"block": decision.Deny, "blocked": decision.Deny,
	}
	forgeAdmissions = words[decision.Decision]{"admit": decision.Allow, "deny": decision.Deny}
	forgeGates      = words[decision.Stage]{
		"input":     decision.StageInput,
		"context":   decision.StageContext,
		"tool_call": decision.StageToolCall,
		"output":    decision.StageOutput,
		"stream":    decision.StageStream,
	}
)

func readForge(s subject) outcome {
	verdict, violations := s.get("forge.guardrail.decision"), s.get("forge.guardrail.violation_count")
	stage := forgeGates.of(s.text("forge.guardrail.gate"))
	if gate, named := strings.CutPrefix(s.name, "guardrail."); named && stage == "" {
		stage = forgeGates.of(gate)
	}
	var o outcome
	o.count(violations)
	switch {
	case !verdict.blank():
		o.translate(verdict, forgeVerdicts)
		o.DryRun = verdict.is("warned")
	case o.ViolationCount > 0:
		// The library's own warn and review verdicts reach the span as no decision.
		o.raise(decision.Warn)
	case !verdict.exists() && !violations.exists() && stage == "":
		return readForgeAdmission(s)
	case s.failed() || !verdict.exists() && !violations.exists():
		// A gate that fails sets no result, and lets the request through.
		o.raise(decision.Error)
	case violations.exists() && !o.HasViolationCount:
		o.unknown = true
	default:
		o.raise(decision.Allow)
	}
	o.Stage = stage
	o.copyTool(s.attributes, "forge.tool.name")
	if stage == decision.StageOutput && o.Tool != "" {
		o.Stage = decision.StageToolResult
	}
	if o.hit() {
		describeForgeViolation(s, &o)
	}
	return o
}

func describeForgeViolation(s subject, o *outcome) {
	o.copyRule(s.attributes, "forge.guardrail.category", "forge.guardrail.type")
	o.explainBy(s)
	kind, name := s.text("forge.guardrail.type"), s.text("forge.guardrail.category")
	o.Category = decision.Parse(kind, decision.Categories)
	o.categorize(name, kind)
}

// readForgeAdmission reads the check that holds an agent to its platform's quota.
func readForgeAdmission(s subject) outcome {
	o := decided(s.get("forge.admission.decision"), forgeAdmissions)
	if o.Decision == decision.Allow && s.get("forge.admission.fallback").isTrue() {
		// The platform did not answer, and Forge failed open.
		o.raise(decision.Error)
	}
	o.Stage, o.Category = decision.StageInput, decision.Budget
	o.copyReason(s.attributes, "forge.admission.reason")
	return o
}
