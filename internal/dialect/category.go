package dialect

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
)

// categoryHints is tried in order. A hint matches at the start of a word, and one that ends in _ only a whole word.
var categoryHints = []struct {
	category decision.Category
	hints    []string
}{
	{decision.Other, []string{"sql_injection", "command_injection", "code_injection", "html_injection"}},
	{decision.PromptInjection, []string{
		"injection", "promptinjection", "prompt_attack", "prompt_shield", "indirect_attack", "instruction_override", "pi_and_jailbreak",
	}},
	{decision.Jailbreak, []string{"jailbreak", "jail_break"}},
	{decision.Secret, []string{"secret", "credential", "api_key", "apikey", "password", "private_key", "access_key"}},
	{decision.Topic, []string{"topic", "offtopic", "competitor"}},
	{decision.PII, []string{
		"pii_", "spii_", "sdp_", "presidio", "sensitive", "personal", "privacy", "ssn_", "email_", "phone_", "credit_card", "iban_",
	}},
	{decision.Moderation, []string{
		"moderat", "toxic", "content_safety", "content_filter", "llama_guard", "profan", "nsfw_", "hate_", "harass",
		"harm_", "harmful", "violen", "sexual", "insult", "misconduct", "dangerous_content", "csam_", "rai_",
	}},
	{decision.RateLimit, []string{"rate_limit", "ratelimit"}},
	{decision.Budget, []string{"budget", "quota_", "unbounded_consumption"}},
	{decision.Consent, []string{"consent"}},
	{decision.Trust, []string{"trust_"}},
	{decision.SupplyChain, []string{"supply_chain"}},
	{decision.ToolPolicy, []string{"tool_policy", "tool_permission", "excessive_agency", "unsafe_tool", "destructive_tool"}},
}

var rowsByHint = func() *patterns[int] {
	rows := new(patterns[int])
	for i, row := range categoryHints {
		for _, hint := range row.hints {
			rows.add(hint+"*", i)
		}
	}
	return rows
}()

// CategoryOf returns the category that the first telling name suggests, or "".
func CategoryOf(names ...string) decision.Category {
	for _, name := range names {
		best := len(categoryHints)
		for rest := SnakeCase(name); rest != ""; {
			_, rest, _ = strings.Cut(rest, "_")
			rowsByHint.visit(rest, func(row int) { best = min(best, row) })
		}
		if best < len(categoryHints) {
			return categoryHints[best].category
		}
	}
	return ""
}

// SnakeCase turns the start of "DetectPII v2" into "_detect_pii_v_".
func SnakeCase(name string) string {
	const longest = 256
	name = name[:min(len(name), longest)]
	spelled := append(make([]byte, 0, 2*longest), '_')
	for i := range len(name) {
		c := name[i]
		startsWord := isUpper(c) && i > 0 && (isLower(name[i-1]) || i+1 < len(name) && isLower(name[i+1]))
		if (startsWord || !isUpper(c) && !isLower(c)) && spelled[len(spelled)-1] != '_' {
			spelled = append(spelled, '_')
		}
		if isUpper(c) {
			c = toLower(c)
		}
		if isLower(c) {
			spelled = append(spelled, c)
		}
	}
	return string(append(spelled, '_'))
}
