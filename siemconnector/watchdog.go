package siemconnector

import (
	"sync"
	"time"

	"go.opentelemetry.io/collector/pdata/plog"
	"go.opentelemetry.io/collector/pdata/ptrace"
	"go.uber.org/zap"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
)

const (
	missingProcessor = "Verdicts are not sent to the SIEM, because the guardrail processor has not seen them. " +
		"Add guardrail to the processors of every pipeline that exports to this connector."

	warningInterval = time.Minute
	// Reading a batch as the processor would costs too much to do for each.
	inspectionInterval = time.Second
)

// watchdog tells the operator that the processor is missing. Without it most emitters'
// spans have no guardrail.decision at all, and the SIEM would just stay silent.
type watchdog struct {
	logger      *zap.Logger
	warnings    *throttle
	inspections throttle
}

func (w *watchdog) warn() {
	if w.warnings.allows(warningInterval) {
		w.logger.Warn(missingProcessor)
	}
}

func (w *watchdog) inspectTraces(batch ptrace.Traces) {
	if w.inspections.allows(inspectionInterval) && hasUnreadSpan(batch) {
		w.warn()
	}
}

func (w *watchdog) inspectLogs(batch plog.Logs) {
	if w.inspections.allows(inspectionInterval) && hasUnreadRecord(batch) {
		w.warn()
	}
}

func hasUnreadSpan(batch ptrace.Traces) bool {
	for _, resource := range batch.ResourceSpans().All() {
		for _, scope := range resource.ScopeSpans().All() {
			name := scope.Scope().Name()
			for _, span := range scope.Spans().All() {
				if decision.Marked(span.Attributes()) {
					continue
				}
				if index.ReadSpan(index.OnSpan(name, span), name, span, nil).Decision != "" {
					return true
				}
			}
		}
	}
	return false
}

func hasUnreadRecord(batch plog.Logs) bool {
	for _, resource := range batch.ResourceLogs().All() {
		for _, scope := range resource.ScopeLogs().All() {
			for _, record := range scope.LogRecords().All() {
				if decision.Marked(record.Attributes()) {
					continue
				}
				name, event := scope.Scope().Name(), index.EventName(record)
				if index.ReadLog(index.OnRecord(name, event, record), name, event, record).Decision != "" {
					return true
				}
			}
		}
	}
	return false
}

// throttle lets one caller through in each interval.
type throttle struct {
	mu   sync.Mutex
	next time.Time
}

func (t *throttle) allows(interval time.Duration) bool {
	t.mu.Lock()
	defer t.mu.Unlock()
	now := time.Now()
	if now.Before(t.next) {
		return false
	}
	t.next = now.Add(interval)
	return true
}
