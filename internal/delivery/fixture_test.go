package delivery

import (
	"bytes"
	"compress/gzip"
	"context"
	"fmt"
	"io"
	"net/http"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"go.opentelemetry.io/collector/pdata/plog"
	"go.opentelemetry.io/collector/pdata/ptrace"
)

// Each test event holds one name, which stands as plain text in every encoding.
var eventName = regexp.MustCompile(`<(ok|bad)\d+>|\\u003c(ok|bad)\d+\\u003e`)

func namesIn(text []byte) []string {
	var found []string
	for _, name := range eventName.FindAllString(string(text), -1) {
		found = append(found, strings.NewReplacer(`\u003c`, "<", `\u003e`, ">").Replace(name))
	}
	return found
}

// names returns count names, of which those at the given places are bad.
func names(count int, bad ...int) []string {
	all := make([]string, count)
	for i := range all {
		all[i] = fmt.Sprintf("<ok%03d>", i)
		if slices.Contains(bad, i) {
			all[i] = fmt.Sprintf("<bad%03d>", i)
		}
	}
	return all
}

func isBad(name string) bool { return strings.HasPrefix(name, "<bad") }

func good(names []string) []string { return slices.DeleteFunc(slices.Clone(names), isBad) }

func distinct(names []string) []string { return slices.Compact(slices.Sorted(slices.Values(names))) }

// wire is one kind of request that an exporter makes.
type wire struct {
	name, path, contentType string
	gzip                    bool
	body                    func(names []string) []byte
}

var (
	logsProto  = wire{"logs", pathLogs, contentProtobuf, true, logsBody(new(plog.ProtoMarshaler))}
	logsJSON   = wire{"logs in JSON", "/custom/path", contentJSON, false, logsBody(new(plog.JSONMarshaler))}
	spansProto = wire{"spans", pathTraces, contentProtobuf, false, spansBody}
	hecEvents  = wire{"HEC", pathHEC, contentJSON, true, linesOf(`{"event":{"user":"%s"}}`)}
	bulkEvents = wire{"bulk", pathBulk, contentJSON, false, linesOf(`{"create":{"_index":"guardrail"}}` + "\n" + `{"user":"%s"}` + "\n")}

	wires = []wire{logsProto, logsJSON, spansProto, hecEvents}
)

func logsBody(marshaler plog.Marshaler) func([]string) []byte {
	return func(names []string) []byte {
		logs := plog.NewLogs()
		for group := range slices.Chunk(names, 3) {
			resource := logs.ResourceLogs().AppendEmpty()
			resource.Resource().Attributes().PutStr("service.name", "shop")
			scope := resource.ScopeLogs().AppendEmpty()
			scope.Scope().SetName("connector")
			for _, name := range group {
				scope.LogRecords().AppendEmpty().Body().SetEmptyMap().PutStr("user", name)
			}
		}
		body, _ := marshaler.MarshalLogs(logs)
		return body
	}
}

func spansBody(names []string) []byte {
	traces := ptrace.NewTraces()
	spans := traces.ResourceSpans().AppendEmpty().ScopeSpans().AppendEmpty().Spans()
	for _, name := range names {
		span := spans.AppendEmpty()
		span.SetTraceID([16]byte{1})
		span.SetName(name)
	}
	body, _ := new(ptrace.ProtoMarshaler).MarshalTraces(traces)
	return body
}

func linesOf(format string) func([]string) []byte {
	return func(names []string) (body []byte) {
		for _, name := range names {
			body = fmt.Appendf(body, format, name)
		}
		return body
	}
}

// reply is a SIEM's answer, with the events that it stored.
type reply struct {
	status int
	header http.Header
	body   string
	stored []string
}

func accept(names []string) reply { return reply{status: http.StatusOK, stored: names} }

func always(status int) func([]string) reply {
	return func([]string) reply { return reply{status: status} }
}

func refuseBad(status int) func([]string) reply {
	return func(names []string) reply {
		if slices.ContainsFunc(names, isBad) {
			return reply{status: status, body: "no such field"}
		}
		return accept(names)
	}
}

// bench is a Transport in front of a SIEM that answers as told.
type bench struct {
	t *testing.T
	*Transport
	stop func()

	answer   func(names []string) reply
	requests []*http.Request
	stored   []string
	kept     int
	delays   []int
}

func newBench(t *testing.T, answer func([]string) reply) *bench {
	running, stop := context.WithCancel(t.Context())
	b := &bench{t: t, answer: answer, stop: stop}
	b.Transport = NewTransport(siemOf{b}, Settings{Directory: t.TempDir(), Observer: b, Stopping: running.Done()})
	return b
}

func (b *bench) Kept(_ context.Context, count, _ int, _ string) { b.kept += count }

func (b *bench) Delayed(_ context.Context, status int, _ error) { b.delays = append(b.delays, status) }

type siemOf struct{ *bench }

func (s siemOf) RoundTrip(request *http.Request) (*http.Response, error) {
	reader, err := decompress(request.Body, request.Header.Get("Content-Encoding"))
	require.NoError(s.t, err)
	body, err := io.ReadAll(reader)
	require.NoError(s.t, err)
	_, err = protocolOf(request).split(body)
	require.NoError(s.t, err, "the SIEM cannot read the request")
	r := s.answer(namesIn(body))
	s.requests, s.stored = append(s.requests, request), append(s.stored, r.stored...)
	if r.status == 0 {
		return nil, io.ErrUnexpectedEOF
	}
	return respond(request, r.status, r.header, []byte(r.body)), nil
}

// result is what the exporter sees.
type result struct {
	status int
	header http.Header
	body   string
	err    error
}

func (r result) ok() bool { return r.err == nil && r.status == http.StatusOK }

func (b *bench) export(w wire, names []string) result { return b.exportWithin(b.t.Context(), w, names) }

func (b *bench) exportWithin(ctx context.Context, w wire, names []string) result {
	body, header := w.body(names), http.Header{"Content-Type": {w.contentType}, "Authorization": {"Basic sesame"}}
	if w.gzip {
		var packed bytes.Buffer
		zipper := gzip.NewWriter(&packed)
		_, err := zipper.Write(body)
		require.NoError(b.t, err)
		require.NoError(b.t, zipper.Close())
		body, header["Content-Encoding"] = packed.Bytes(), []string{"gzip"}
	}
	request, err := http.NewRequestWithContext(ctx, http.MethodPost, "http://siem.invalid"+w.path+"?key=sesame", bytes.NewReader(body))
	require.NoError(b.t, err)
	request.Header = header
	response, err := b.RoundTrip(request)
	if err != nil {
		return result{err: err}
	}
	defer response.Body.Close()
	text, err := io.ReadAll(response.Body)
	return result{response.StatusCode, response.Header, string(text), err}
}

// keptText returns all files of refused events, joined.
func (b *bench) keptText() (all []byte) {
	files, err := Files(b.Directory)
	require.NoError(b.t, err)
	for _, file := range files {
		text, err := os.ReadFile(file)
		require.NoError(b.t, err)
		all = append(all, text...)
	}
	return all
}

func (b *bench) keptNames() []string { return slices.Sorted(slices.Values(namesIn(b.keptText()))) }
