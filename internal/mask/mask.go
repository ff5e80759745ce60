// Package mask rewrites values: it replaces what the scanner finds, hides parts of messages, and truncates.
package mask

import (
	"crypto/hmac"
	"crypto/sha256"

	"github.com/otel-guardrail/guardrailprocessor/internal/config"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan"
)

// Action is what happens to a value as a whole.
type Action uint8

// The actions. Replace leaves the key, with scan.Hidden as its value.
const (
	Scrub Action = iota
	Keep
	Replace
	Drop
)

// Treatment says what happens to the values of one key. A Walker notes in it
// what it has seen, so it belongs to one goroutine.
type Treatment struct {
	Action Action
	Mode   scan.Mode
	// Content has map keys and numbers scanned too.
	Content bool
	// Hide is applied before the action, and MaxBytes, unless it is 0, after it.
	Hide     Parts
	MaxBytes int

	// clean holds short values that needed no change, since most keys repeat a few.
	clean [8]string
}

// remembered returns the one place in which a value can be noted as clean.
func (t *Treatment) remembered(text string) *string {
	return &t.clean[uint(len(text)+int(text[len(text)/2]))%uint(len(t.clean))]
}

func (t *Treatment) knowsClean(text string) bool { return text == "" || *t.remembered(text) == text }

// Masker holds compiled settings, and is safe to share.
type Masker struct {
	detectors *scan.Detectors
	// markers holds each kind's replacement, up to the closing bracket or the digest.
	markers []string
	hmacKey []byte
}

// New compiles valid settings.
func New(settings *config.Masking) (*Masker, error) {
	detectors, err := scan.Compile(settings.ScanOptions())
	if err != nil {
		return nil, err
	}
	m := &Masker{detectors: detectors}
	for _, name := range detectors.Names() {
		marker := scan.RedactedMarker
		if settings.Replacement != config.ReplacePlain {
			marker += ":" + name
		}
		m.markers = append(m.markers, marker)
	}
	if settings.Replacement == config.ReplaceHMAC {
		m.hmacKey = []byte(settings.HMACKey)
	}
	return m, nil
}

// Names returns the name of each kind of finding. The caller must not change it.
func (m *Masker) Names() []string { return m.detectors.Names() }

// NewWalker returns a walker for one goroutine.
func (m *Masker) NewWalker() *Walker {
	w := &Walker{masker: m, scanner: m.detectors.NewScanner(), Found: Tally{Counts: make([]int64, len(m.markers))}}
	if m.hmacKey != nil {
		w.digest = hmac.New(sha256.New, m.hmacKey)
	}
	return w
}

// Tally counts the findings that a Walker has replaced.
type Tally struct {
	// Counts is indexed by kind, and Kinds lists those that are not 0.
	Counts []int64
	Kinds  []scan.Kind
}

func (t *Tally) add(kind scan.Kind) {
	if t.Counts[kind]++; t.Counts[kind] == 1 {
		t.Kinds = append(t.Kinds, kind)
	}
}

// Reset starts a new count.
func (t *Tally) Reset() {
	for _, kind := range t.Kinds {
		t.Counts[kind] = 0
	}
	t.Kinds = t.Kinds[:0]
}
