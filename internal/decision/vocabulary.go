// Package decision holds the vocabulary that every emitter's verdict is translated into.
package decision

import (
	"slices"
	"strings"
)

// Decision is what a guardrail did with a request.
type Decision string

// The decisions. Approval waits for a person; Error is a guardrail that failed and gave no verdict.
const (
	Allow    Decision = "allow"
	Error    Decision = "error"
	Warn     Decision = "warn"
	Mask     Decision = "mask"
	Approval Decision = "approval"
	Deny     Decision = "deny"
)

// Decisions lists every decision, mildest first.
var Decisions = []Decision{Allow, Error, Warn, Mask, Approval, Deny}

// StricterThan reports whether d wins over other. Every decision wins over none.
func (d Decision) StricterThan(other Decision) bool {
	return slices.Index(Decisions, d) > slices.Index(Decisions, other)
}

// Stage is the point in a request at which a guardrail ran.
type Stage string

// The stages.
const (
	StageInput      Stage = "input"
	StageContext    Stage = "context"
	StageToolCall   Stage = "tool_call"
	StageToolResult Stage = "tool_result"
	StageOutput     Stage = "output"
	StageStream     Stage = "stream"
)

// Stages lists every stage.
var Stages = []Stage{StageInput, StageContext, StageToolCall, StageToolResult, StageOutput, StageStream}

// Category is the kind of risk that a guardrail found.
type Category string

// The categories.
const (
	PromptInjection Category = "prompt_injection"
	Jailbreak       Category = "jailbreak"
	PII             Category = "pii"
	Secret          Category = "secret"
	Moderation      Category = "moderation"
	Topic           Category = "topic"
	ToolPolicy      Category = "tool_policy"
	RateLimit       Category = "rate_limit"
	Budget          Category = "budget"
	Trust           Category = "trust"
	Consent         Category = "consent"
	SupplyChain     Category = "supply_chain"
	Other           Category = "other"
)

// Categories lists every category.
var Categories = []Category{
	PromptInjection, Jailbreak, PII, Secret, Moderation, Topic, ToolPolicy,
	RateLimit, Budget, Trust, Consent, SupplyChain, Other,
}

// Severity is how much a verdict matters.
type Severity string

// The severities.
const (
	Low      Severity = "low"
	Medium   Severity = "medium"
	High     Severity = "high"
	Critical Severity = "critical"
)

// Severities lists every severity, lowest first.
var Severities = []Severity{Low, Medium, High, Critical}

// Parse returns the choice that text spells, ignoring case and surrounding space, or "".
func Parse[T ~string](text string, choices []T) T {
	text = strings.TrimSpace(text)
	for _, choice := range choices {
		if strings.EqualFold(text, string(choice)) {
			return choice
		}
	}
	return ""
}
