package harness

import (
	"bytes"
	"context"
	"io"
	"net/http"
)

// Signal is the last element of an OTLP/HTTP path.
type Signal string

const (
	Traces Signal = "traces"
	Logs   Signal = "logs"
)

// Encoding is the content type of an OTLP/HTTP body.
type Encoding string

const (
	JSON     Encoding = "application/json"
	Protobuf Encoding = "application/x-protobuf"
)

// Response is what a client sees.
type Response struct {
	Status int
	Body   string
}

// Kept-alive connections would outlive a killed collector and fail the next request.
var client = &http.Client{Timeout: Patience, Transport: &http.Transport{DisableKeepAlives: true}}

// Post sends one OTLP/HTTP request to the address in HTTPEndpoint. A refusal is a Response, not an error.
func (c *Collector) Post(ctx context.Context, signal Signal, encoding Encoding, body []byte) (Response, error) {
	return Call(ctx, http.MethodPost, "http://"+c.Env(HTTPEndpoint)+"/v1/"+string(signal), encoding, body)
}

// Get fetches a page from one of a collector's listeners.
func Get(ctx context.Context, url string) (Response, error) {
	return Call(ctx, http.MethodGet, url, JSON, nil)
}

// Call makes one request to a server that the test started.
func Call(ctx context.Context, method, url string, encoding Encoding, body []byte) (Response, error) {
	request, err := http.NewRequestWithContext(ctx, method, url, bytes.NewReader(body))
	if err != nil {
		return Response{}, err
	}
	request.Header.Set("Content-Type", string(encoding))
	return do(client, request)
}

func do(client *http.Client, request *http.Request) (Response, error) {
	response, err := client.Do(request)
	if err != nil {
		return Response{}, err
	}
	defer response.Body.Close()
	body, err := io.ReadAll(response.Body)
	return Response{Status: response.StatusCode, Body: string(body)}, err
}
