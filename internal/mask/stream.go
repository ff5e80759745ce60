package mask

import (
	"slices"
	"strings"

	"go.opentelemetry.io/collector/pdata/pcommon"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan"
)

// Streams gathers the texts that a span holds in pieces, so that a value cut in two by the model's tokens is still found.
type Streams struct {
	chunks []chunk
}

// chunk is one value that may hold a piece of each of several streams.
type chunk struct {
	stream string
	value  pcommon.Value
}

// Add appends a chunk: a piece of text, or an object or JSON with pieces in it. Chunks of one stream have the same name.
func (s *Streams) Add(stream string, value pcommon.Value) {
	if (valueNode{value}).shape() != scalarShape {
		s.chunks = append(s.chunks, chunk{stream, value})
	}
}

// Streams masks, in each piece, what a search of the joined pieces finds. It comes before the values' own masking,
// which would mask the start of a key and leave its end unrecognisable.
func (w *Walker) Streams(streams *Streams, t *Treatment) {
	if len(streams.chunks) < 2 {
		return
	}
	defer func() {
		if recover() != nil {
			w.fail()
			for _, c := range streams.chunks {
				c.value.SetStr(scan.Hidden)
			}
		}
	}()
	w.begin(t)
	w.scrubStreams(streams, t.Mode)
}

func (w *Walker) scrubListedStream(items pcommon.Slice, mode scan.Mode) {
	var streams Streams
	for _, item := range items.All() {
		streams.Add("", item)
	}
	w.scrubStreams(&streams, mode)
}

func (w *Walker) scrubStreams(streams *Streams, mode scan.Mode) {
	sorted := pieces{byPlace: map[piecePlace]int{}}
	documents := make([]document, len(streams.chunks))
	for i, c := range streams.chunks {
		var root node = valueNode{c.value}
		if text := c.value.Str(); isJSON(text) || isJSONString(text) {
			documents[i].source = text
			root = documents[i].root()
		}
		sorted.gather(root, piecePlace{path: c.stream}, true, 0)
	}
	sorted.joinNumbered()
	mode.Field = scan.Field{}
	for _, stream := range sorted.streams {
		if len(stream) > 1 {
			w.scrubJoined(stream, mode)
		}
	}
	for i := range documents {
		if len(documents[i].edits) > 0 {
			streams.chunks[i].value.SetStr(documents[i].String())
		}
	}
}

// joined is the text of a stream, and where each piece ends in it.
type joined struct {
	text string
	ends []int
}

func join(stream []node) joined {
	var text strings.Builder
	ends := make([]int, len(stream))
	for i, piece := range stream {
		text.WriteString(piece.text())
		ends[i] = text.Len()
	}
	return joined{text.String(), ends}
}

// pieceAt returns the piece that holds a byte of the text.
func (j joined) pieceAt(position int) int {
	piece, _ := slices.BinarySearch(j.ends, position+1)
	return piece
}

func (j joined) start(piece int) int {
	if piece == 0 {
		return 0
	}
	return j.ends[piece-1]
}

// findJoined leaves out what the pieces' own search will find as well.
func (w *Walker) findJoined(s *search, j joined, mode scan.Mode) []scan.Finding {
	found := slices.Clone(w.find(s, j.text, mode))
	alone, searched := []scan.Finding(nil), -1
	isFoundAlone := func(f scan.Finding, piece int) bool {
		start := j.start(piece)
		if piece != searched {
			alone, searched = w.find(s, j.text[start:j.ends[piece]], mode), piece
		}
		for len(alone) > 0 && start+alone[0].End <= f.Start {
			alone = alone[1:]
		}
		return len(alone) > 0 && start+alone[0].Start <= max(f.Start, start) && start+alone[0].End >= min(f.End, j.ends[piece])
	}
	return slices.DeleteFunc(found, func(f scan.Finding) bool {
		for piece := j.pieceAt(f.Start); piece <= j.pieceAt(f.End-1); piece++ {
			if !isFoundAlone(f, piece) {
				return false
			}
		}
		return true
	})
}

func (w *Walker) scrubJoined(stream []node, mode scan.Mode) {
	j := join(stream)
	if w.counting != nil {
		w.count(w.findJoined(w.counting, j, mode))
	}
	found := w.findJoined(w.masking, j, mode)
	markers := make([]string, len(found))
	for i, f := range found {
		var marker strings.Builder
		w.writeMarker(&marker, f, j.text[f.Start:f.End])
		markers[i] = marker.String()
	}
	w.noteMasked(found)
	for piece, end := range j.ends {
		var out strings.Builder
		done := j.start(piece)
		for len(found) > 0 && found[0].Start < end {
			out.WriteString(j.text[done:max(done, found[0].Start)])
			out.WriteString(markers[0])
			if done = min(found[0].End, end); found[0].End > end {
				break
			}
			found, markers = found[1:], markers[1:]
		}
		if out.Len() > 0 {
			out.WriteString(j.text[done:end])
			stream[piece].setText(out.String())
		}
	}
}
