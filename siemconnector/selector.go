package siemconnector

import (
	"slices"

	"go.opentelemetry.io/collector/pdata/pcommon"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
)

// selector picks the spans and log records that go to the SIEM.
type selector struct {
	decisions []string
	watchdog  *watchdog
}

// selects refuses a verdict without the processor's mark, since nothing has masked it.
func (s selector) selects(attrs pcommon.Map) bool {
	d := decision.Of(attrs)
	if d == "" {
		return false
	}
	if !decision.Marked(attrs) {
		s.watchdog.warn()
		return false
	}
	return slices.Contains(s.decisions, string(d))
}

// makesEvent leaves out a repeat, whose block has an event already.
func (s selector) makesEvent(attrs pcommon.Map) bool {
	return s.selects(attrs) && !decision.IsRepeat(attrs)
}
