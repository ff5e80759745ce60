package decision

import "strings"

// Verdict is one guardrail's outcome. An empty field is unknown.
type Verdict struct {
	Decision Decision
	Emitter  string
	Stage    Stage
	Category Category
	Severity Severity
	Rules    []string
	Reason   string
	DryRun   bool
	// ByRule is set where a user's rule gave the verdict, and Repeat where it only restates another's.
	ByRule, Repeat bool

	ViolationCount    int64
	HasViolationCount bool

	Tool      string
	AgentID   string
	AgentName string
}

// Outranks reports whether v is stricter than other, or as strict and the only one of them that was enforced.
func (v *Verdict) Outranks(other *Verdict) bool {
	if v.Decision == other.Decision {
		return v.Decision != "" && other.DryRun && !v.DryRun
	}
	return v.Decision != "" && v.Decision.StricterThan(other.Decision)
}

// Complete fills in the category and severity that an emitter left out, and clears both on an allow.
func (v *Verdict) Complete() {
	if v.Decision == Allow {
		v.Category, v.Severity = "", ""
		return
	}
	if v.Category == "" {
		v.Category = Other
	}
	if v.Severity == "" {
		v.Severity = DefaultSeverity(v.Decision, v.Category)
	}
}

// DefaultSeverity rates a verdict whose emitter gives no risk level: a denial by
// its category, a failed guardrail as medium, and the rest one step below a denial.
func DefaultSeverity(d Decision, c Category) Severity {
	denied, milder := Medium, Low
	switch c {
	case PromptInjection, Jailbreak, PII, Secret, SupplyChain:
		denied, milder = High, Medium
	case RateLimit, Budget, Topic:
		denied = Low
	default:
	}
	switch d {
	case Deny:
		return denied
	case Error:
		return Medium
	default:
		return milder
	}
}

// Summary names a verdict's category and its first rules, as in "pii (ssn)".
func (v *Verdict) Summary() string {
	const mostRules = 5
	if len(v.Rules) == 0 {
		return string(v.Category)
	}
	return string(v.Category) + " (" + strings.Join(v.Rules[:min(len(v.Rules), mostRules)], ", ") + ")"
}
