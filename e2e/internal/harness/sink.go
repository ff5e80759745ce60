package harness

import (
	"compress/gzip"
	"io"
	"net/http"
	"net/http/httptest"
	"slices"
	"sync"

	"go.opentelemetry.io/collector/pdata/plog"
	"go.opentelemetry.io/collector/pdata/ptrace"
)

// Sink is an OTLP/HTTP server, in protobuf, that stands for a trace backend or a SIEM.
type Sink struct {
	// URL is the endpoint to give an otlp_http exporter.
	URL string

	server *httptest.Server

	mu      sync.Mutex
	failure int
	screen  func(*http.Request, []byte) int
	refused int
	traces  []ptrace.Traces
	logs    []plog.Logs
}

// OpenSink starts a sink on loopback. The caller closes it.
func OpenSink() *Sink {
	s := &Sink{}
	mux := http.NewServeMux()
	mux.Handle("POST /v1/traces", receive(s, &s.traces, new(ptrace.ProtoUnmarshaler).UnmarshalTraces))
	mux.Handle("POST /v1/logs", receive(s, &s.logs, new(plog.ProtoUnmarshaler).UnmarshalLogs))
	s.server = httptest.NewServer(mux)
	s.URL = s.server.URL
	return s
}

func (s *Sink) Close() { s.server.Close() }

// Fail makes the sink answer every request with an HTTP status, and keep nothing, until Recover.
func (s *Sink) Fail(status int) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.failure = status
}

func (s *Sink) Recover() { s.Fail(0) }

// Screen fails each request for which status, given the plain body, returns other than 0. Nil ends that.
func (s *Sink) Screen(status func(r *http.Request, body []byte) int) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.screen = status
}

// Handler lets a test serve the sink in another way, such as over TLS.
func (s *Sink) Handler() http.Handler { return s.server.Config.Handler }

// Refused returns how many requests the sink has failed.
func (s *Sink) Refused() int {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.refused
}

// Traces returns the requests accepted so far, in order. They must not be changed.
func (s *Sink) Traces() []ptrace.Traces {
	s.mu.Lock()
	defer s.mu.Unlock()
	return slices.Clone(s.traces)
}

// Logs is Traces for logs.
func (s *Sink) Logs() []plog.Logs {
	s.mu.Lock()
	defer s.mu.Unlock()
	return slices.Clone(s.logs)
}

func (s *Sink) Spans() []ptrace.Span { return Spans(s.Traces()...) }

func (s *Sink) Records() []plog.LogRecord { return Records(s.Logs()...) }

// Reset forgets what was accepted.
func (s *Sink) Reset() {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.traces, s.logs = nil, nil
}

func receive[T ptrace.Traces | plog.Logs](s *Sink, kept *[]T, decode func([]byte) (T, error)) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		var batch T
		body, err := ReadBody(r)
		if err == nil {
			batch, err = decode(body)
		}
		if err != nil {
			http.Error(w, err.Error(), http.StatusBadRequest)
			return
		}
		s.mu.Lock()
		defer s.mu.Unlock()
		failure := s.failure
		if failure == 0 && s.screen != nil {
			failure = s.screen(r, body)
		}
		if failure != 0 {
			s.refused++
			w.WriteHeader(failure)
			return
		}
		*kept = append(*kept, batch)
		w.Header().Set("Content-Type", string(Protobuf))
	}
}

// ReadBody returns a request's body, unzipped.
func ReadBody(r *http.Request) ([]byte, error) {
	if r.Header.Get("Content-Encoding") != "gzip" {
		return io.ReadAll(r.Body)
	}
	unzipped, err := gzip.NewReader(r.Body)
	if err != nil {
		return nil, err
	}
	return io.ReadAll(unzipped)
}
