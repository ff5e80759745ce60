package processor

import (
	"go.opentelemetry.io/collector/pdata/plog"

	"github.com/otel-guardrail/guardrailprocessor/internal/emitter"
)

// index knows every built-in emitter.
var index = emitter.Index

// EventName returns the name by which the processor knows a log record.
func EventName(record plog.LogRecord) string { return index.EventName(record) }
