package emitter

import (
	"maps"
	"slices"
	"strings"

	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.opentelemetry.io/collector/pdata/plog"
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
)

var index = dialect.NewIndex(All)

// kv holds attributes in the form that pdata's FromRaw takes.
type kv = map[string]any

type list = []any

// fixture is a span or a log record, built in one line.
type fixture struct {
	scope, name string
	isLog       bool
	attrs       []kv
	status      ptrace.StatusCode
	message     string
	events      []fixture
	body        string
	// parent is the span above this one, in the same batch.
	parent *fixture
}

func span(name string, attrs ...kv) fixture   { return fixture{name: name, attrs: attrs} }
func record(name string, attrs ...kv) fixture { return fixture{name: name, attrs: attrs, isLog: true} }

func (f fixture) in(scope string) fixture {
	f.scope = scope
	return f
}

func (f fixture) saying(body string) fixture {
	f.body = body
	return f
}

func (f fixture) below(parent fixture) fixture {
	f.parent = &parent
	return f
}

func (f fixture) ok() fixture {
	f.status = ptrace.StatusCodeOk
	return f
}

func (f fixture) failed(message string) fixture {
	f.status, f.message = ptrace.StatusCodeError, message
	return f
}

func (f fixture) threw(message string) fixture {
	return f.failed(message).event("exception", kv{"exception.message": message})
}

func (f fixture) event(name string, attrs ...kv) fixture {
	f.events = append(slices.Clip(f.events), span(name, attrs...))
	return f
}

// under puts a prefix before each key.
func under(prefix string, attrs kv) kv {
	prefixed := kv{}
	for key, v := range attrs {
		prefixed[prefix+key] = v
	}
	return prefixed
}

func (f fixture) fill(attrs pcommon.Map) {
	for _, group := range f.attrs {
		for _, key := range slices.Sorted(maps.Keys(group)) {
			if err := attrs.PutEmpty(key).FromRaw(group[key]); err != nil {
				panic(err)
			}
		}
	}
}

func (f fixture) span() ptrace.Span {
	s := ptrace.NewSpan()
	s.SetName(f.name)
	s.Status().SetCode(f.status)
	s.Status().SetMessage(f.message)
	f.fill(s.Attributes())
	for _, e := range f.events {
		event := s.Events().AppendEmpty()
		event.SetName(e.name)
		e.fill(event.Attributes())
	}
	return s
}

func (f fixture) inBatch() (ptrace.Span, *dialect.Batch) {
	batch := &dialect.Batch{Traces: ptrace.NewTraces()}
	spans := batch.Traces.ResourceSpans().AppendEmpty().ScopeSpans().AppendEmpty().Spans()
	for id, next := byte(1), &f; next != nil; id, next = id+1, next.parent {
		s := spans.AppendEmpty()
		next.span().CopyTo(s)
		s.SetTraceID(pcommon.TraceID{1})
		s.SetSpanID(pcommon.SpanID{id})
		s.SetParentSpanID(pcommon.SpanID{id + 1})
	}
	return spans.At(0), batch
}

// reader builds the fixture once, and returns a function that reads it as the processor does.
func (f fixture) reader() func() dialect.Reading {
	if !f.isLog {
		s, batch := f.inBatch()
		return func() dialect.Reading { return index.ReadSpan(index.OnSpan(f.scope, s), f.scope, s, batch) }
	}
	r := plog.NewLogRecord()
	r.SetEventName(f.name)
	r.Body().SetStr(f.body)
	f.fill(r.Attributes())
	return func() dialect.Reading {
		event := index.EventName(r)
		return index.ReadLog(index.OnRecord(f.scope, event, r), f.scope, event, r)
	}
}

func (f fixture) read() dialect.Reading { return f.reader()() }

// brief spells a reading as "decision stage category severity", with - for a gap, then its flags.
func brief(r dialect.Reading) string {
	parts := []string{"none"}
	if r.Decision != "" {
		parts = []string{string(r.Decision), string(r.Stage), string(r.Category), string(r.Severity)}
		for i, part := range parts {
			if part == "" {
				parts[i] = "-"
			}
		}
	}
	if r.DryRun {
		parts = append(parts, "dry_run")
	}
	if r.KeepsStatus {
		parts = append(parts, "keeps_status")
	}
	if r.EvidenceInErrors {
		parts = append(parts, "quotes")
	}
	if r.UnknownIn != "" {
		parts = append(parts, "unknown")
	}
	return strings.Join(parts, " ")
}
