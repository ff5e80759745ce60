package dialect

import (
	"cmp"
	"slices"
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
)

// MaxRules bounds what one span can make us copy.
const MaxRules = 64

// Outcome is a Reading in the making.
type Outcome struct {
	Reading
	// Unknown is set once a verdict had a value that its dialect does not know.
	Unknown bool
	// Claimed keeps generic dialects away from a span that a specific one has recognised.
	Claimed bool
}

// Decided returns the outcome that an emitter's word for a verdict stands for, if there is one.
func Decided(verdict Value, meanings Words[decision.Decision]) Outcome {
	var o Outcome
	o.Translate(verdict, meanings)
	return o
}

// Translate raises the outcome to what verdict means, and reports whether that changed it.
func (o *Outcome) Translate(verdict Value, meanings Words[decision.Decision]) bool {
	if !verdict.Exists() {
		return false
	}
	d := meanings.Of(verdict.Text())
	o.Unknown = o.Unknown || d == ""
	return o.Raise(d)
}

// Flag is Translate for a verdict that is true or false.
func (o *Outcome) Flag(verdict Value, ifTrue, ifFalse decision.Decision) bool {
	switch {
	case verdict.IsTrue():
		return o.Raise(ifTrue)
	case verdict.IsFalse():
		return o.Raise(ifFalse)
	default:
		o.Unknown = o.Unknown || verdict.Exists()
		return false
	}
}

// Raise takes d if it is stricter than the decision so far, and reports whether it was.
func (o *Outcome) Raise(d decision.Decision) bool {
	if d == "" || o.Decision != "" && !d.StricterThan(o.Decision) {
		return false
	}
	o.Decision = d
	return true
}

// Silent reports whether the emitter has said nothing, known or unknown.
func (o *Outcome) Silent() bool { return o.Decision == "" && !o.Unknown }

// Intervened reports whether there is a decision other than a pass.
func (o *Outcome) Intervened() bool { return o.Decision != "" && o.Decision != decision.Allow }

// DropIfAllowed is for a host span, which does other work: a model call that passed its filter has no verdict,
// and one that did not keeps its status unless it was denied.
func (o *Outcome) DropIfAllowed() {
	if !o.Intervened() {
		o.dropVerdict()
		return
	}
	o.KeepsStatus = true
}

// sign names the dialect that an outcome came from.
func (o *Outcome) sign(emitter string) {
	if o.Unknown {
		o.UnknownIn = emitter
	}
	if o.Decision == "" {
		return
	}
	o.Dialect = emitter
	// A verdict that rides on a host span says nothing of what the span itself is.
	o.Claimed = o.Claimed || !o.KeepsStatus
	if o.Emitter == "" {
		o.Emitter = emitter
	}
}

// TakeStricter keeps the stricter verdict. Of two equal ones it keeps the first, unless only the second was enforced.
func (o *Outcome) TakeStricter(next *Outcome) {
	o.Claimed = o.Claimed || next.Claimed
	o.Unknown = o.Unknown || next.Unknown
	o.UnknownIn = cmp.Or(o.UnknownIn, next.UnknownIn)
	o.EvidenceInErrors = o.EvidenceInErrors || next.EvidenceInErrors
	switch {
	case next.Outranks(&o.Verdict):
		o.setVerdict(&next.Reading)
	case next.Decision == o.Decision && next.DryRun == o.DryRun && next.Echo.Of == 0 && !next.KeepsStatus:
		// A check of its own refused here too.
		o.Echo = Echo{}
	}
}

// setVerdict keeps what was noticed on the way.
func (o *Outcome) setVerdict(r *Reading) {
	o.Verdict, o.From, o.Dialect, o.KeepsStatus, o.Echo = r.Verdict, r.From, r.Dialect, r.KeepsStatus, r.Echo
}

func (o *Outcome) dropVerdict() { o.setVerdict(&Reading{}) }

// borrowSubjectFrom takes the tool and the agent from a library's reading of the same span.
func (o *Outcome) borrowSubjectFrom(library *Outcome) {
	if o.Tool == "" {
		o.Tool, o.From.Tool = library.Tool, library.From.Tool
	}
	o.AgentID, o.From.AgentID = library.AgentID, library.From.AgentID
	o.AgentName, o.From.AgentName = library.AgentName, library.From.AgentName
}

func (o *Outcome) AddRule(name string) {
	name = strings.TrimSpace(name)
	if name != "" && len(o.Rules) < MaxRules && !slices.Contains(o.Rules, name) {
		o.Rules = append(o.Rules, name)
	}
}

// CopyRule takes the first of keys that holds text as the name of a rule.
func (o *Outcome) CopyRule(attrs Attributes, keys ...string) {
	if name, key := attrs.FirstText(keys...); name != "" {
		o.AddRule(name)
		o.From.Rules = key
	}
}

// CopyRules takes the names in a list, be it an array, JSON or joined by commas.
func (o *Outcome) CopyRules(attrs Attributes, key string) {
	for name := range attrs.Get(key).Names {
		o.AddRule(name)
		o.From.Rules = key
	}
}

func (o *Outcome) CopyReason(attrs Attributes, keys ...string) {
	o.Reason, o.From.Reason = attrs.FirstText(keys...)
}

func (o *Outcome) CopyTool(attrs Attributes, keys ...string) {
	o.Tool, o.From.Tool = attrs.FirstText(keys...)
}

func (o *Outcome) CopyAgent(attrs Attributes, idKey, nameKey string) {
	o.AgentID, o.From.AgentID = attrs.FirstText(idKey)
	o.AgentName, o.From.AgentName = attrs.FirstText(nameKey)
}

// ExplainByStatus falls back on the status message for a reason.
func (o *Outcome) ExplainByStatus(s Subject) {
	if o.Reason == "" && o.Intervened() && s.Failed() {
		o.Reason, o.From.Reason = s.StatusMessage, StatusMessage
	}
}

func (o *Outcome) CountViolations(violations Value) {
	if n, ok := violations.Count(); ok {
		o.ViolationCount, o.HasViolationCount = n, true
	}
}

// RaiseSeverity keeps the highest severity that it is given.
func (o *Outcome) RaiseSeverity(severity decision.Severity) {
	if slices.Index(decision.Severities, severity) > slices.Index(decision.Severities, o.Severity) {
		o.Severity = severity
	}
}

// Categorize guesses a missing category from names: the given ones first, then the rules.
func (o *Outcome) Categorize(names ...string) {
	if !o.Intervened() || o.Category != "" {
		return
	}
	if o.Category = CategoryOf(names...); o.Category == "" {
		o.Category = CategoryOf(o.Rules...)
	}
}
