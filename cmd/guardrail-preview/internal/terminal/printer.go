// Package terminal writes processed telemetry to standard output, as trees or as OTLP/JSON.
package terminal

import (
	"bufio"
	"cmp"
	"fmt"
	"slices"
	"strings"

	"go.opentelemetry.io/collector/pdata/pcommon"

	"github.com/otel-guardrail/guardrailprocessor/cmd/guardrail-preview/internal/diff"
	"github.com/otel-guardrail/guardrailprocessor/cmd/guardrail-preview/internal/display"
	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
)

var decisionStyles = map[decision.Decision]display.Style{
	decision.Allow: display.Green, decision.Error: display.Magenta, decision.Warn: display.Yellow,
	decision.Mask: display.Cyan, decision.Approval: display.Yellow, decision.Deny: display.Red,
}

// Options says how much is printed.
type Options struct{ All, Full, Raw bool }

// Printer writes for people. All text from telemetry goes through its abridger.
type Printer struct {
	display.Abridger
	out      *bufio.Writer
	all, raw bool

	spans, records int
	decisions      map[decision.Decision]int
	fates          map[diff.Fate]int
}

func NewPrinter(out *bufio.Writer, opts Options, coloured bool) *Printer {
	return &Printer{
		Abridger: display.Abridger{Palette: display.Palette(coloured), Full: opts.Full}, out: out, all: opts.All, raw: opts.Raw,
		decisions: map[decision.Decision]int{}, fates: map[diff.Fate]int{},
	}
}

// line joins the parts that are not empty.
func (p *Printer) line(indent string, parts ...string) {
	_, _ = p.out.WriteString(p.Paint(display.Faint, indent) + display.JoinSet("  ", parts...) + "\n")
}

// name is for text that is painted as a whole.
func (p *Printer) name(text string) string {
	return display.Abridger{Full: p.Full}.Masked(text)
}

// verdictOf returns only what the processor vouches for, and counts it.
func (p *Printer) verdictOf(attrs pcommon.Map) decision.Verdict {
	if !decision.Marked(attrs) {
		return decision.Verdict{}
	}
	v := decision.Read(attrs)
	p.decisions[v.Decision]++
	return v
}

func (p *Printer) describeVerdict(v decision.Verdict) string {
	if v.Decision == "" {
		return ""
	}
	word := strings.ToUpper(string(v.Decision))
	if v.DryRun {
		word += " (dry run)"
	}
	return display.JoinSet(" ", p.Paint(decisionStyles[v.Decision], word), p.Masked(strings.TrimSpace(v.Summary())),
		p.Paint(display.Faint, "["+display.JoinSet(", ", p.name(v.Emitter), string(v.Stage), string(v.Severity))+"]"))
}

func (p *Printer) detail(indent string, s display.Style, label, text string) {
	const labelWidth = len(diff.Dropped) + 1
	p.line(indent, p.Paint(s, label)+strings.Repeat(" ", labelWidth-len(label))+text)
}

func (p *Printer) printReason(indent string, v decision.Verdict) {
	if v.Reason != "" {
		p.detail(indent, display.Faint, "reason", p.Masked(v.Reason))
	}
}

func (p *Printer) printChanges(indent string, changes []diff.Change) {
	for _, c := range changes {
		p.fates[c.Fate]++
		key := display.JoinSet(" › ", p.name(c.Place), cmp.Or(p.name(c.Key), "(no key)"))
		switch c.Fate {
		case diff.Dropped:
			p.detail(indent, display.Yellow, string(c.Fate), fmt.Sprintf("%s (%s)", key, display.Count(len(c.Before), "byte")))
		case diff.Masked:
			p.detail(indent, display.Cyan, string(c.Fate), key+" = "+p.Masked(c.After))
		default:
			p.detail(indent, display.Faint, string(c.Fate), key+" = "+p.Masked(c.After))
		}
		if p.raw && c.Before != "" {
			p.detail(indent, display.Magenta, "  raw", p.Around(c.Before, display.ReplacedIn(c.Before, c.After), display.Magenta))
		}
	}
}

// printContainer shows a resource or a scope, if it has something to list.
func (p *Printer) printContainer(kind, name string, before, after pcommon.Map) {
	c := diff.Comparison{ListsKept: p.all}
	c.Attributes("", before, after)
	if len(c.Changes) > 0 {
		p.line("", display.JoinSet(" ", p.Paint(display.Bold, kind), p.Masked(name)))
		p.printChanges("   ", c.Changes)
		p.line("")
	}
}

func serviceOf(resource pcommon.Resource) string {
	if name, ok := resource.Attributes().Get("service.name"); ok {
		return diff.TextOf(name)
	}
	return ""
}

func (p *Printer) PrintSummary(faults int) {
	var verdicts []string
	for _, d := range slices.Backward(decision.Decisions) {
		if p.decisions[d] > 0 {
			verdicts = append(verdicts, p.Paint(decisionStyles[d], fmt.Sprint(p.decisions[d], " ", d)))
		}
	}
	if len(verdicts) == 0 {
		verdicts = []string{"no verdicts"}
	}
	summary := fmt.Sprintf("%s, %s: %s; %s masked, %d dropped", display.Count(p.spans, "span"), display.Count(p.records, "log record"),
		strings.Join(verdicts, ", "), display.Count(p.fates[diff.Masked], "value"), p.fates[diff.Dropped])
	if faults > 0 {
		summary += "; " + p.Paint(display.Red, display.Count(faults, "part")+" of the input not read")
	}
	p.line("", summary)
}
