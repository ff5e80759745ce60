package position

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/field"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
)

// Command reads a list of arguments, one after the other. Its zero value stands before the first.
type Command struct{ next lexicon.Meaning }

// Next returns what the arguments before this one say about it.
func (c *Command) Next(argument string) lexicon.Field {
	var own lexicon.Field
	if !strings.HasPrefix(argument, "--") {
		own.Meaning = c.next
	}
	c.next = field.MeaningAfterFlag(lexicon.Standard, argument)
	return own
}
