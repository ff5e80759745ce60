package decision

import (
	"strings"

	"go.opentelemetry.io/collector/pdata/pcommon"
)

func (v *Verdict) hasClash(attrs pcommon.Map) bool {
	for key, value := range attrs.All() {
		if v.clashes(key, value) {
			return true
		}
	}
	return false
}

// setClashesAside visits every entry, since a key can occur twice. The first original is the one that stays.
func (v *Verdict) setClashesAside(attrs pcommon.Map) {
	originals := pcommon.NewMap()
	attrs.RemoveIf(func(key string, value pcommon.Value) bool {
		if !v.clashes(key, value) {
			return false
		}
		moveIfAbsent(originals, originalPrefix+strings.TrimPrefix(key, prefix), value)
		return true
	})
	for key, value := range originals.All() {
		moveIfAbsent(attrs, key, value)
	}
}

func moveIfAbsent(attrs pcommon.Map, key string, value pcommon.Value) {
	if _, taken := attrs.Get(key); !taken {
		value.MoveTo(attrs.PutEmpty(key))
	}
}

// clashes reports whether an existing attribute would be overwritten, or misread as part of the verdict.
func (v *Verdict) clashes(key string, value pcommon.Value) bool {
	isInt := value.Type() == pcommon.ValueTypeInt
	switch key {
	case KeyDecision:
		return value.Str() != string(v.Decision)
	case KeySchemaVersion:
		return !isInt || value.Int() != schemaVersion
	case KeyEmitter:
		return value.Str() != v.Emitter
	case KeyStage:
		return differs(value, string(v.Stage))
	case KeyCategory:
		return differs(value, string(v.Category))
	case KeySeverity:
		return differs(value, string(v.Severity))
	case KeyReason:
		return v.Reason != "" && differs(value, v.Reason)
	case KeyRules:
		return !holdsRules(value, v.Rules)
	case KeyDryRun:
		return flagDiffers(value, v.DryRun)
	case KeyByRule:
		return flagDiffers(value, v.ByRule)
	case KeyRepeat:
		return flagDiffers(value, v.Repeat)
	case KeyViolationCount:
		return !isInt || v.HasViolationCount && value.Int() != v.ViolationCount
	}
	return false
}

func differs(value pcommon.Value, want string) bool {
	return value.Type() != pcommon.ValueTypeStr || value.Str() != want
}

func flagDiffers(value pcommon.Value, want bool) bool {
	return value.Type() != pcommon.ValueTypeBool || value.Bool() != want
}

func holdsRules(value pcommon.Value, rules []string) bool {
	if value.Type() != pcommon.ValueTypeSlice || value.Slice().Len() != len(rules) {
		return false
	}
	for i, rule := range value.Slice().All() {
		if differs(rule, rules[i]) {
			return false
		}
	}
	return true
}
