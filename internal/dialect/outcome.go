package dialect

import (
	"slices"
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
)

// maxRules bounds what one span can make us copy.
const maxRules = 64

// outcome is a Reading in the making.
type outcome struct {
	Reading
	// unknown is set once a verdict had a value that its dialect does not know.
	unknown bool
	// claimed keeps generic dialects away from a span that a specific one has recognised.
	claimed bool
}

// decided returns the outcome that an emitter's word for a verdict stands for, if there is one.
func decided(verdict value, meanings words[decision.Decision]) outcome {
	var o outcome
	o.translate(verdict, meanings)
	return o
}

// translate raises the outcome to what verdict means, and reports whether that changed it.
func (o *outcome) translate(verdict value, meanings words[decision.Decision]) bool {
	if !verdict.exists() {
		return false
	}
	d := meanings.of(verdict.text())
	o.unknown = o.unknown || d == ""
	return o.raise(d)
}

// flag is translate for a verdict that is true or false.
func (o *outcome) flag(verdict value, ifTrue, ifFalse decision.Decision) bool {
	switch {
	case verdict.isTrue():
		return o.raise(ifTrue)
	case verdict.isFalse():
		return o.raise(ifFalse)
	default:
		o.unknown = o.unknown || verdict.exists()
		return false
	}
}

// raise takes d if it is stricter than the decision so far, and reports whether it was.
func (o *outcome) raise(d decision.Decision) bool {
	if d == "" || o.Decision != "" && !d.StricterThan(o.Decision) {
		return false
	}
	o.Decision = d
	return true
}

// silent reports whether the emitter has said nothing, known or unknown.
func (o *outcome) silent() bool { return o.Decision == "" && !o.unknown }

// hit reports whether there is a decision other than a pass.
func (o *outcome) hit() bool { return o.Decision != "" && o.Decision != decision.Allow }

// onHost adapts an outcome to a span that does other work, where a pass is no verdict.
func (o *outcome) onHost() {
	if !o.hit() {
		o.Reading = Reading{}
		return
	}
	o.KeepsStatus = true
}

// sign names the dialect that an outcome came from.
func (o *outcome) sign(emitter string) {
	if o.unknown {
		o.UnknownIn = emitter
	}
	if o.Decision == "" {
		return
	}
	o.Dialect = emitter
	// A verdict that rides on a host span says nothing of what the span itself is.
	o.claimed = o.claimed || !o.KeepsStatus
	if o.Emitter == "" {
		o.Emitter = emitter
	}
}

// merge keeps the stricter verdict. Of two equal ones it keeps the first, unless only the second was enforced.
func (o *outcome) merge(next *outcome) {
	o.claimed = o.claimed || next.claimed
	o.unknown = o.unknown || next.unknown
	if o.UnknownIn == "" {
		o.UnknownIn = next.UnknownIn
	}
	if o.raise(next.Decision) || next.Decision == o.Decision && o.DryRun && !next.DryRun {
		unknownIn := o.UnknownIn
		o.Reading = next.Reading
		o.UnknownIn = unknownIn
	}
}

func (o *outcome) addRule(name string) {
	name = strings.TrimSpace(name)
	if name != "" && len(o.Rules) < maxRules && !slices.Contains(o.Rules, name) {
		o.Rules = append(o.Rules, name)
	}
}

// copyRule takes the first of keys that holds text as the name of a rule.
func (o *outcome) copyRule(attrs attributes, keys ...string) {
	if name, key := attrs.firstText(keys...); name != "" {
		o.addRule(name)
		o.From.Rules = key
	}
}

// copyRules takes the names in a list, be it an array, JSON or joined by commas.
func (o *outcome) copyRules(attrs attributes, key string) {
	for name := range attrs.get(key).names {
		o.addRule(name)
		o.From.Rules = key
	}
}

func (o *outcome) copyReason(attrs attributes, keys ...string) {
	o.Reason, o.From.Reason = attrs.firstText(keys...)
}

func (o *outcome) copyTool(attrs attributes, keys ...string) {
	o.Tool, o.From.Tool = attrs.firstText(keys...)
}

func (o *outcome) copyAgent(attrs attributes, idKey, nameKey string) {
	o.AgentID, o.From.AgentID = attrs.firstText(idKey)
	o.AgentName, o.From.AgentName = attrs.firstText(nameKey)
}

// explainBy falls back on the status message for a reason.
func (o *outcome) explainBy(s subject) {
	if o.Reason == "" && o.hit() && s.failed() {
		o.Reason, o.From.Reason = s.message, ""
	}
}

func (o *outcome) count(violations value) {
	if n, ok := violations.count(); ok {
		o.ViolationCount, o.HasViolationCount = n, true
	}
}

// rate keeps the highest severity that it is given.
func (o *outcome) rate(severity decision.Severity) {
	if slices.Index(decision.Severities, severity) > slices.Index(decision.Severities, o.Severity) {
		o.Severity = severity
	}
}

// categorize guesses a missing category from names: the given ones first, then the rules.
func (o *outcome) categorize(names ...string) {
	if !o.hit() || o.Category != "" {
		return
	}
	if o.Category = categoryOf(names...); o.Category == "" {
		o.Category = categoryOf(o.Rules...)
	}
}
