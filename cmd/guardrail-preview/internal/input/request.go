package input

import (
	"bytes"
	"encoding/json"

	"github.com/tidwall/gjson"
	"go.opentelemetry.io/collector/pdata/plog"
	"go.opentelemetry.io/collector/pdata/pmetric"
	"go.opentelemetry.io/collector/pdata/ptrace"
)

type signalType int

const (
	noSignal signalType = iota
	tracesSignal
	logsSignal
	metricsSignal
	profilesSignal
)

func signalOf(key string) signalType {
	switch key {
	case "resourceSpans", "resource_spans":
		return tracesSignal
	case "resourceLogs", "resource_logs":
		return logsSignal
	case "resourceMetrics", "resource_metrics":
		return metricsSignal
	case "resourceProfiles", "resource_profiles":
		return profilesSignal
	}
	return noSignal
}

// Request is one export request. A signal that it does not hold is empty.
type Request struct {
	Traces  ptrace.Traces
	Logs    plog.Logs
	Metrics pmetric.Metrics
	// Notes tell of what was passed over.
	Notes []*Fault
}

func NewRequest() Request {
	return Request{Traces: ptrace.NewTraces(), Logs: plog.NewLogs(), Metrics: pmetric.NewMetrics()}
}

func (r Request) Clone() Request {
	clone := NewRequest()
	r.Traces.CopyTo(clone.Traces)
	r.Logs.CopyTo(clone.Logs)
	r.Metrics.CopyTo(clone.Metrics)
	return clone
}

func ParseRequest(doc Document) (Request, *Fault) {
	r := NewRequest()
	// pdata overlooks some syntax errors, and does not bound its recursion.
	if !json.Valid(doc.text) {
		return r, syntaxFault(doc)
	}
	root := gjson.ParseBytes(doc.text)
	signals := map[signalType]bool{}
	for key := range root.ForEach {
		signals[signalOf(key.Str)] = true
	}
	if root.IsArray() || len(signals) == 1 && signals[noSignal] {
		return r, doc.fault(foreignFormat(root))
	}
	if signals[profilesSignal] {
		r.Notes = append(r.Notes, doc.fault("skipping profiles, which the processor does not take"))
	}
	// pdata's errors quote the input, so none of them is passed on.
	if r.unmarshal(doc.text, signals, true) != nil {
		if r.unmarshal(doc.text, signals, false) != nil {
			return r, fieldFault(doc)
		}
		if bytes.Contains(doc.text, []byte(`"instrumentationLibrary`)) && r.Traces.SpanCount()+r.Logs.LogRecordCount()+r.Metrics.MetricCount() == 0 {
			return r, doc.fault("OTLP from before version 0.15; rename instrumentationLibrarySpans to scopeSpans, and instrumentationLibraryLogs to scopeLogs")
		}
		if len(signals) == 1 || signals[noSignal] {
			r.Notes = append(r.Notes, doc.fault("ignoring fields that OTLP does not define, as a collector does; check their spelling and case"))
		}
	}
	// A collector takes such bytes too, and its file exporter writes them as they are.
	if at := firstInvalidByte(doc.text); at >= 0 {
		r.Notes = append(r.Notes, doc.faultAt(at, "bytes that are not UTF-8; if the file was saved in a Windows code page, save it as UTF-8"))
	}
	return r, nil
}

func (r *Request) unmarshal(text []byte, signals map[signalType]bool, strict bool) (err error) {
	if signals[tracesSignal] {
		r.Traces, err = (&ptrace.JSONUnmarshaler{DisallowUnknownFields: strict}).UnmarshalTraces(text)
	}
	if signals[logsSignal] && err == nil {
		r.Logs, err = (&plog.JSONUnmarshaler{DisallowUnknownFields: strict}).UnmarshalLogs(text)
	}
	if signals[metricsSignal] && err == nil {
		r.Metrics, err = (&pmetric.JSONUnmarshaler{DisallowUnknownFields: strict}).UnmarshalMetrics(text)
	}
	return err
}

// foreignFormat names the JSON that people mistake for OTLP's.
func foreignFormat(root gjson.Result) string {
	has := func(path string) bool { return root.Get(path).Exists() }
	switch {
	case has("data.0.traceID"), has("spans.0.traceID"):
		return "Jaeger's JSON, not OTLP; Jaeger's /api/v3/traces gives OTLP under the key result"
	case has("result.resourceSpans"):
		return "OTLP wrapped by Jaeger's API; unwrap it with jq -c .result"
	case has("trace.resourceSpans"):
		return "OTLP wrapped by Tempo's API; unwrap it with jq -c .trace"
	case has("batches"):
		return "Tempo's JSON, not an OTLP request; that has resourceSpans for batches, and ids in hex"
	case has("0.resourceSpans"), has("0.resourceLogs"), has("0.resourceMetrics"):
		return "a JSON array of requests; split it with jq -c '.[]'"
	case has("0.traceId"), has("0.0.traceId"):
		return "Zipkin's JSON or a bare list of spans, not an OTLP request"
	case has("context.trace_id"), has("SpanContext"):
		return "the output of an SDK's console exporter, not OTLP; use the collector's file exporter"
	}
	return "not an OTLP request: it has neither resourceSpans nor resourceLogs nor resourceMetrics"
}
