package repeat

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
)

type twinKey struct {
	moment
	decision                     decision.Decision
	stage                        decision.Stage
	dialect, rules, reason, tool string
	ids                          dialect.IDs
}

func (f *finder) findTwins() {
	first := map[twinKey]int{}
	for i := range f.candidates {
		c := &f.candidates[i]
		// Without a time, nothing tells one check that was sent twice from two.
		if c.Echo.Of&dialect.Twin == 0 || c.Place.end == 0 {
			continue
		}
		key := twinKey{c.Place.moment, c.Decision, c.Stage, c.Dialect, strings.Join(c.Rules, "\x00"), c.Reason, c.Tool, c.IDs}
		if original, ok := first[key]; ok {
			f.link(i, original, dialect.Twin)
		} else {
			first[key] = i
		}
	}
}
