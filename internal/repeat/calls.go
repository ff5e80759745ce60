package repeat

import (
	"cmp"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
)

// callKey finds an original, by its call id or else by its tool.
type callKey struct {
	// A call id is unique only within its session, or for want of one, its trace.
	session  string
	trace    [16]byte
	dialect  string
	decision decision.Decision
	dryRun   bool

	call, tool string
	// hasCall sets apart, among those that are found by tool, the originals that have a call id.
	hasCall bool
}

// claim counts the originals under one key that echoes of one name have taken.
type claim struct {
	callKey
	name string
}

func (f *finder) findSameCalls() {
	originals := map[callKey][]int{}
	for i := range f.candidates {
		if c := &f.candidates[i]; c.Echo.Of&dialect.SameCall == 0 && !c.Repeat {
			for _, key := range keysOfOriginal(c) {
				originals[key] = append(originals[key], i)
			}
		}
	}
	// Two echoes of one name are two checks, so each needs an original of its own.
	taken := map[claim]int{}
	for i := range f.candidates {
		c := &f.candidates[i]
		if c.Echo.Of&dialect.SameCall == 0 {
			continue
		}
		for _, emitter := range append([]string{c.Dialect}, c.Echo.Emitters...) {
			for _, key := range keysOfEcho(c) {
				key.dialect = emitter
				mine := claim{key, c.Place.name}
				if left := originals[key][taken[mine]:]; len(left) > 0 && f.link(i, left[0], dialect.SameCall) {
					taken[mine]++
				}
			}
		}
	}
}

// callKeys returns the keys by call id and by tool, each of them only if it says enough.
func callKeys(c *Candidate) (byCall, byTool *callKey) {
	base := callKey{
		session: cmp.Or(c.IDs[dialect.Session].Text, c.IDs[dialect.Conversation].Text),
		dialect: c.Dialect, decision: c.Decision, dryRun: c.DryRun,
	}
	if base.session == "" {
		base.trace = c.Place.trace
	}
	if call := c.IDs[dialect.Call].Text; call != "" {
		byCall = new(base)
		byCall.call = call
	}
	if c.Tool != "" && (base.session != "" || base.trace != [16]byte{}) {
		byTool = new(base)
		byTool.tool = c.Tool
	}
	return byCall, byTool
}

func keysOfOriginal(c *Candidate) (keys []callKey) {
	byCall, byTool := callKeys(c)
	if byCall != nil {
		keys = append(keys, *byCall)
	}
	if byTool != nil {
		byTool.hasCall = byCall != nil
		keys = append(keys, *byTool)
	}
	return keys
}

// keysOfEcho never leads an echo with a call id to an original that has another.
func keysOfEcho(c *Candidate) (keys []callKey) {
	byCall, byTool := callKeys(c)
	if byCall != nil {
		keys = append(keys, *byCall)
	}
	if byTool != nil {
		keys = append(keys, *byTool)
	}
	if byTool != nil && byCall == nil {
		byTool.hasCall = true
		keys = append(keys, *byTool)
	}
	return keys
}
