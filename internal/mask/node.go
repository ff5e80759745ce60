package mask

import (
	"iter"

	"go.opentelemetry.io/collector/pdata/pcommon"
)

// node is a part of a structure. Content comes as JSON text or as nested
// attribute values, and this lets hiding and truncation treat both alike.
type node interface {
	shape() shape
	// text returns a string's value.
	text() string
	// children returns the entries of an object, or the items of a list with empty keys.
	children() iter.Seq2[string, node]
	// size returns the node's length as JSON.
	size() int
	// setText replaces the node with a string.
	setText(text string)
	// dropFirst removes some, but not all, of a list's items.
	dropFirst(count int)
}

type shape uint8

const (
	scalarShape shape = iota
	textShape
	listShape
	objectShape
)

type valueNode struct{ value pcommon.Value }

func (n valueNode) shape() shape {
	switch n.value.Type() {
	case pcommon.ValueTypeStr, pcommon.ValueTypeBytes:
		return textShape
	case pcommon.ValueTypeSlice:
		return listShape
	case pcommon.ValueTypeMap:
		return objectShape
	default:
		return scalarShape
	}
}

func (n valueNode) text() string {
	if n.value.Type() == pcommon.ValueTypeBytes {
		return string(n.value.Bytes().AsRaw())
	}
	return n.value.Str()
}

func (n valueNode) children() iter.Seq2[string, node] {
	return func(yield func(string, node) bool) {
		switch n.shape() {
		case objectShape:
			n.value.Map().Range(func(key string, value pcommon.Value) bool { return yield(key, valueNode{value}) })
		case listShape:
			for _, item := range n.value.Slice().All() {
				if !yield("", valueNode{item}) {
					return
				}
			}
		default:
		}
	}
}

func (n valueNode) size() int {
	switch n.shape() {
	case textShape:
		return quotedSize(n.text())
	case scalarShape:
		return max(len(n.value.AsString()), len("null"))
	default:
	}
	size := len("[")
	for key, child := range n.children() {
		if size += child.size() + len(","); n.shape() == objectShape {
			size += quotedSize(key) + len(":")
		}
	}
	return max(size, len("[]"))
}

func (n valueNode) setText(text string) { n.value.SetStr(text) }

func (n valueNode) dropFirst(count int) {
	n.value.Slice().RemoveIf(func(pcommon.Value) bool {
		count--
		return count >= 0
	})
}
