package siem

import (
	"cmp"
	"time"

	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.opentelemetry.io/collector/pdata/plog"
)

const (
	vendor    = "otel-guardrail"
	product   = "guardrailprocessor"
	scopeName = "github.com/otel-guardrail/guardrailprocessor/siemconnector"

	keyServiceName = "service.name"
)

// Format is a kind of SIEM event.
type Format string

// The formats.
const (
	OCSF Format = "ocsf"
	ECS  Format = "ecs"
	CEF  Format = "cef"
)

// Formats lists every format.
var Formats = []Format{OCSF, ECS, CEF}

// Service returns the one fact that events take from a resource. The rest
// stays behind, because the processor can be set to leave resources unmasked.
func Service(resource pcommon.Resource) string {
	return firstText(resource.Attributes(), keyServiceName)
}

// Batch collects events as log records, with one resource for each service.
type Batch struct {
	format   Format
	version  string
	now      time.Time
	logs     plog.Logs
	services map[string]plog.LogRecordSlice
	size     int
}

// NewBatch returns an empty batch. Its events name version as the product's, and now as the time they were observed.
func NewBatch(format Format, version string, now time.Time) *Batch {
	version, _ = clip(version, maxField)
	return &Batch{format: format, version: version, now: now, logs: plog.NewLogs(), services: map[string]plog.LogRecordSlice{}}
}

// Add writes an event that happened in the named service.
func (b *Batch) Add(service string, e Event) {
	e.service = service
	e.Session = cmp.Or(e.Session, e.Conversation)
	e.settleTime(b.now)
	e.fit()

	record := b.recordsOf(e.service).AppendEmpty()
	record.SetTimestamp(e.Time)
	record.SetObservedTimestamp(pcommon.NewTimestampFromTime(b.now))
	record.SetTraceID(e.TraceID)
	record.SetSpanID(e.SpanID)
	record.SetSeverityNumber(e.rating().otel)
	record.SetSeverityText(string(e.Severity))
	switch b.format {
	case OCSF:
		writeOCSF(object{record.Body().SetEmptyMap()}, &e, b.version)
		b.address(record, &e)
	case ECS:
		writeECS(object{record.Body().SetEmptyMap()}, &e, b.version)
		b.address(record, &e)
		record.Attributes().PutStr("data_stream.dataset", ecsDataset)
	case CEF:
		writeCEF(record, &e, b.version)
	}
	b.size += new(plog.ProtoMarshaler).LogRecordSize(record)
}

// address sets the attributes by which exporters choose an index, and Elasticsearch discards a resent event.
func (b *Batch) address(record plog.LogRecord, e *Event) {
	record.Attributes().PutStr("guardrail.format", string(b.format))
	record.Attributes().PutStr("elasticsearch.document_id", e.ID)
}

// Size returns the bytes that the batch takes as protobuf, but for a few for each record.
func (b *Batch) Size() int { return b.size }

// Logs returns the events. The batch must not be used afterwards.
func (b *Batch) Logs() plog.Logs { return b.logs }

func (b *Batch) recordsOf(service string) plog.LogRecordSlice {
	if records, ok := b.services[service]; ok {
		return records
	}
	resource := b.logs.ResourceLogs().AppendEmpty()
	if service != "" {
		resource.Resource().Attributes().PutStr(keyServiceName, service)
	}
	scope := resource.ScopeLogs().AppendEmpty()
	scope.Scope().SetName(scopeName)
	if b.format == ECS {
		// Asks the Elasticsearch exporter to index the body as it is.
		scope.Scope().Attributes().PutStr("elastic.mapping.mode", "bodymap")
	}
	b.services[service] = scope.LogRecords()
	b.size += new(plog.ProtoMarshaler).ResourceLogsSize(resource)
	return scope.LogRecords()
}
