package emitter

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
)

const strandsInterrupt = "Interrupt raised: "

// strands fails a cycle of its loop when a hook or an intervention stops to ask a person.
var strands = dialect.Dialect{
	Emitter:        "strands",
	StatusMessages: []string{strandsInterrupt + "*"},
	ReadSpan:       readStrands,
}

func readStrands(s dialect.Subject) dialect.Outcome {
	var o dialect.Outcome
	if name, waits := strings.CutPrefix(s.StatusMessage, strandsInterrupt); waits && s.Name == "execute_agent_loop_cycle" {
		o.Raise(decision.Approval)
		o.AddRule(name)
		o.Categorize()
		o.DropIfAllowed()
	}
	return o
}
