package dialect

import (
	"sync"

	"go.opentelemetry.io/collector/pdata/pcommon"
)

// A sender can put one key on a span twice. A reader is then run once for each
// value, and the strictest of its verdicts wins. No reader has to know of this.

// mostRounds bounds the work that one span can cause.
const mostRounds = 16

// rounds is the state that all Attributes of one subject share while a reader runs.
type rounds struct {
	// current says which of a key's values the reader gets. A key that has fewer gives its last.
	current int
	// again is set once the reader has asked for a key that has a later value.
	again bool
}

// roundsPool spares an allocation, since what a reader is given escapes.
var roundsPool = sync.Pool{New: func() any { return new(rounds) }}

func (r *rounds) get(attrs pcommon.Map, key string) (found pcommon.Value, ok bool) {
	round := 0
	for name, v := range attrs.All() {
		switch {
		case name != key:
		case !ok:
			found, ok = v, true
		case isSameScalar(v, found):
		case round == r.current:
			r.again = true
			return found, true
		default:
			found = v
			round++
		}
	}
	return found, ok
}

// isSameScalar does not compare maps, which takes quadratic time.
func isSameScalar(a, b pcommon.Value) bool {
	return a.Type() != pcommon.ValueTypeMap && a.Type() != pcommon.ValueTypeSlice && a.Equal(b)
}
