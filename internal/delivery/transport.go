package delivery

import (
	"bytes"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"net/http"
	"strconv"
	"sync"
	"sync/atomic"
)

// maxJobs bounds the requests whose progress is remembered. One that is forgotten starts over.
const maxJobs = 128

// Observer is told what the exporter cannot know.
type Observer interface {
	// Kept reports events that were refused for good, and the file that now holds them.
	Kept(ctx context.Context, count, status int, path string)
	// Delayed reports an attempt that left events to send. The status is 0 if no answer came.
	Delayed(ctx context.Context, status int, cause error)
}

// Settings are what the transports of one extension share.
type Settings struct {
	// Directory takes the refused events.
	Directory string
	Observer  Observer
	// Stopping is closed before the exporters are shut down.
	Stopping <-chan struct{}
}

// Transport answers an exporter with success only when each event of its request is with the
// SIEM or in a file. Anything else comes back as an error that the exporter tries again.
type Transport struct {
	Settings
	next http.RoundTripper

	// gaveBack is set once a bulk request has been returned to the queue.
	gaveBack atomic.Bool

	mu   sync.Mutex
	jobs map[[sha256.Size]byte]*job
}

// NewTransport wraps the transport of one exporter.
func NewTransport(next http.RoundTripper, settings Settings) *Transport {
	return &Transport{Settings: settings, next: next, jobs: map[[sha256.Size]byte]*job{}}
}

// RoundTrip implements http.RoundTripper.
func (t *Transport) RoundTrip(request *http.Request) (*http.Response, error) {
	if request.Method != http.MethodPost || request.Body == nil {
		return t.next.RoundTrip(request)
	}
	body, err := io.ReadAll(request.Body)
	if err := errors.Join(err, request.Body.Close()); err != nil {
		return nil, err
	}
	r := route{next: t.next, model: request, protocol: protocolOf(request)}
	if r.protocol == (bulk{}) {
		return t.hold(r, body)
	}
	return t.tryOnce(r, body)
}

// tryOnce leaves the pauses to the exporter, which comes back with the same body.
func (t *Transport) tryOnce(r route, body []byte) (*http.Response, error) {
	ctx, key := r.model.Context(), sha256.Sum256(body)
	j := t.recall(key)
	if j == nil {
		// Nearly always the SIEM takes the request as it is, and nothing is decoded.
		a := r.post(ctx, body, r.encoding())
		if a.fate == taken {
			return respond(r.model, a.status, a.header, a.body), nil
		}
		if a.fate == delayed && !a.mayBlameOneEvent() {
			return t.putOff(r, a)
		}
		events, err := r.unpack(body)
		if err != nil {
			return t.putOff(r, answer{status: a.status, err: fmt.Errorf("%w, and the events cannot be told apart: %w", a.cause(), err)})
		}
		j = &job{}
		if left := j.settle(r, events, a); len(left) > 0 {
			j.parts = regroup(left, a)
			t.remember(key, j)
			return t.putOff(r, a)
		}
	}
	if t.attempt(ctx, r, j); !j.done() {
		delay := j.delay
		t.remember(key, j)
		return t.putOff(r, delay)
	}
	return respond(r.model, http.StatusOK, http.Header{}, nil), nil
}

func (t *Transport) attempt(ctx context.Context, r route, j *job) {
	j.attempt(ctx, r)
	t.keepLetters(ctx, j)
}

func (t *Transport) keepLetters(ctx context.Context, j *job) {
	if len(j.letters) == 0 {
		return
	}
	path, err := keep(t.Directory, j.letters)
	if err != nil {
		j.delay = answer{status: j.letters[0].Refusal.Status, err: fmt.Errorf("refused events cannot be kept: %w", err)}
		return
	}
	t.Observer.Kept(ctx, len(j.letters), j.letters[0].Refusal.Status, path)
	j.letters = nil
}

// putOff makes the exporter try again. Exporters do so after any error, but heed a pause only in a 503.
func (t *Transport) putOff(r route, a answer) (*http.Response, error) {
	if a.repeatsElsewhere() {
		return respond(r.model, a.status, a.header, nil), nil
	}
	t.Observer.Delayed(r.model.Context(), a.status, a.cause())
	if seconds := int(a.pause().Seconds()); seconds > 0 {
		return respond(r.model, http.StatusServiceUnavailable, http.Header{"Retry-After": {strconv.Itoa(seconds)}}, nil), nil
	}
	return nil, a.cause()
}

func (t *Transport) recall(key [sha256.Size]byte) *job {
	t.mu.Lock()
	defer t.mu.Unlock()
	j := t.jobs[key]
	delete(t.jobs, key)
	return j
}

func (t *Transport) remember(key [sha256.Size]byte, j *job) {
	t.mu.Lock()
	defer t.mu.Unlock()
	for other := range t.jobs {
		if len(t.jobs) < maxJobs {
			break
		}
		delete(t.jobs, other)
	}
	t.jobs[key] = j
}

func respond(request *http.Request, status int, header http.Header, body []byte) *http.Response {
	return &http.Response{
		Status: fmt.Sprintf("%d %s", status, http.StatusText(status)), StatusCode: status,
		Proto: "HTTP/1.1", ProtoMajor: 1, ProtoMinor: 1, Request: request, Header: header,
		Body: io.NopCloser(bytes.NewReader(body)), ContentLength: int64(len(body)),
	}
}
