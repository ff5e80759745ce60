package siem

import (
	"slices"
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
)

const atlasVersion = "5.6.1"

// atlasEntry is a technique or a tactic of MITRE ATLAS.
type atlasEntry struct {
	id, name string
}

// threat places a verdict in ATLAS and in the OWASP Top 10 for LLM
// applications, whose ids carry a year because the 2026 edition renumbered them.
type threat struct {
	technique atlasEntry
	tactics   []atlasEntry
	owasp     []string
}

var (
	initialAccess       = atlasEntry{"AML.TA0004", "Initial Access"}
	execution           = atlasEntry{"AML.TA0005", "Execution"}
	defenseEvasion      = atlasEntry{"AML.TA0007", "Defense Evasion"}
	exfiltration        = atlasEntry{"AML.TA0010", "Exfiltration"}
	impact              = atlasEntry{"AML.TA0011", "Impact"}
	privilegeEscalation = atlasEntry{"AML.TA0012", "Privilege Escalation"}
)

var (
	promptInjection = threat{
		atlasEntry{"AML.T0051", "LLM Prompt Injection"},
		[]atlasEntry{execution},
		[]string{"LLM01:2025", "LLM01:2026"},
	}
	jailbreak = threat{
		atlasEntry{"AML.T0054", "LLM Jailbreak"},
		[]atlasEntry{privilegeEscalation, defenseEvasion},
		[]string{"LLM01:2025", "LLM01:2026"},
	}
	dataLeak = threat{
		atlasEntry{"AML.T0057", "LLM Data Leakage"},
		[]atlasEntry{exfiltration},
		[]string{"LLM02:2025", "LLM02:2026"},
	}
	systemPromptLeak = threat{
		atlasEntry{"AML.T0056", "Extract LLM System Prompt"},
		[]atlasEntry{exfiltration},
		[]string{"LLM07:2025", "LLM08:2026"},
	}
	excessiveAgency = threat{
		atlasEntry{"AML.T0053", "AI Agent Tool Invocation"},
		[]atlasEntry{execution, privilegeEscalation},
		[]string{"LLM06:2025", "LLM03:2026"},
	}
	unboundedConsumption = threat{
		atlasEntry{"AML.T0034", "Cost Harvesting"},
		[]atlasEntry{impact},
		[]string{"LLM10:2025", "LLM06:2026"},
	}
	supplyChain = threat{
		atlasEntry{"AML.T0010", "AI Supply Chain Compromise"},
		[]atlasEntry{initialAccess},
		[]string{"LLM03:2025", "LLM04:2026"},
	}
	toolDrift = threat{
		atlasEntry{"AML.T0109", "AI Supply Chain Rug Pull"},
		[]atlasEntry{defenseEvasion},
		[]string{"LLM03:2025", "LLM04:2026"},
	}
)

// The other categories say nothing of an adversary's technique.
var threats = map[decision.Category]threat{
	decision.PromptInjection: promptInjection,
	decision.Jailbreak:       jailbreak,
	decision.PII:             dataLeak,
	decision.Secret:          dataLeak,
	decision.ToolPolicy:      excessiveAgency,
	decision.Trust:           excessiveAgency,
	decision.RateLimit:       unboundedConsumption,
	decision.Budget:          unboundedConsumption,
	decision.SupplyChain:     supplyChain,
}

// threat returns the zero threat where none applies. Two threats have no category of their own.
func (e *Event) threat() threat {
	switch {
	case e.Decision == decision.Error: // A guardrail that failed has found nothing.
		return threat{}
	case e.Category == decision.SupplyChain && (e.Emitter == "ai_tool_guard" || e.hasRuleNaming("drift")):
		return toolDrift
	case e.Category == decision.Other && e.hasRuleNaming("prompt", "leak"):
		return systemPromptLeak
	default:
		return threats[e.Category]
	}
}

func (e *Event) hasRuleNaming(words ...string) bool {
	return slices.ContainsFunc(e.Rules, func(rule string) bool {
		rule = strings.ToLower(rule)
		return !slices.ContainsFunc(words, func(word string) bool { return !strings.Contains(rule, word) })
	})
}
