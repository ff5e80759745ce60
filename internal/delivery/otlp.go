package delivery

import (
	"encoding/json"
	"iter"

	"github.com/tidwall/gjson"
	"go.opentelemetry.io/collector/pdata/plog"
	"go.opentelemetry.io/collector/pdata/plog/plogotlp"
	"go.opentelemetry.io/collector/pdata/ptrace"
)

// otlp is OTLP over HTTP, with log records or spans.
type otlp struct {
	json bool
}

// split tells the signal from the body, since an exporter's path can be anything.
func (p otlp) split(body []byte) ([]event, error) {
	var readLogs plog.Unmarshaler = new(plog.ProtoUnmarshaler)
	var readTraces ptrace.Unmarshaler = new(ptrace.ProtoUnmarshaler)
	if p.json {
		readLogs, readTraces = new(plog.JSONUnmarshaler), new(ptrace.JSONUnmarshaler)
	}
	if logs, err := readLogs.UnmarshalLogs(body); err == nil && logs.LogRecordCount() > 0 {
		return asEvents(eachRecord(logs), new(plog.JSONMarshaler).MarshalLogs)
	}
	if traces, err := readTraces.UnmarshalTraces(body); err == nil && traces.SpanCount() > 0 {
		return asEvents(eachSpan(traces), new(ptrace.JSONMarshaler).MarshalTraces)
	}
	return nil, errNoEvents
}

func asEvents[T plog.Logs | ptrace.Traces](batches iter.Seq[T], marshal func(T) ([]byte, error)) ([]event, error) {
	var events []event
	for batch := range batches {
		var e event
		text, err := marshal(batch)
		if err == nil {
			err = json.Unmarshal(text, &e)
		}
		if err != nil {
			return nil, err
		}
		events = append(events, e)
	}
	return events, nil
}

// eachRecord yields a batch for each record, with its resource and scope. It reuses the batch.
func eachRecord(logs plog.Logs) iter.Seq[plog.Logs] {
	return func(yield func(plog.Logs) bool) {
		one := plog.NewLogs()
		toResource := one.ResourceLogs().AppendEmpty()
		toScope := toResource.ScopeLogs().AppendEmpty()
		toRecord := toScope.LogRecords().AppendEmpty()
		for _, resource := range logs.ResourceLogs().All() {
			resource.Resource().MoveTo(toResource.Resource())
			toResource.SetSchemaUrl(resource.SchemaUrl())
			for _, scope := range resource.ScopeLogs().All() {
				scope.Scope().MoveTo(toScope.Scope())
				toScope.SetSchemaUrl(scope.SchemaUrl())
				for _, record := range scope.LogRecords().All() {
					if record.MoveTo(toRecord); !yield(one) {
						return
					}
				}
			}
		}
	}
}

// eachSpan is eachRecord for spans.
func eachSpan(traces ptrace.Traces) iter.Seq[ptrace.Traces] {
	return func(yield func(ptrace.Traces) bool) {
		one := ptrace.NewTraces()
		toResource := one.ResourceSpans().AppendEmpty()
		toScope := toResource.ScopeSpans().AppendEmpty()
		toSpan := toScope.Spans().AppendEmpty()
		for _, resource := range traces.ResourceSpans().All() {
			resource.Resource().MoveTo(toResource.Resource())
			toResource.SetSchemaUrl(resource.SchemaUrl())
			for _, scope := range resource.ScopeSpans().All() {
				scope.Scope().MoveTo(toScope.Scope())
				toScope.SetSchemaUrl(scope.SchemaUrl())
				for _, span := range scope.Spans().All() {
					if span.MoveTo(toSpan); !yield(one) {
						return
					}
				}
			}
		}
	}
}

func (p otlp) join(events []event) ([]byte, error) {
	var all event
	for _, e := range events {
		all.ResourceLogs = append(all.ResourceLogs, e.ResourceLogs...)
		all.ResourceSpans = append(all.ResourceSpans, e.ResourceSpans...)
	}
	text, err := jsonLines(all)
	if err != nil || p.json {
		return text, err
	}
	if all.ResourceLogs != nil {
		logs, err := new(plog.JSONUnmarshaler).UnmarshalLogs(text)
		if err != nil {
			return nil, err
		}
		return new(plog.ProtoMarshaler).MarshalLogs(logs)
	}
	traces, err := new(ptrace.JSONUnmarshaler).UnmarshalTraces(text)
	if err != nil {
		return nil, err
	}
	return new(ptrace.ProtoMarshaler).MarshalTraces(traces)
}

// read finds a partial success, which is a 200 that counts the rejected events but does not name them.
// It goes by the body and not by its content type, which servers often get wrong.
func (otlp) read(a *answer) {
	if a.fate != taken {
		return
	}
	if gjson.ValidBytes(a.body) {
		a.rejected, a.message = partialSuccessInJSON(a.body)
	} else {
		a.rejected, a.message = partialSuccessInProtobuf(a.body)
	}
	if a.rejected > 0 {
		a.fate = refused
	}
}

func partialSuccessInJSON(body []byte) (rejected int64, message string) {
	first := func(in gjson.Result, keys ...string) gjson.Result {
		for _, key := range keys {
			if value := in.Get(key); value.Exists() {
				return value
			}
		}
		return gjson.Result{}
	}
	partial := first(gjson.ParseBytes(body), "partialSuccess", "partial_success")
	return first(partial, "rejectedLogRecords", "rejected_log_records", "rejectedSpans", "rejected_spans").Int(),
		first(partial, "errorMessage", "error_message").Str
}

// The answers for logs and for traces have the same field numbers.
func partialSuccessInProtobuf(body []byte) (rejected int64, message string) {
	response := plogotlp.NewExportResponse()
	if response.UnmarshalProto(body) != nil {
		return 0, ""
	}
	return response.PartialSuccess().RejectedLogRecords(), response.PartialSuccess().ErrorMessage()
}
