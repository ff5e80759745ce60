package diff

import (
	"cmp"
	"iter"
	"slices"

	"go.opentelemetry.io/collector/pdata/pcommon"
)

// Node is a span in its trace's tree.
type Node struct {
	*Item
	Parent   *Node
	Children []*Node
	// WhyRoot is set on a root that names a parent.
	WhyRoot string
}

// Plant links the spans of one trace and returns the roots, in order of start.
// Every span ends up under exactly one root, whatever its parent id says.
func Plant(spans []*Item) []*Node {
	nodes := make([]*Node, len(spans))
	for i, span := range spans {
		nodes[i] = &Node{Item: span}
	}
	slices.SortStableFunc(nodes, func(a, b *Node) int { return cmp.Compare(a.Start, b.Start) })
	byID := make(map[pcommon.SpanID]*Node, len(nodes))
	for _, n := range slices.Backward(nodes) {
		byID[n.ID] = n
	}
	for _, n := range nodes {
		if id := n.ParentID; !id.IsEmpty() {
			if n.Parent = byID[id]; n.Parent == nil {
				n.WhyRoot = "parent " + id.String() + " is not in this request"
			}
		}
	}
	breakLoops(nodes)
	var roots []*Node
	for _, n := range nodes {
		if n.Parent == nil {
			roots = append(roots, n)
		} else {
			n.Parent.Children = append(n.Parent.Children, n)
		}
	}
	return roots
}

// breakLoops climbs from each node. A climb that meets its own track has gone round a loop.
func breakLoops(nodes []*Node) {
	climbedFrom := make(map[*Node]*Node, len(nodes))
	for _, start := range nodes {
		n := start
		for n != nil && climbedFrom[n] == nil {
			climbedFrom[n], n = start, n.Parent
		}
		if n != nil && climbedFrom[n] == start {
			n.Parent, n.WhyRoot = nil, "its parents form a loop"
		}
	}
}

// DeepestIndent is the level at which a tree stops moving right.
const DeepestIndent = 16

// Row is a node with the lines that are drawn before its name, and before what is listed under it.
type Row struct {
	*Node
	Depth          int
	Branch, Indent string
}

// Rows goes through the trees depth first, without recursion.
func Rows(roots []*Node) iter.Seq[Row] {
	return func(yield func(Row) bool) {
		var stack []Row
		push := func(siblings []*Node, depth int, indent string) {
			for i, n := range slices.Backward(siblings) {
				branch, below := Twig(i == len(siblings)-1)
				if depth >= DeepestIndent {
					below = ""
				}
				stack = append(stack, Row{n, depth, indent + branch, indent + below})
			}
		}
		push(roots, 1, "")
		for len(stack) > 0 {
			next := stack[len(stack)-1]
			stack = stack[:len(stack)-1]
			if !yield(next) {
				return
			}
			push(next.Children, next.Depth+1, next.Indent)
		}
	}
}

// Twig returns what is drawn before an item, and what is drawn below that.
func Twig(isLast bool) (branch, below string) {
	if isLast {
		return "└─ ", "   "
	}
	return "├─ ", "│  "
}
