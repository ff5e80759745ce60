package display

import (
	"fmt"
	"regexp"
	"strings"
	"unicode/utf8"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan"
)

// Lengths are in bytes.
const (
	// longestWhole is the longest value that is never abridged.
	longestWhole = 120
	// surroundings is how much is shown on each side of a marker.
	surroundings = 24
	// mostMarkers is how many markers of one value are shown.
	mostMarkers = 6
	ellipsis    = "⋯"
)

var markerPattern = regexp.MustCompile(regexp.QuoteMeta(scan.RedactedMarker) + `(?::\*?[a-zA-Z0-9_]{1,64}){0,2}\]|` +
	regexp.QuoteMeta(scan.Hidden) + `|` + regexp.QuoteMeta(scan.TruncatedMarker) + `\d{1,10}\]`)

// Extent is text[Start:End].
type Extent struct{ Start, End int }

// MarkersIn finds what the processor wrote in place of text.
func MarkersIn(text string) []Extent {
	var markers []Extent
	// The pattern has no literal prefix, so it is slow on the long stretches between markers.
	const longestMarker = 160
	for at := 0; ; at++ {
		skipped := strings.IndexAny(text[at:], "[_")
		if skipped < 0 {
			return markers
		}
		at += skipped
		start := at
		if strings.HasSuffix(text[:at], "…") && strings.HasPrefix(text[at-len("…"):], scan.TruncatedMarker) {
			start -= len("…")
		} else if !strings.HasPrefix(text[at:], scan.RedactedMarker) && !strings.HasPrefix(text[at:], scan.Hidden) {
			continue
		}
		if match := markerPattern.FindStringIndex(text[start:min(len(text), start+longestMarker)]); match != nil && match[0] == 0 {
			markers = append(markers, Extent{start, start + match[1]})
			at = start + match[1] - 1
		}
	}
}

// ReplacedIn finds the parts of raw that markers took the place of, going by the
// text between the markers. It is a guess, good for choosing what to show.
func ReplacedIn(raw, masked string) []Extent {
	markers := MarkersIn(masked)
	var replaced []Extent
	rawAt, maskedAt := 0, 0
	for i, marker := range markers {
		start := rawAt + commonPrefix(raw[rawAt:], masked[maskedAt:marker.Start])
		following := masked[marker.End:]
		if i+1 < len(markers) {
			following = masked[marker.End:markers[i+1].Start]
		}
		length := strings.Index(raw[start:], following)
		if length < 0 || marker.End == len(masked) {
			return append(replaced, Extent{runeStart(raw, start), len(raw)})
		}
		replaced = append(replaced, Extent{runeStart(raw, start), runeStart(raw, start+length)})
		rawAt, maskedAt = start+length, marker.End
	}
	return replaced
}

func commonPrefix(a, b string) int {
	n := 0
	for n < len(a) && n < len(b) && a[n] == b[n] {
		n++
	}
	return n
}

// runeStart moves an offset into the text, and back to the start of its character.
func runeStart(text string, at int) int {
	at = max(0, min(at, len(text)))
	for floor := max(0, at-utf8.UTFMax+1); at > floor && at < len(text) && !utf8.RuneStart(text[at]); {
		at--
	}
	return at
}

// Abridger makes text from telemetry fit to print.
type Abridger struct {
	Palette
	Full bool
}

// Masked highlights the markers in a processed value.
func (a Abridger) Masked(text string) string {
	return a.Around(text, MarkersIn(text), Cyan)
}

// Piece is a part of an abridged text.
type Piece struct {
	// Text is printable.
	Text string
	// IsMarked is set on a marked part, and IsGap on what stands for text that was left out.
	IsMarked, IsGap bool
}

// Abridge keeps the marked parts of a long text with their surroundings, or else its start.
func Abridge(text string, marks []Extent, full bool) []Piece {
	var pieces []Piece
	whole := full || len(text) <= longestWhole
	add := func(part string, head, tail int, isMarked bool) {
		// Leaving out a few bytes would save nothing.
		if whole || len(part) <= head+tail+surroundings/2 {
			pieces = append(pieces, Piece{Text: Printable(part), IsMarked: isMarked})
			return
		}
		pieces = append(pieces, Piece{Text: Printable(part[:runeStart(part, head)]), IsMarked: isMarked}, Piece{Text: ellipsis, IsGap: true},
			Piece{Text: Printable(part[runeStart(part, len(part)-tail):]), IsMarked: isMarked})
	}
	if len(marks) == 0 {
		add(text, longestWhole, 0, false)
		return pieces
	}
	at, head := 0, 0
	for i, mark := range marks {
		if i == mostMarkers && !whole {
			add(text[at:mark.Start], head, 0, false)
			return append(pieces, Piece{Text: fmt.Sprintf(" (and %d more)", len(marks)-i), IsGap: true})
		}
		add(text[at:mark.Start], head, surroundings, false)
		add(text[mark.Start:mark.End], longestWhole, 0, true)
		at, head = mark.End, surroundings
	}
	add(text[at:], head, 0, false)
	return pieces
}

// Around paints an abridged text.
func (a Abridger) Around(text string, marks []Extent, highlight Style) string {
	var shown strings.Builder
	for _, piece := range Abridge(text, marks, a.Full) {
		switch {
		case piece.IsMarked:
			piece.Text = a.Paint(highlight, piece.Text)
		case piece.IsGap:
			piece.Text = a.Paint(Faint, piece.Text)
		}
		shown.WriteString(piece.Text)
	}
	return shown.String()
}

// WithoutMarkers puts the replacement in the place of each marker.
func WithoutMarkers(text, replacement string) string {
	return markerPattern.ReplaceAllLiteralString(text, replacement)
}
