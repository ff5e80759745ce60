package mask

import (
	"sort"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan"
)

// Sizes of a string as JSON.
const (
	// shortestString holds a marker and nothing else.
	shortestString = len(`"` + scan.TruncatedMarker + `12345678]"`)
	// shortestUsefulString is what strings keep once messages have to go anyway.
	shortestUsefulString = 96
)

// shrink makes a structure fit: its longest strings are shortened first, and
// then its oldest messages go. If neither is enough, it changes nothing.
func (t truncator) shrink(root node, limit, layer int) bool {
	var history history
	if least := leastSize(root, shortestString); least > limit {
		if history = oldestToDrop(root, limit); history.dropped == 0 {
			return false
		}
	}
	var texts []node
	fixed := root.size() - history.saved
	history.visitKept(root, func(text node) {
		texts, fixed = append(texts, text), fixed-text.size()
	})
	sizes := make([]int, len(texts))
	for i, text := range texts {
		sizes[i] = text.size()
	}
	longest := sort.Search(limit, func(longest int) bool {
		total := fixed
		for _, size := range sizes {
			total += min(size, longest+1)
		}
		return total > limit
	})
	for i, text := range texts {
		if sizes[i] > longest {
			text.setText(t.fit(text.text(), longest, layer))
		}
	}
	if history.dropped > 0 {
		history.list.dropFirst(history.dropped)
	}
	return true
}

// fit shortens a string to a size as JSON.
func (t truncator) fit(text string, size, layer int) string {
	room := size - len(`""`)
	switch {
	case quotedSize(text) <= size:
		// It was long only for its escapes.
		return text
	case !isJSON(text):
		return t.cut(text, fittingPrefix(text, room-len(marker(len(text)))))
	}
	// Escaping JSON at most doubles it.
	for _, limit := range []int{room * len(text) / quotedSize(text) * 7 / 8, room / 2} {
		if inner := t.text(text, limit, layer+1); quotedSize(inner) <= size && len(inner) > len(`""`) {
			return inner
		}
	}
	if inner := quoted(marker(len(text))); quotedSize(inner) <= size {
		return inner
	}
	return marker(len(text))
}

// visitLongStrings visits the strings that shortening can help.
func visitLongStrings(n node, depth int, visit func(node)) {
	if n.shape() == textShape && n.size() > shortestString {
		visit(n)
	}
	if n.shape() >= listShape && depth < deepestJSON {
		for _, child := range n.children() {
			visitLongStrings(child, depth+1, visit)
		}
	}
}

// leastSize returns a node's size if no string were longer than given.
func leastSize(n node, longestString int) int {
	size := n.size()
	visitLongStrings(n, 0, func(text node) { size -= max(0, text.size()-longestString) })
	return size
}

// history is the list of messages in a structure, and what is to go from its start.
type history struct {
	list node
	// field is the list's position in the root object, or -1 if the list is the root.
	field          int
	dropped, saved int
}

// oldestToDrop drops nothing if even the last message alone does not fit.
func oldestToDrop(root node, limit int) history {
	h := history{list: root, field: -1}
	if root.shape() == objectShape {
		position, largest := 0, 0
		for _, child := range root.children() {
			if child.shape() == listShape && child.size() > largest {
				h.list, h.field, largest = child, position, child.size()
			}
			position++
		}
	}
	if h.list.shape() != listShape {
		return history{}
	}
	least, useful := leastSize(root, shortestString), leastSize(root, shortestUsefulString)
	var previous node
	for _, item := range h.list.children() {
		// Half of a list of numbers, such as an embedding, would only mislead.
		if useful <= limit || item.shape() == scalarShape {
			break
		}
		if previous != nil {
			h.dropped, h.saved = h.dropped+1, h.saved+previous.size()+len(",")
			least -= leastSize(previous, shortestString) + len(",")
			useful -= leastSize(previous, shortestUsefulString) + len(",")
		}
		previous = item
	}
	if least > limit {
		return history{}
	}
	return h
}

// visitKept visits the long strings outside the messages that go.
func (h history) visitKept(root node, visit func(node)) {
	position := 0
	for _, child := range root.children() {
		switch {
		case h.dropped > 0 && position == h.field:
			history{field: -1, dropped: h.dropped}.visitKept(child, visit)
		case h.field >= 0 || position >= h.dropped:
			visitLongStrings(child, 1, visit)
		}
		position++
	}
}
