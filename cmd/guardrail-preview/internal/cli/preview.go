package cli

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/otel-guardrail/guardrailprocessor/cmd/guardrail-preview/internal/console"
	"github.com/otel-guardrail/guardrailprocessor/cmd/guardrail-preview/internal/diff"
	"github.com/otel-guardrail/guardrailprocessor/cmd/guardrail-preview/internal/display"
	"github.com/otel-guardrail/guardrailprocessor/cmd/guardrail-preview/internal/host"
	"github.com/otel-guardrail/guardrailprocessor/cmd/guardrail-preview/internal/input"
	"github.com/otel-guardrail/guardrailprocessor/cmd/guardrail-preview/internal/report"
	"github.com/otel-guardrail/guardrailprocessor/cmd/guardrail-preview/internal/terminal"
)

// mostFaultsShown keeps a file of the wrong kind from filling the screen.
const mostFaultsShown = 20

// preview takes one request at a time from the files, through the processor, to the output.
type preview struct {
	options options
	host    *host.Host
	console *console.Console
	system  System
	// out keeps its first error, so that only Flush needs checking.
	out     *bufio.Writer
	printer *terminal.Printer
	// report is nil without --report.
	report *report.Report
	totals *diff.Totals

	requests, faults int
	// noted holds the causes of the notes that were shown.
	noted map[string]bool
}

func newPreview(opts options, processor *host.Host, stderr *console.Console, sys System) *preview {
	out := bufio.NewWriterSize(sys.Stdout, 64<<10)
	coloured := sys.StdoutIsTerminal && os.Getenv("NO_COLOR") == "" && !console.IsDumbTerminal()
	return &preview{
		options: opts, host: processor, console: stderr, system: sys,
		out: out, printer: terminal.NewPrinter(out, opts.view, coloured), totals: diff.NewTotals(), noted: map[string]bool{},
	}
}

// run reports faults of the input as it goes, and returns only what stops the output.
func (p *preview) run(ctx context.Context) error {
	for _, path := range p.options.files {
		if err := p.showFile(ctx, path); err != nil {
			return err
		}
	}
	p.console.ClearProgress()
	if p.faults > mostFaultsShown {
		p.console.Say(display.Count(p.faults-mostFaultsShown, "more fault") + " not shown")
	}
	if !p.options.json && p.requests > 0 {
		p.printer.PrintSummary(p.totals, p.faults)
	}
	return p.out.Flush()
}

func (p *preview) showFile(ctx context.Context, path string) error {
	if path == standardInput {
		return p.showStream(ctx, "standard input", p.system.Stdin)
	}
	file, err := os.Open(path)
	if err != nil {
		p.fault(path, input.WithoutPath(err))
		return nil
	}
	defer file.Close()
	return p.showStream(ctx, path, file)
}

func (p *preview) showStream(ctx context.Context, name string, stream io.Reader) error {
	text, err := input.Decode(console.NewProgressReader(stream, p.console))
	if err != nil {
		p.fault(name, err)
		return nil
	}
	documents := input.NewSplitter(text, p.options.maxRequestMiB)
	for first := true; ; first = false {
		doc, err := documents.Next()
		_, isFault := errors.AsType[*input.Fault](err)
		switch {
		case err == nil:
			if err := p.showDocument(ctx, name, doc); err != nil {
				return err
			}
		case isFault:
			p.fault(name, err)
		case !errors.Is(err, io.EOF):
			p.fault(name, fmt.Errorf("line %d: %w", documents.Line(), input.ExplainReadError(err)))
			return nil
		case first:
			p.fault(name, input.ErrEmpty)
			return nil
		default:
			return nil
		}
	}
}

func (p *preview) showDocument(ctx context.Context, name string, doc input.Document) error {
	r, fault := input.ParseRequest(doc)
	if fault != nil {
		p.fault(name, fault)
		return nil
	}
	p.requests++
	for _, note := range r.Notes {
		if !p.noted[note.Cause] {
			p.noted[note.Cause] = true
			p.console.Say(fmt.Sprintf("note: %s: %v", name, note))
		}
	}
	if err := p.show(ctx, r); err != nil {
		return err
	}
	// At once, for a reader that follows a growing file.
	return p.out.Flush()
}

func (p *preview) show(ctx context.Context, r input.Request) error {
	if p.system.StdoutIsTerminal && p.report == nil {
		p.console.ClearProgress()
	}
	if p.options.json {
		if err := p.host.Process(ctx, r); err != nil {
			return err
		}
		return terminal.WriteJSON(p.out, r)
	}
	versions, err := p.host.Compare(ctx, r)
	if err != nil {
		return err
	}
	blocks := versions.Blocks(p.options.view.All)
	p.totals.Add(blocks)
	if p.report == nil {
		p.printer.Print(blocks)
		return nil
	}
	surveys, err := p.host.Survey(ctx, versions)
	p.report.Add(blocks, surveys)
	return err
}

func (p *preview) fault(name string, err error) {
	if p.faults++; p.faults <= mostFaultsShown {
		p.console.Say(fmt.Sprintf("%s: %v", name, err))
	}
}
