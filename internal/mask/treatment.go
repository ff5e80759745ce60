package mask

import (
	"go.opentelemetry.io/collector/pdata/pcommon"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan"
)

// Action is what happens to a value as a whole.
type Action uint8

// The actions, each stricter than the last from Keep on. Replace leaves the key, with scan.Hidden as its value.
const (
	Scrub Action = iota
	Keep
	Hash
	Replace
	Drop
)

// Treatment says what happens to the values of one key.
type Treatment struct {
	Mode scan.Mode
	// MatchFields are hidden after scrubbing: evidence names in them the very text that a guardrail caught.
	MatchFields []string
	// Hide is applied before the action, and MaxBytes, unless it is 0, after it.
	MaxBytes int
	Hide     Parts
	Action   Action

	// Content has every number scanned, and users' patterns tried on map keys too.
	Content bool
	// Stream says that the items of a list are pieces of one text.
	Stream bool
	// NumbersOnly drops whatever is no number or boolean.
	NumbersOnly bool
	// Enforced masks even the findings that the settings only count.
	Enforced bool

	isSecretData bool
}

// Drops reports whether a value is to be removed. Ask after masking, which can turn a number into text.
func (t *Treatment) Drops(value pcommon.Value) bool {
	return t.Action == Drop || t.NumbersOnly && !isNumber(value) && value.Type() != pcommon.ValueTypeBool
}

// Leaves reports, without scanning, that a value needs no work. False means that it may.
func (t *Treatment) Leaves(value pcommon.Value, clean *Clean) bool {
	if t.Action > Keep {
		return false
	}
	switch value.Type() {
	case pcommon.ValueTypeStr:
		return clean.Has(value.Str()) && !t.NumbersOnly
	case pcommon.ValueTypeInt, pcommon.ValueTypeDouble:
		return !t.scansNumbers(t.Mode.Field)
	default:
		return value.Type() == pcommon.ValueTypeBool
	}
}

func (t *Treatment) scansNumbers(field scan.Field) bool { return t.Content || field.NamesValue() }

func isNumber(value pcommon.Value) bool {
	return value.Type() == pcommon.ValueTypeInt || value.Type() == pcommon.ValueTypeDouble
}

// Clean remembers short values in which one treatment found nothing, since most keys repeat a few.
// It belongs to one goroutine.
type Clean [8]string

// Has reports whether a text is known to need no work.
func (c *Clean) Has(text string) bool {
	return text == "" || len(text) <= longestRemembered && *c.place(text) == text
}

func (c *Clean) add(text string) {
	if c != nil && text != "" && len(text) <= longestRemembered {
		*c.place(text) = text
	}
}

func (c *Clean) place(text string) *string {
	return &c[uint(len(text)+int(text[len(text)/2]))%uint(len(c))]
}
