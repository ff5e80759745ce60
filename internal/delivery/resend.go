package delivery

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// Target is the SIEM that kept events are sent to again.
type Target struct {
	// URL is the exporter's endpoint.
	URL *url.URL
	// Token is sent as a bearer token, or in Splunk's own scheme.
	Token string
	// HECToken stands in for it with Splunk, and goes to no other SIEM.
	HECToken  string
	Header    http.Header
	Transport http.RoundTripper
}

// Outcome counts what became of a file's events.
type Outcome struct {
	Sent, Refused int
}

// Files returns the files of refused events in a directory, or else the path itself.
func Files(path string) ([]string, error) {
	info, err := os.Stat(path)
	if err != nil {
		return nil, err
	}
	if !info.IsDir() {
		return []string{path}, nil
	}
	entries, err := os.ReadDir(path)
	var files []string
	for _, entry := range entries {
		if strings.HasSuffix(entry.Name(), letterSuffix) {
			files = append(files, filepath.Join(path, entry.Name()))
		}
	}
	return files, err
}

// Resend sends a file's events, and leaves in it only those that the SIEM refuses again. If none is
// left, it removes the file. After an error the file is as it was.
func (t Target) Resend(ctx context.Context, path string) (Outcome, error) {
	letters, err := readLetters(path)
	if err != nil {
		return Outcome{}, err
	}
	var j job
	for len(letters) > 0 {
		// Someone may have joined the files of several exporters.
		first := letters[0]
		count := slices.IndexFunc(letters, func(l letter) bool { return !l.travelsWith(first) })
		if count < 0 {
			count = len(letters)
		}
		var part []event
		for _, l := range letters[:count] {
			part = append(part, l.event)
		}
		j.parts, letters = [][]event{part}, letters[count:]
		if j.attempt(ctx, t.routeOf(first)); len(j.parts) > 0 {
			return Outcome{}, j.delay.cause()
		}
	}
	outcome := Outcome{Sent: j.taken, Refused: len(j.letters)}
	if len(j.letters) == 0 {
		return outcome, os.Remove(path)
	}
	return outcome, writeLetters(path, j.letters)
}

func readLetters(path string) ([]letter, error) {
	text, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	var letters []letter
	for i, line := range bytes.Split(text, []byte("\n")) {
		if len(bytes.TrimSpace(line)) == 0 {
			continue
		}
		var l letter
		if err := json.Unmarshal(line, &l); err != nil {
			return nil, fmt.Errorf("line %d: %w", i+1, err)
		}
		// Without this check, a wrong path would send and then remove a file of someone else's OTLP.
		if l.Refusal.Time.IsZero() || l.standardPath() == "" {
			return nil, fmt.Errorf("line %d is not a refused event", i+1)
		}
		letters = append(letters, l)
	}
	if len(letters) == 0 {
		return nil, errors.New("it holds no event")
	}
	return letters, nil
}

func (l letter) travelsWith(other letter) bool {
	return l.standardPath() == other.standardPath() && l.Refusal.ContentType == other.Refusal.ContentType
}

// standardPath is what the event's exporter adds to its endpoint.
func (e event) standardPath() string {
	switch {
	case len(e.ResourceLogs) > 0:
		return pathLogs
	case len(e.ResourceSpans) > 0:
		return pathTraces
	case e.Action != nil && e.Document != nil:
		return pathBulk
	case e.HEC != nil:
		return pathHEC
	default:
		return ""
	}
}

func (t Target) routeOf(l letter) route {
	address, path := t.URL, l.standardPath()
	if address.Path != l.Refusal.Path && !strings.Contains(address.Path, path) {
		address = address.JoinPath(path)
		address.Path = "/" + strings.TrimPrefix(address.Path, "/")
	}
	request := &http.Request{Method: http.MethodPost, URL: address, Header: http.Header{}}
	request.Header.Set("Content-Type", contentJSON)
	if l.Refusal.ContentType == contentProtobuf {
		request.Header.Set("Content-Type", contentProtobuf)
	}
	r := route{next: t.Transport, model: request, protocol: otlp{json: l.Refusal.ContentType != contentProtobuf}}
	scheme, token := "Bearer ", t.Token
	switch path {
	case pathBulk:
		r.protocol = bulk{}
	case pathHEC:
		r.protocol, scheme, token = hec{}, hecScheme, cmp.Or(t.Token, t.HECToken)
	}
	if user := address.User; user != nil {
		password, _ := user.Password()
		request.SetBasicAuth(user.Username(), password)
	} else if token != "" {
		request.Header.Set("Authorization", scheme+token)
	}
	for name, values := range t.Header {
		request.Header[name] = values
	}
	return r
}
