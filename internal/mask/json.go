package mask

import (
	"encoding/json"
	"iter"
	"slices"
	"strings"
	"unsafe"

	"github.com/tidwall/gjson"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan"
)

// isJSON reports whether text is a JSON object or array.
func isJSON(text string) bool {
	// encoding/json validates without recursion, and only reads the bytes.
	return startsAsJSON(text) && json.Valid(unsafe.Slice(unsafe.StringData(text), len(text)))
}

func startsAsJSON(text string) bool {
	text = strings.TrimLeft(text, " \t\r\n")
	return text != "" && (text[0] == '{' || text[0] == '[')
}

// hiddenJSON replaces JSON that cannot be masked in part.
const hiddenJSON = `["` + scan.Hidden + `"]`

// document is valid JSON with pending edits. Whatever is not edited keeps its bytes.
type document struct {
	source string
	edits  []edit
}

type edit struct {
	start, end int
	text       string
}

func (d *document) add(e edit) {
	if len(d.edits) < mostEdits {
		d.edits = append(d.edits, e)
	}
}

func (d *document) root() node {
	trimmed := strings.TrimSpace(d.source)
	root := gjson.Parse(trimmed)
	root.Index = strings.IndexByte(d.source, trimmed[0])
	return &jsonNode{d, root}
}

func (d *document) String() string {
	switch len(d.edits) {
	case 0:
		return d.source
	case mostEdits:
		return hiddenJSON
	}
	slices.SortFunc(d.edits, func(a, b edit) int { return a.start - b.start })
	size := len(d.source)
	for _, e := range d.edits {
		size += len(e.text) - (e.end - e.start)
	}
	var out strings.Builder
	out.Grow(size)
	done := 0
	for _, e := range d.edits {
		out.WriteString(d.source[done:e.start])
		out.WriteString(e.text)
		done = e.end
	}
	out.WriteString(d.source[done:])
	return out.String()
}

type jsonNode struct {
	document *document
	value    gjson.Result
}

func (n *jsonNode) shape() shape {
	switch n.value.Raw[0] {
	case '"':
		return textShape
	case '[':
		return listShape
	case '{':
		return objectShape
	default:
		return scalarShape
	}
}

func (n *jsonNode) text() string { return n.value.Str }

func (n *jsonNode) size() int { return len(n.value.Raw) }

func (n *jsonNode) children() iter.Seq2[string, node] {
	return func(yield func(string, node) bool) {
		if n.shape() >= listShape {
			n.value.ForEach(func(key, value gjson.Result) bool { return yield(key.Str, &jsonNode{n.document, value}) })
		}
	}
}

func (n *jsonNode) setText(text string) {
	replacement := `"` + scan.Hidden + `"`
	if text != scan.Hidden {
		replacement = quoted(text)
	}
	n.document.add(edit{n.value.Index, n.value.Index + n.size(), replacement})
}

func (n *jsonNode) dropFirst(count int) {
	n.value.ForEach(func(_, item gjson.Result) bool {
		if count--; count < 0 {
			n.document.add(edit{start: n.value.Index + 1, end: item.Index})
		}
		return count >= 0
	})
}

// escapeOf returns how JSON writes a byte, or "" if as itself. Unlike encoding/json,
// this leaves invalid UTF-8 and angle brackets alone, and sizes can be known byte by byte.
func escapeOf(c byte) string {
	const controls = `\u0000\u0001\u0002\u0003\u0004\u0005\u0006\u0007\u0008\u0009\u000a\u000b\u000c\u000d\u000e\u000f` +
		`\u0010\u0011\u0012\u0013\u0014\u0015\u0016\u0017\u0018\u0019\u001a\u001b\u001c\u001d\u001e\u001f`
	switch {
	case c == '"':
		return `\"`
	case c == '\\':
		return `\\`
	case c >= ' ':
		return ""
	case c == '\n':
		return `\n`
	case c == '\r':
		return `\r`
	case c == '\t':
		return `\t`
	default:
		return controls[6*int(c):][:6]
	}
}

func quoted(text string) string {
	out := append(make([]byte, 0, quotedSize(text)), '"')
	for _, c := range []byte(text) {
		if escape := escapeOf(c); escape != "" {
			out = append(out, escape...)
		} else {
			out = append(out, c)
		}
	}
	return string(append(out, '"'))
}

func quotedSize(text string) int {
	size := len(`""`)
	for _, c := range []byte(text) {
		size += max(1, len(escapeOf(c)))
	}
	return size
}

// fittingPrefix returns the length of the longest prefix that JSON writes in the given number of bytes.
func fittingPrefix(text string, size int) int {
	for i, c := range []byte(text) {
		if size -= max(1, len(escapeOf(c))); size < 0 {
			return i
		}
	}
	return len(text)
}
