package emitter

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
)

var forge = dialect.Dialect{
	Emitter: "forge",
	Scopes:  []string{"github.com/initializ/forge*"},
	Keys:    []string{"forge.*"},
	Roles: dialect.Roles{
		"forge.guardrail.evidence": evidence,
		"forge.tool.args":          input(dialect.Arguments),
		"forge.tool.result":        output(dialect.Text),

		"forge.guardrail.decision": label, "forge.guardrail.gate": label, "forge.guardrail.type": label,
		"forge.guardrail.category": label, "forge.admission.decision": label, "forge.tool.name": label,
	},
	ReadSpan: readForge,
}

var (
	// Forge documents the short forms and sends the long ones.
	forgeVerdicts = dialect.Words[decision.Decision]{
		"allow": decision.Allow, "allowed": decision.Allow,
		"mask": decision.Mask, "masked": decision.Mask,
		"warn": decision.Warn, "warned": decision.Warn,
		"block": decision.Deny, "blocked": decision.Deny,
	}
	forgeAdmissions = dialect.Words[decision.Decision]{"admit": decision.Allow, "deny": decision.Deny}
	forgeGates      = dialect.Words[decision.Stage]{
		"input":     decision.StageInput,
		"context":   decision.StageContext,
		"tool_call": decision.StageToolCall,
		"output":    decision.StageOutput,
		"stream":    decision.StageStream,
	}
)

func readForge(s dialect.Subject) dialect.Outcome {
	verdict, violations := s.Get("forge.guardrail.decision"), s.Get("forge.guardrail.violation_count")
	stage := forgeGates.Of(s.Text("forge.guardrail.gate"))
	if gate, named := strings.CutPrefix(s.Name, "guardrail."); named && stage == "" {
		stage = forgeGates.Of(gate)
	}
	var o dialect.Outcome
	o.CountViolations(violations)
	switch {
	case !verdict.Blank():
		o.Translate(verdict, forgeVerdicts)
		o.DryRun = verdict.Is("warned")
	case o.ViolationCount > 0:
		// The library's own warn and review verdicts reach the span as no decision.
		o.Raise(decision.Warn)
	case !verdict.Exists() && !violations.Exists() && stage == "":
		return readForgeAdmission(s)
	case s.Failed() || !verdict.Exists() && !violations.Exists():
		// A gate that fails sets no result, and lets the request through.
		o.Raise(decision.Error)
	case violations.Exists() && !o.HasViolationCount:
		o.Unknown = true
	default:
		o.Raise(decision.Allow)
	}
	o.Stage = stage
	o.CopyTool(s.Attributes, "forge.tool.name")
	if stage == decision.StageOutput && o.Tool != "" {
		o.Stage = decision.StageToolResult
	}
	if o.Intervened() {
		describeForgeViolation(s, &o)
	}
	return o
}

func describeForgeViolation(s dialect.Subject, o *dialect.Outcome) {
	o.CopyRule(s.Attributes, "forge.guardrail.category", "forge.guardrail.type")
	o.ExplainByStatus(s)
	kind, name := s.Text("forge.guardrail.type"), s.Text("forge.guardrail.category")
	o.Category = decision.Parse(kind, decision.Categories)
	o.Categorize(name, kind)
}

// readForgeAdmission reads the check that holds an agent to its platform's quota.
func readForgeAdmission(s dialect.Subject) dialect.Outcome {
	o := dialect.Decided(s.Get("forge.admission.decision"), forgeAdmissions)
	if o.Decision == decision.Allow && s.Get("forge.admission.fallback").IsTrue() {
		// The platform did not answer, and Forge failed open.
		o.Raise(decision.Error)
	}
	o.Stage, o.Category = decision.StageInput, decision.Budget
	o.CopyReason(s.Attributes, "forge.admission.reason")
	return o
}
