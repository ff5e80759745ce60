package terminal

import (
	"cmp"
	"fmt"
	"strings"

	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/cmd/guardrail-preview/internal/diff"
	"github.com/otel-guardrail/guardrailprocessor/cmd/guardrail-preview/internal/display"
)

// Print writes what became of one request.
func (p *Printer) Print(blocks []diff.Block) {
	for _, block := range blocks {
		first := block.Items[0]
		switch block.Kind {
		case diff.Resource, diff.Scope:
			name := block.Name
			if block.Kind == diff.Resource {
				name = first.Service
			}
			p.line("", display.JoinSet(" ", p.Paint(display.Bold, string(block.Kind)), p.Masked(name)), p.policy(first.Policy))
			p.printChanges("   ", first.Changes)
		case diff.Trace:
			p.printTrace(block)
		default:
			p.line("", p.Paint(display.Bold, string(block.Kind)), p.Masked(first.Service), p.policy(first.Policy), p.Paint(display.Faint, p.name(block.Name)))
			for i, item := range block.Items {
				p.printListed(item, i == len(block.Items)-1)
			}
		}
		p.line("")
	}
}

func (p *Printer) policy(name string) string {
	if name == "" {
		return ""
	}
	return "policy " + p.name(name)
}

func (p *Printer) printTrace(trace diff.Block) {
	roots := diff.Plant(trace.Items)
	origin := roots[0].Origin
	p.line("", p.Paint(display.Bold, "trace "+cmp.Or(trace.Name, "without an id")), p.Masked(origin.Service), p.policy(origin.Policy))
	for r := range diff.Rows(roots) {
		indent := r.Indent + "   "
		if len(r.Children) > 0 || r.Depth >= diff.DeepestIndent {
			indent = r.Indent + "│  "
		}
		p.printItem(r.Item, r.Branch, indent, p.remarks(r, origin))
	}
}

// printListed is for a log record or a metric.
func (p *Printer) printListed(item *diff.Item, isLast bool) {
	var when, trace string
	if item.Start != 0 {
		when = item.Start.AsTime().Format("2006-01-02T15:04:05.000Z")
	}
	if !item.TraceID.IsEmpty() {
		trace = "trace " + item.TraceID.String()
	}
	branch, below := diff.Twig(isLast)
	p.printItem(item, branch, below+"   ", display.JoinSet(", ", p.name(item.Remark), when, trace))
}

func (p *Printer) printItem(item *diff.Item, branch, indent, remarks string) {
	p.line(branch, p.Paint(display.Bold, cmp.Or(p.name(item.Name), "(no name)")), p.describeVerdict(&item.Verdict),
		p.describeStatus(item.StatusBefore, item.Status), p.Paint(display.Faint, remarks))
	if item.Verdict.Reason != "" {
		p.detail(indent, display.Faint, "reason", p.Masked(item.Verdict.Reason))
	}
	if item.Message != "" {
		p.detail(indent, display.Faint, "status", p.Masked(item.Message))
	}
	p.printChanges(indent, item.Changes)
}

func (p *Printer) remarks(r diff.Row, above diff.Origin) string {
	var service, policy, depth string
	if r.Parent != nil {
		above = r.Parent.Origin
	}
	if r.Service != above.Service && r.Service != "" {
		service = "in " + p.name(r.Service)
	}
	if r.Policy != above.Policy {
		policy = p.policy(r.Policy)
	}
	if r.Depth >= diff.DeepestIndent {
		depth = fmt.Sprint("depth ", r.Depth)
	}
	return display.JoinSet(", ", r.Duration(), service, policy, depth, r.WhyRoot)
}

func (p *Printer) describeStatus(before, after ptrace.StatusCode) string {
	word := strings.ToUpper(after.String())
	switch after {
	case ptrace.StatusCodeUnset:
		return ""
	case ptrace.StatusCodeError:
		word = p.Paint(display.Red, word)
	default:
		word = p.Paint(display.Green, word)
	}
	if before != after {
		return "status " + strings.ToLower(before.String()) + " → " + word
	}
	return "status " + word
}
