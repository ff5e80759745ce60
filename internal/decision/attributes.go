package decision

import (
	"slices"

	"go.opentelemetry.io/collector/pdata/pcommon"
)

// The attributes that hold a verdict.
const (
	KeyDecision       = prefix + "decision"
	KeySchemaVersion  = prefix + "schema_version"
	KeyEmitter        = prefix + "emitter"
	KeyStage          = prefix + "stage"
	KeyCategory       = prefix + "category"
	KeyRules          = prefix + "rules"
	KeyReason         = prefix + "reason"
	KeySeverity       = prefix + "severity"
	KeyDryRun         = prefix + "dry_run"
	KeyViolationCount = prefix + "violation_count"
	KeyByRule         = prefix + "by_rule"
	KeyRepeat         = prefix + "repeat"
	KeyCallID         = prefix + "call_id"

	KeyMaskedCount = prefix + "masked.count"
	KeyMaskedTypes = prefix + "masked.types"
	KeyFoundCount  = prefix + "found.count"
	KeyFoundTypes  = prefix + "found.types"

	KeyTool      = "gen_ai.tool.name"
	KeyAgentID   = "gen_ai.agent.id"
	KeyAgentName = "gen_ai.agent.name"

	KeyUserID         = "user.id"
	KeySessionID      = "session.id"
	KeyConversationID = "gen_ai.conversation.id"
)

const (
	prefix         = "guardrail."
	originalPrefix = prefix + "original."
	schemaVersion  = 1
)

// IsOwnKey reports whether the processor writes a guardrail.* attribute of this name.
func IsOwnKey(key string) bool {
	switch key {
	case KeyDecision, KeySchemaVersion, KeyEmitter, KeyStage, KeyCategory, KeyRules, KeyReason,
		KeySeverity, KeyDryRun, KeyViolationCount, KeyByRule, KeyRepeat, KeyMaskedCount, KeyMaskedTypes, KeyFoundCount, KeyFoundTypes:
		return true
	}
	return false
}

// Marked reports whether the processor wrote the verdict in attrs. It writes the
// mark only beside one decision in its own spelling, so any other mark is a stray.
func Marked(attrs pcommon.Map) bool {
	mark, ok := attrs.Get(KeySchemaVersion)
	if !ok || mark.Type() != pcommon.ValueTypeInt || mark.Int() != schemaVersion {
		return false
	}
	first := text(attrs, KeyDecision)
	for key, value := range attrs.All() {
		if key == KeyDecision && value.Str() != first {
			return false
		}
	}
	return slices.Contains(Decisions, Decision(first))
}

// IsRepeat reports whether the marked verdict in attrs only restates another's.
func IsRepeat(attrs pcommon.Map) bool { return isTrue(attrs, KeyRepeat) }

// Of returns the decision in attrs, marked or not, or "".
func Of(attrs pcommon.Map) Decision {
	return Parse(text(attrs, KeyDecision), Decisions)
}

// Read returns the verdict that Write left in attrs.
func Read(attrs pcommon.Map) Verdict {
	v := Verdict{
		Decision:  Of(attrs),
		Emitter:   text(attrs, KeyEmitter),
		Stage:     Parse(text(attrs, KeyStage), Stages),
		Category:  Parse(text(attrs, KeyCategory), Categories),
		Severity:  Parse(text(attrs, KeySeverity), Severities),
		Reason:    text(attrs, KeyReason),
		Tool:      text(attrs, KeyTool),
		AgentID:   text(attrs, KeyAgentID),
		AgentName: text(attrs, KeyAgentName),
	}
	v.DryRun, v.ByRule, v.Repeat = isTrue(attrs, KeyDryRun), isTrue(attrs, KeyByRule), IsRepeat(attrs)
	if count, ok := attrs.Get(KeyViolationCount); ok && count.Type() == pcommon.ValueTypeInt {
		v.ViolationCount, v.HasViolationCount = count.Int(), true
	}
	if rules, ok := attrs.Get(KeyRules); ok && rules.Type() == pcommon.ValueTypeSlice {
		for _, rule := range rules.Slice().All() {
			v.Rules = append(v.Rules, rule.Str())
		}
	}
	return v
}

// Write puts the verdict and the mark in attrs. A guardrail.* value that
// contradicts the verdict moves to guardrail.original.*.
func (v *Verdict) Write(attrs pcommon.Map) {
	// The room includes the ids and the error.type that are usually added later.
	const roomForAllow, roomForOthers = 7, 11
	if v.Decision == Allow {
		attrs.EnsureCapacity(attrs.Len() + roomForAllow)
	} else {
		attrs.EnsureCapacity(attrs.Len() + roomForOthers)
	}
	if v.hasClash(attrs) {
		v.setClashesAside(attrs)
	}
	attrs.PutStr(KeyDecision, string(v.Decision))
	attrs.PutInt(KeySchemaVersion, schemaVersion)
	putText(attrs, KeyEmitter, v.Emitter)
	putText(attrs, KeyStage, string(v.Stage))
	putText(attrs, KeyCategory, string(v.Category))
	putText(attrs, KeySeverity, string(v.Severity))
	putText(attrs, KeyReason, v.Reason)
	if len(v.Rules) > 0 {
		rules := attrs.PutEmptySlice(KeyRules)
		rules.EnsureCapacity(len(v.Rules))
		for _, rule := range v.Rules {
			rules.AppendEmpty().SetStr(rule)
		}
	}
	putFlag(attrs, KeyDryRun, v.DryRun)
	putFlag(attrs, KeyByRule, v.ByRule)
	putFlag(attrs, KeyRepeat, v.Repeat)
	if v.HasViolationCount {
		attrs.PutInt(KeyViolationCount, v.ViolationCount)
	}
	PutIfAbsent(attrs, KeyTool, v.Tool)
	PutIfAbsent(attrs, KeyAgentID, v.AgentID)
	PutIfAbsent(attrs, KeyAgentName, v.AgentName)
}

// PutIfAbsent adds a value that is not empty, unless the key is taken.
func PutIfAbsent(attrs pcommon.Map, key, value string) {
	if value == "" {
		return
	}
	if _, taken := attrs.Get(key); !taken {
		attrs.PutStr(key, value)
	}
}

func putText(attrs pcommon.Map, key, value string) {
	if value != "" {
		attrs.PutStr(key, value)
	}
}

func putFlag(attrs pcommon.Map, key string, isSet bool) {
	if isSet {
		attrs.PutBool(key, true)
	}
}

func isTrue(attrs pcommon.Map, key string) bool {
	value, ok := attrs.Get(key)
	return ok && value.Bool()
}

func text(attrs pcommon.Map, key string) string {
	if value, ok := attrs.Get(key); ok {
		return value.Str()
	}
	return ""
}
