package siem

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
)

func deniedSpan(t *testing.T, attrs map[string]any) ptrace.Span {
	t.Helper()
	span := ptrace.NewSpan()
	require.NoError(t, span.Attributes().FromRaw(attrs))
	verdict := bareDenial().Verdict
	verdict.Write(span.Attributes())
	return span
}

func TestAnAgentIDMayBeANumber(t *testing.T) {
	assert.Equal(t, "7", FromSpan(deniedSpan(t, map[string]any{"gen_ai.agent.id": 7})).AgentID)
}

func TestAnEventAlwaysHasATime(t *testing.T) {
	check := func(start, end, want pcommon.Timestamp) {
		t.Helper()
		span := deniedSpan(t, nil)
		span.SetStartTimestamp(start)
		span.SetEndTimestamp(end)
		record := write(OCSF, FromSpan(span))
		assert.Equal(t, want, record.Timestamp())
		millis, _ := record.Body().Map().Get("time")
		assert.Equal(t, want.AsTime().UnixMilli(), millis.Int())
	}
	const start = endTime - 5e9
	check(start, endTime, endTime)
	check(start, 0, start)
	check(start, math.MaxUint64, start)
	check(0, 0, pcommon.NewTimestampFromTime(now))
}

func TestEachDecisionInEachFormat(t *testing.T) {
	check := func(d decision.Decision, dryRun bool, actionID, dispositionID, isAlert, action, ecsType string) {
		t.Helper()
		e := bareDenial()
		e.Decision, e.DryRun = d, dryRun
		ocsf, ecs := flat(write(OCSF, e)), flat(write(ECS, e))
		assert.Equal(t, []string{actionID, dispositionID, isAlert}, []string{ocsf["action_id"], ocsf["disposition_id"], ocsf["is_alert"]})
		assert.Equal(t, dryRun, ocsf["unmapped.dry_run"] == "true")
		assert.Equal(t, []string{action, ecsType}, []string{ecs["event.action"], ecs["event.type.0"]})
		assert.Equal(t, action, parseCEF(t, write(CEF, e)).fields["act"])
	}
	check(decision.Deny, false, "2", "2", "true", "blocked", "denied")
	check(decision.Warn, false, "3", "15", "", "detected", "info")
	check(decision.Mask, false, "4", "11", "", "masked", "info")
	check(decision.Approval, false, "3", "14", "", "held", "info")
	check(decision.Error, false, "3", "27", "", "failed", "info")
	check(decision.Allow, false, "1", "1", "", "allowed", "allowed")
	for _, d := range decision.Decisions {
		check(d, true, "3", "15", "", "detected", "info")
	}
}

func TestEachSeverityInEachFormat(t *testing.T) {
	check := func(severity decision.Severity, want ...string) {
		t.Helper()
		e := bareDenial()
		e.Severity = severity
		line := write(CEF, e)
		priority, _ := line.Attributes().Get("priority")
		assert.Equal(t, want, []string{
			flat(write(OCSF, e))["severity_id"], flat(write(ECS, e))["event.severity"], parseCEF(t, line).header[6], priority.AsString(),
		})
	}
	check("", "1", "0", "0", "166")
	check(decision.Low, "2", "21", "3", "165")
	check(decision.Medium, "3", "47", "5", "164")
	check(decision.High, "4", "73", "8", "163")
	check(decision.Critical, "5", "99", "10", "162")
}

func TestThreatIDs(t *testing.T) {
	check := func(verdict decision.Verdict, technique, owasp2025, owasp2026 string) {
		t.Helper()
		e := Event{Verdict: verdict}
		if e.Decision == "" {
			e.Decision = decision.Deny
		}
		want := []string{technique, owasp2025, owasp2026}
		ocsf, ecs := flat(write(OCSF, e)), flat(write(ECS, e))
		assert.Equal(t, want, []string{ocsf["attacks.0.technique.uid"], ocsf["finding_info.types.1"], ocsf["finding_info.types.2"]})
		assert.Equal(t, want, []string{ecs["threat.technique.id.0"], ecs["tags.0"], ecs["tags.1"]})
	}
	check(decision.Verdict{Category: decision.PromptInjection}, "AML.T0051", "LLM01:2025", "LLM01:2026")
	check(decision.Verdict{Category: decision.Jailbreak}, "AML.T0054", "LLM01:2025", "LLM01:2026")
	check(decision.Verdict{Category: decision.PII}, "AML.T0057", "LLM02:2025", "LLM02:2026")
	check(decision.Verdict{Category: decision.Secret}, "AML.T0057", "LLM02:2025", "LLM02:2026")
	check(decision.Verdict{Category: decision.Other, Rules: []string{"System Prompt Leakage"}}, "AML.T0056", "LLM07:2025", "LLM08:2026")
	check(decision.Verdict{Category: decision.ToolPolicy}, "AML.T0053", "LLM06:2025", "LLM03:2026")
	check(decision.Verdict{Category: decision.Trust}, "AML.T0053", "LLM06:2025", "LLM03:2026")
	check(decision.Verdict{Category: decision.RateLimit}, "AML.T0034", "LLM10:2025", "LLM06:2026")
	check(decision.Verdict{Category: decision.Budget}, "AML.T0034", "LLM10:2025", "LLM06:2026")
	check(decision.Verdict{Category: decision.SupplyChain}, "AML.T0010", "LLM03:2025", "LLM04:2026")
	check(decision.Verdict{Category: decision.SupplyChain, Emitter: "ai_tool_guard"}, "AML.T0109", "LLM03:2025", "LLM04:2026")
	check(decision.Verdict{Category: decision.SupplyChain, Rules: []string{"mcp-drift"}}, "AML.T0109", "LLM03:2025", "LLM04:2026")
	check(decision.Verdict{Category: decision.Jailbreak, Decision: decision.Error}, "", "", "")
	for _, category := range []decision.Category{decision.Moderation, decision.Topic, decision.Consent, decision.Other} {
		check(decision.Verdict{Category: category, Rules: []string{"prompt"}}, "", "", "")
	}
}
