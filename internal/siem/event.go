// Package siem writes a guardrail verdict as an OCSF, ECS or CEF event.
package siem

import (
	"math"
	"time"

	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.opentelemetry.io/collector/pdata/plog"
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
)

// Event holds the facts about one verdict. Its text may be of any length and
// encoding; an empty field is left out of every format.
type Event struct {
	decision.Verdict

	ID      string
	Time    pcommon.Timestamp
	TraceID pcommon.TraceID
	SpanID  pcommon.SpanID

	// Operation is the name of the span or of the log event.
	Operation string

	// The fields below are the caller's to fill in.

	User         string
	Session      string
	Conversation string

	Evidence       string
	AuditRecordID  string
	AuditChainHash string
	RequestID      string
	// CallID names the model or tool call, and so joins the events that its span and its log record make.
	CallID   string
	Metadata string
	Tags     []string

	service   string
	truncated bool
}

// FromSpan returns the event for a span that the processor has marked.
func FromSpan(span ptrace.Span) Event {
	e := Event{Verdict: readVerdict(span.Attributes())}
	e.TraceID, e.SpanID, e.Operation = span.TraceID(), span.SpanID(), span.Name()
	e.Time = firstTime(span.EndTimestamp(), span.StartTimestamp())
	e.ID = spanEventID(&e)
	return e
}

// FromRecord returns the event for a log record that the processor has marked.
func FromRecord(record plog.LogRecord, eventName string) Event {
	e := Event{Verdict: readVerdict(record.Attributes())}
	e.TraceID, e.SpanID, e.Operation = record.TraceID(), record.SpanID(), eventName
	e.Time = firstTime(record.Timestamp(), record.ObservedTimestamp())
	e.ID = recordEventID(&e, firstText(record.Attributes(), decision.KeySessionID))
	return e
}

// readVerdict also takes an agent id that is a number.
func readVerdict(attrs pcommon.Map) decision.Verdict {
	verdict := decision.Read(attrs)
	verdict.AgentID = firstText(attrs, decision.KeyAgentID)
	return verdict
}

func firstText(attrs pcommon.Map, keys ...string) string {
	for _, key := range keys {
		if value, ok := attrs.Get(key); ok {
			if text := Text(value); text != "" {
				return text
			}
		}
	}
	return ""
}

// firstTime passes over a time that is unset, or too large for time.Time to read.
func firstTime(times ...pcommon.Timestamp) pcommon.Timestamp {
	for _, t := range times {
		if t != 0 && t <= math.MaxInt64 {
			return t
		}
	}
	return 0
}

// settleTime dates an event that has no time, which a SIEM would file under 1970.
func (e *Event) settleTime(now time.Time) {
	if e.Time == 0 {
		e.Time = pcommon.NewTimestampFromTime(now)
	}
}

func (e *Event) epochMillis() int64 {
	return e.Time.AsTime().UnixMilli()
}

// title is fixed text for each kind of event: it holds nothing that an application wrote.
func (e *Event) title() string {
	title := "Guardrail " + e.outcome().action
	if e.Category != "" {
		title += ": " + string(e.Category)
	}
	return title
}
