package delivery

import (
	"bytes"
	"compress/gzip"
	"compress/zlib"
	"context"
	"fmt"
	"io"
	"net/http"
	"time"

	"github.com/klauspost/compress/zstd"
)

const (
	// requestTimeout gives up on a SIEM that hangs, whether or not the exporter has a timeout.
	requestTimeout = 30 * time.Second
	// maxAnswer leaves room for a bulk answer with an error for each of many thousand events.
	maxAnswer = 32 << 20
)

// route is the way to a SIEM: requests like the exporter's own, with other bodies.
type route struct {
	next     http.RoundTripper
	model    *http.Request
	protocol protocol
}

func (r route) encoding() string { return r.model.Header.Get("Content-Encoding") }

// send posts some of the events. It compresses with gzip, which every server takes, if the exporter compresses at all.
func (r route) send(ctx context.Context, events []event) answer {
	body, err := r.protocol.join(events)
	if err != nil {
		return answer{err: err}
	}
	if r.encoding() == "" {
		return r.post(ctx, body, "")
	}
	var packed bytes.Buffer
	zipper := gzip.NewWriter(&packed)
	_, _ = zipper.Write(body) // A buffer takes everything.
	_ = zipper.Close()
	return r.post(ctx, packed.Bytes(), "gzip")
}

func (r route) post(ctx context.Context, body []byte, encoding string) answer {
	ctx, cancel := context.WithTimeout(ctx, requestTimeout)
	defer cancel()
	request := r.model.Clone(ctx)
	request.GetBody = func() (io.ReadCloser, error) { return io.NopCloser(bytes.NewReader(body)), nil }
	request.Body, request.ContentLength = io.NopCloser(bytes.NewReader(body)), int64(len(body))
	if encoding != "" {
		request.Header.Set("Content-Encoding", encoding)
	}
	response, err := r.next.RoundTrip(request)
	if err != nil {
		return answer{err: err}
	}
	defer response.Body.Close()
	// An answer that breaks off may have been a partial success.
	text, err := io.ReadAll(io.LimitReader(response.Body, maxAnswer))
	if err != nil {
		return answer{err: err}
	}
	a := answer{fate: fateOf(response.StatusCode), status: response.StatusCode, header: response.Header, body: text}
	if a.fate == refused {
		a.message = string(text)
	}
	r.protocol.read(&a)
	return a
}

// unpack returns the events in the body that the exporter wrote.
func (r route) unpack(body []byte) ([]event, error) {
	reader, err := decompress(bytes.NewReader(body), r.encoding())
	if err != nil {
		return nil, err
	}
	defer reader.Close()
	plain, err := io.ReadAll(reader)
	if err != nil {
		return nil, err
	}
	return r.protocol.split(plain)
}

func decompress(body io.Reader, encoding string) (io.ReadCloser, error) {
	switch encoding {
	case "":
		return io.NopCloser(body), nil
	case "gzip":
		return gzip.NewReader(body)
	case "zlib", "deflate":
		return zlib.NewReader(body)
	case "zstd":
		reader, err := zstd.NewReader(body, zstd.WithDecoderConcurrency(1))
		if err != nil {
			return nil, err
		}
		return reader.IOReadCloser(), nil
	default:
		return nil, fmt.Errorf("compression: %q is not one of gzip, zstd, zlib, deflate, none", encoding)
	}
}
