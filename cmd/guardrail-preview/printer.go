package main

import (
	"bufio"
	"cmp"
	"fmt"
	"slices"
	"strings"

	"go.opentelemetry.io/collector/pdata/pcommon"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
)

var decisionStyles = map[decision.Decision]style{
	decision.Allow: green, decision.Error: magenta, decision.Warn: yellow,
	decision.Mask: cyan, decision.Approval: yellow, decision.Deny: red,
}

// printer writes for people. All text from telemetry goes through its abridger.
type printer struct {
	abridger
	out      *bufio.Writer
	all, raw bool

	spans, records int
	decisions      map[decision.Decision]int
	fates          map[fate]int
}

func newPrinter(out *bufio.Writer, opts options, coloured bool) *printer {
	return &printer{
		abridger: abridger{palette(coloured), opts.full}, out: out, all: opts.all, raw: opts.raw,
		decisions: map[decision.Decision]int{}, fates: map[fate]int{},
	}
}

// line joins the parts that are not empty.
func (p *printer) line(indent string, parts ...string) {
	_, _ = p.out.WriteString(p.paint(faint, indent) + joinSet("  ", parts...) + "\n")
}

func joinSet(separator string, parts ...string) string {
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), separator)
}

// name is for text that is painted as a whole.
func (p *printer) name(text string) string {
	return abridger{full: p.full}.masked(text)
}

// verdictOf returns only what the processor vouches for, and counts it.
func (p *printer) verdictOf(attrs pcommon.Map) decision.Verdict {
	if !decision.Marked(attrs) {
		return decision.Verdict{}
	}
	v := decision.Read(attrs)
	p.decisions[v.Decision]++
	return v
}

func (p *printer) describeVerdict(v decision.Verdict) string {
	if v.Decision == "" {
		return ""
	}
	word := strings.ToUpper(string(v.Decision))
	if v.DryRun {
		word += " (dry run)"
	}
	return joinSet(" ", p.paint(decisionStyles[v.Decision], word), p.masked(strings.TrimSpace(v.Summary())),
		p.paint(faint, "["+joinSet(", ", p.name(v.Emitter), string(v.Stage), string(v.Severity))+"]"))
}

func (p *printer) detail(indent string, s style, label, text string) {
	const labelWidth = len(dropped) + 1
	p.line(indent, p.paint(s, label)+strings.Repeat(" ", labelWidth-len(label))+text)
}

func (p *printer) printReason(indent string, v decision.Verdict) {
	if v.Reason != "" {
		p.detail(indent, faint, "reason", p.masked(v.Reason))
	}
}

func (p *printer) printChanges(indent string, changes []change) {
	for _, c := range changes {
		p.fates[c.fate]++
		key := joinSet(" › ", p.name(c.place), cmp.Or(p.name(c.key), "(no key)"))
		switch c.fate {
		case dropped:
			p.detail(indent, yellow, string(c.fate), fmt.Sprintf("%s (%s)", key, count(len(c.before), "byte")))
		case masked:
			p.detail(indent, cyan, string(c.fate), key+" = "+p.masked(c.after))
		default:
			p.detail(indent, faint, string(c.fate), key+" = "+p.masked(c.after))
		}
		if p.raw && c.before != "" {
			p.detail(indent, magenta, "  raw", p.around(c.before, replacedIn(c.before, c.after), magenta))
		}
	}
}

// printContainer shows a resource or a scope, if it has something to list.
func (p *printer) printContainer(kind, name string, before, after pcommon.Map) {
	c := comparison{listsKept: p.all}
	c.attributes("", before, after)
	if len(c.changes) > 0 {
		p.line("", joinSet(" ", p.paint(bold, kind), p.masked(name)))
		p.printChanges("   ", c.changes)
		p.line("")
	}
}

func serviceOf(resource pcommon.Resource) string {
	if name, ok := resource.Attributes().Get("service.name"); ok {
		return textOf(name)
	}
	return ""
}

func (p *printer) printSummary(faults int) {
	var verdicts []string
	for _, d := range slices.Backward(decision.Decisions) {
		if p.decisions[d] > 0 {
			verdicts = append(verdicts, p.paint(decisionStyles[d], fmt.Sprint(p.decisions[d], " ", d)))
		}
	}
	if len(verdicts) == 0 {
		verdicts = []string{"no verdicts"}
	}
	summary := fmt.Sprintf("%s, %s: %s; %s masked, %d dropped", count(p.spans, "span"), count(p.records, "log record"),
		strings.Join(verdicts, ", "), count(p.fates[masked], "value"), p.fates[dropped])
	if faults > 0 {
		summary += "; " + p.paint(red, count(faults, "part")+" of the input not read")
	}
	p.line("", summary)
}
