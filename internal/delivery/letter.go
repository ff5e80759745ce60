package delivery

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"time"
)

const (
	letterSuffix = ".jsonl"
	maxMessage   = 1024
)

// letter is a line in a file of refused events.
type letter struct {
	Refusal refusal `json:"refusal"`
	event
}

// refusal has no host, query or header of the request, since any of them can hold a credential.
type refusal struct {
	Time        time.Time `json:"time"`
	Status      int       `json:"status"`
	Message     string    `json:"message,omitempty"`
	Path        string    `json:"path"`
	ContentType string    `json:"content_type"`
}

func newLetter(request *http.Request, e event, a answer) letter {
	return letter{event: e, Refusal: refusal{
		Time:        time.Now().UTC().Truncate(time.Second),
		Status:      a.status,
		Message:     strings.ToValidUTF8(a.message[:min(len(a.message), maxMessage)], ""),
		Path:        request.URL.Path,
		ContentType: request.Header.Get("Content-Type"),
	}}
}

// keep writes letters to a file of their own, so that no reader meets half a line or a second writer.
// The name is a hash of the events: a request that is tried again after a crash leaves no second copy.
func keep(directory string, letters []letter) (path string, err error) {
	events := make([]event, len(letters))
	for i, l := range letters {
		events[i] = l.event
	}
	text, err := jsonLines(events...)
	if err != nil {
		return "", err
	}
	if err := os.MkdirAll(directory, 0o700); err != nil {
		return "", err
	}
	sum := sha256.Sum256(text)
	path = filepath.Join(directory, fmt.Sprintf("%x%s", sum[:12], letterSuffix))
	return path, writeLetters(path, letters)
}

// writeLetters returns once the file is whole on disk, since the queue then deletes its own copy.
func writeLetters(path string, letters []letter) error {
	text, err := jsonLines(letters...)
	if err != nil {
		return err
	}
	draft, err := os.CreateTemp(filepath.Dir(path), ".draft-")
	if err != nil {
		return err
	}
	defer os.Remove(draft.Name())
	_, err = draft.Write(text)
	if err := errors.Join(err, draft.Sync(), draft.Close()); err != nil {
		return err
	}
	if err := os.Rename(draft.Name(), path); err != nil {
		return err
	}
	return syncDirectory(filepath.Dir(path))
}

func syncDirectory(path string) error {
	if runtime.GOOS == "windows" {
		return nil // It has no such call.
	}
	directory, err := os.Open(path)
	if err != nil {
		return err
	}
	return errors.Join(directory.Sync(), directory.Close())
}

// CheckDirectory makes the directory for refused events, and fails if no file can be written there.
func CheckDirectory(directory string) error {
	if err := os.MkdirAll(directory, 0o700); err != nil {
		return err
	}
	draft, err := os.CreateTemp(directory, ".draft-")
	if err != nil {
		return err
	}
	return errors.Join(draft.Close(), os.Remove(draft.Name()))
}
