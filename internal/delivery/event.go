// Package delivery sees an exporter's HTTP requests through to a SIEM. It sorts the answers into those
// that can pass and those that are final, finds the events that a final one is about, and keeps them in files.
package delivery

import (
	"bytes"
	"encoding/json"
	"errors"
	"net/http"
	"strings"
)

const (
	contentJSON     = "application/json"
	contentProtobuf = "application/x-protobuf"
)

// event is one event of a request, in the fields of its protocol. The OTLP fields
// have OTLP/JSON's names, so a kept line is also a request that any OTLP receiver takes.
type event struct {
	ResourceLogs  []json.RawMessage `json:"resourceLogs,omitempty"`
	ResourceSpans []json.RawMessage `json:"resourceSpans,omitempty"`

	Action   json.RawMessage `json:"bulk_action,omitempty"`
	Document json.RawMessage `json:"bulk_document,omitempty"`

	HEC json.RawMessage `json:"hec,omitempty"`
}

// protocol is one way to put events into a request, and to read the answer to it.
type protocol interface {
	split(body []byte) ([]event, error)
	join(events []event) ([]byte, error)
	// read corrects what the status alone says of an answer.
	read(a *answer)
}

const (
	pathLogs   = "/v1/logs"
	pathTraces = "/v1/traces"
	pathBulk   = "/_bulk"
	pathHEC    = "/services/collector"
)

var errNoEvents = errors.New("the request holds no log record or span")

func protocolOf(request *http.Request) protocol {
	switch path := request.URL.Path; {
	case strings.HasSuffix(path, pathBulk):
		return bulk{}
	case strings.Contains(path, pathHEC), strings.HasPrefix(request.Header.Get("Authorization"), hecScheme):
		return hec{}
	default:
		return otlp{json: request.Header.Get("Content-Type") == contentJSON}
	}
}

// jsonValues returns the JSON values that stand one after another in body.
func jsonValues(body []byte) ([]json.RawMessage, error) {
	var values []json.RawMessage
	for decoder := json.NewDecoder(bytes.NewReader(body)); decoder.More(); {
		var value json.RawMessage
		if err := decoder.Decode(&value); err != nil {
			return nil, err
		}
		values = append(values, value)
	}
	if len(values) == 0 {
		return nil, errNoEvents
	}
	return values, nil
}

// jsonLines writes each value on a line. It leaves < and > as they are, so that a file can be searched.
func jsonLines[T any](values ...T) ([]byte, error) {
	var lines bytes.Buffer
	encoder := json.NewEncoder(&lines)
	encoder.SetEscapeHTML(false)
	for _, value := range values {
		if err := encoder.Encode(value); err != nil {
			return nil, err
		}
	}
	return lines.Bytes(), nil
}
