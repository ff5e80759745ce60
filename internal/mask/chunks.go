package mask

import (
	"encoding/json"
	"strconv"
	"strings"

	"github.com/tidwall/gjson"
	"go.opentelemetry.io/collector/pdata/pcommon"
)

var streamWords = []string{"chunk", "delta", "stream", "token", "fragment"}

// NamesStream reports whether the name of an event, an attribute or a field speaks of a stream's pieces.
func NamesStream(name string) bool { return streamWordAt(name) >= 0 }

func streamWordAt(name string) int {
	for i := range len(name) {
		for _, word := range streamWords {
			if name[i]|0x20 == word[0] && i+len(word) <= len(name) && strings.EqualFold(name[i:i+len(word)], word) {
				return i
			}
		}
	}
	return -1
}

// NamesPiece reports whether a field of a chunk holds streamed text, and not a label that each chunk repeats.
func NamesPiece(name string) bool {
	name = strings.TrimRight(name, "0123456789._[]")
	return isOneOf(name[strings.LastIndexAny(name, "._:")+1:],
		"content", "text", "delta", "deltas", "token", "tokens", "chunk", "chunks", "fragment", "stream", "item", "value", "data", "kwargs",
		"output", "response", "completion", "message", "refusal", "transcript", "thinking", "reasoning", "textDelta",
		"arguments", "args", "input", "json", "argsTextDelta", "inputTextDelta")
}

// SplitIndexed splits a key such as "llm.chunks.3.text" into the name of its stream and the piece's position.
// That is the first number after the word for a stream, or else the last before it.
func SplitIndexed(key string) (stream string, position int, ok bool) {
	const digits = "0123456789"
	word := streamWordAt(key)
	if word < 0 || !NamesPiece(key) {
		return "", 0, false
	}
	start := word + strings.IndexAny(key[word:], digits)
	if start < word {
		start = len(strings.TrimRight(key[:strings.LastIndexAny(key[:word], digits)+1], digits))
	}
	rest := strings.TrimLeft(key[start:], digits)
	position, err := strconv.Atoi(key[start : len(key)-len(rest)])
	return key[:start] + rest, position, err == nil
}

// holdsChunks recognises a stream by its items. Joining any other list would let a finding swallow its neighbour's word.
func holdsChunks(items pcommon.Slice, isContent bool) bool {
	// A stream can open with a few chunks of other kinds.
	const mostTried = 6
	for i := range min(items.Len(), mostTried) {
		item := items.At(i)
		if item.Type() == pcommon.ValueTypeMap && isChunk(item.Map()) || isContent && isChunkText(item.Str()) {
			return true
		}
	}
	return false
}

func isChunk(entries pcommon.Map) bool {
	for key, value := range entries.All() {
		switch key {
		case "delta", "choices", "candidates", "contentBlockDelta", "chunk", "token", "done":
			return true
		case "type", "object", "event":
			if NamesStream(value.Str()) {
				return true
			}
		}
	}
	return false
}

// isChunkText recognises a chunk as JSON, and a model's token by the space at its edge.
func isChunkText(text string) bool {
	if strings.HasPrefix(text, "{") {
		return strings.Contains(text, `elta"`) || strings.Contains(text, `hunk"`) || strings.Contains(text, `"candidates"`)
	}
	return strings.HasPrefix(text, " ") || strings.HasSuffix(text, " ")
}

func isJSONString(text string) bool { return strings.HasPrefix(text, `"`) && json.Valid([]byte(text)) }

// pieces sorts the texts in chunks into streams.
type pieces struct {
	streams [][]node
	places  []piecePlace
	byPlace map[piecePlace]int
}

// piecePlace is the path to a text, and the indices on the way there: of its choice, block or tool call.
type piecePlace struct{ path, indices string }

func (p *pieces) add(at piecePlace, piece node) {
	stream, ok := p.byPlace[at]
	if !ok {
		stream, p.streams, p.places = len(p.streams), append(p.streams, nil), append(p.places, at)
		p.byPlace[at] = stream
	}
	p.streams[stream] = append(p.streams[stream], piece)
}

// joinNumbered makes one stream of the pieces that have an index each, which then counts the pieces themselves.
func (p *pieces) joinNumbered() {
	for i, at := range p.places {
		if stream := p.streams[i]; len(stream) == 1 && at.indices != "" {
			p.add(piecePlace{at.path, "each its own"}, stream[0])
		}
	}
}

func (p *pieces) gather(n node, at piecePlace, isPiece bool, depth int) {
	// No API nests its pieces deeper or under longer names, and the bounds keep the paths' cost linear.
	const deepestPiece, longestPath = 8, 256
	switch {
	case depth > deepestPiece || len(at.path)+len(at.indices) > longestPath:
	case n.shape() == textShape && isPiece && n.text() != "":
		p.add(at, n)
	case n.shape() == listShape:
		for _, item := range n.children() {
			// A list of plain texts is joined, or not, when its own turn comes.
			p.gather(item, at, false, depth+1)
		}
	case n.shape() == objectShape:
		at.indices += indexOf(n)
		for key, child := range n.children() {
			if holdsPiece := NamesPiece(key); holdsPiece || child.shape() >= listShape {
				p.gather(child, piecePlace{at.path + "." + key, at.indices}, holdsPiece, depth+1)
			}
		}
	}
}

func indexOf(object node) string {
	for key, child := range object.children() {
		if child.shape() != scalarShape || !isOneOf(key, "index", "output_index", "contentBlockIndex") {
			continue
		}
		switch child := child.(type) {
		case valueNode:
			return "#" + child.value.AsString()
		case *jsonNode:
			if child.value.Type == gjson.Number {
				return "#" + child.value.Raw
			}
		}
	}
	return ""
}
