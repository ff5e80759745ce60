// Package terminal writes processed telemetry to standard output, as trees or as OTLP/JSON.
package terminal

import (
	"bufio"
	"cmp"
	"fmt"
	"slices"
	"strings"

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
	out *bufio.Writer
	raw bool
}

func NewPrinter(out *bufio.Writer, opts Options, coloured bool) *Printer {
	return &Printer{display.Abridger{Palette: display.Palette(coloured), Full: opts.Full}, out, opts.Raw}
}

// line joins the parts that are not empty.
func (p *Printer) line(indent string, parts ...string) {
	_, _ = p.out.WriteString(p.Paint(display.Faint, indent) + display.JoinSet("  ", parts...) + "\n")
}

// name is for text that is painted as a whole.
func (p *Printer) name(text string) string {
	return display.Abridger{Full: p.Full}.Masked(text)
}

func (p *Printer) describeVerdict(v *decision.Verdict) string {
	if v.Decision == "" {
		return ""
	}
	word := strings.ToUpper(string(v.Decision))
	if v.DryRun {
		word += " (dry run)"
	}
	if v.Repeat {
		word += " (repeat)"
	}
	return display.JoinSet(" ", p.Paint(decisionStyles[v.Decision], word), p.Masked(strings.TrimSpace(v.Summary())),
		p.Paint(display.Faint, "["+display.JoinSet(", ", p.name(v.Emitter), string(v.Stage), string(v.Severity))+"]"))
}

func (p *Printer) detail(indent string, s display.Style, label, text string) {
	const labelWidth = len(diff.Dropped) + 1
	p.line(indent, p.Paint(s, label)+strings.Repeat(" ", labelWidth-len(label))+text)
}

func (p *Printer) printChanges(indent string, changes []diff.Change) {
	for _, c := range changes {
		key := display.JoinSet(" › ", p.name(c.Place), cmp.Or(p.name(c.Key), "(no key)"))
		switch c.Fate {
		case diff.Dropped:
			p.detail(indent, display.Yellow, string(c.Fate), fmt.Sprintf("%s (%s)", key, display.Count(len(c.Before), "byte")))
		case diff.Masked:
			p.detail(indent, display.Cyan, string(c.Fate), key+" = "+p.Masked(c.After))
		case diff.Found:
			p.detail(indent, display.Magenta, string(c.Fate), key+" = "+p.Masked(c.After))
		default:
			p.detail(indent, display.Faint, string(c.Fate), key+" = "+p.Masked(c.After))
		}
		if p.raw && c.Before != "" {
			p.detail(indent, display.Magenta, "  raw", p.Around(c.Before, display.ReplacedIn(c.Before, c.After), display.Magenta))
		}
	}
}

// PrintSummary takes the number of parts of the input that were not read.
func (p *Printer) PrintSummary(totals *diff.Totals, faults int) {
	var verdicts []string
	for _, d := range slices.Backward(decision.Decisions) {
		if totals.Decisions[d] > 0 {
			verdicts = append(verdicts, p.Paint(decisionStyles[d], fmt.Sprint(totals.Decisions[d], " ", d)))
		}
	}
	read := display.Count(totals.Items[diff.Trace], "span") + ", " + display.Count(totals.Items[diff.Logs], "log record")
	if metrics := totals.Items[diff.Metrics]; metrics > 0 {
		read += ", " + display.Count(metrics, "metric")
	}
	summary := fmt.Sprintf("%s: %s; %s masked, %d dropped", read, cmp.Or(strings.Join(verdicts, ", "), "no verdicts"),
		display.Count(totals.Fates[diff.Masked], "value"), totals.Fates[diff.Dropped])
	if found := totals.Fates[diff.Found]; found > 0 {
		summary += ", " + p.Paint(display.Magenta, fmt.Sprint(found, " passed on with a finding"))
	}
	if faults > 0 {
		summary += "; " + p.Paint(display.Red, display.Count(faults, "part")+" of the input not read")
	}
	p.line("", summary)
}
