package main

import (
	"cmp"
	"iter"
	"slices"

	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.opentelemetry.io/collector/pdata/ptrace"
)

// node is a span in its trace's tree.
type node struct {
	before, span ptrace.Span
	service      string
	parent       *node
	children     []*node
	// whyRoot is set on a root that names a parent.
	whyRoot string
}

// plant links the spans of one trace and returns the roots, in order of start.
// Every span ends up under exactly one root, whatever its parent id says.
func plant(nodes []*node) []*node {
	slices.SortStableFunc(nodes, func(a, b *node) int { return cmp.Compare(a.span.StartTimestamp(), b.span.StartTimestamp()) })
	byID := make(map[pcommon.SpanID]*node, len(nodes))
	for _, n := range slices.Backward(nodes) {
		byID[n.span.SpanID()] = n
	}
	for _, n := range nodes {
		if id := n.span.ParentSpanID(); !id.IsEmpty() {
			if n.parent = byID[id]; n.parent == nil {
				n.whyRoot = "parent " + id.String() + " is not in this request"
			}
		}
	}
	breakLoops(nodes)
	var roots []*node
	for _, n := range nodes {
		if n.parent == nil {
			roots = append(roots, n)
		} else {
			n.parent.children = append(n.parent.children, n)
		}
	}
	return roots
}

// breakLoops climbs from each node. A climb that meets its own track has gone round a loop.
func breakLoops(nodes []*node) {
	climbedFrom := make(map[*node]*node, len(nodes))
	for _, start := range nodes {
		n := start
		for n != nil && climbedFrom[n] == nil {
			climbedFrom[n], n = start, n.parent
		}
		if n != nil && climbedFrom[n] == start {
			n.parent, n.whyRoot = nil, "its parents form a loop"
		}
	}
}

// deepestIndent is the level at which a tree stops moving right.
const deepestIndent = 16

// row is a node with the lines that are drawn before its name, and before what is listed under it.
type row struct {
	*node
	depth          int
	branch, indent string
}

// rows goes through the trees depth first, without recursion.
func rows(roots []*node) iter.Seq[row] {
	return func(yield func(row) bool) {
		var stack []row
		push := func(siblings []*node, depth int, indent string) {
			for i, n := range slices.Backward(siblings) {
				branch, below := twig(i == len(siblings)-1)
				if depth >= deepestIndent {
					below = ""
				}
				stack = append(stack, row{n, depth, indent + branch, indent + below})
			}
		}
		push(roots, 1, "")
		for len(stack) > 0 {
			next := stack[len(stack)-1]
			stack = stack[:len(stack)-1]
			if !yield(next) {
				return
			}
			push(next.children, next.depth+1, next.indent)
		}
	}
}

// twig returns what is drawn before an item, and what is drawn below that.
func twig(isLast bool) (branch, below string) {
	if isLast {
		return "└─ ", "   "
	}
	return "├─ ", "│  "
}
