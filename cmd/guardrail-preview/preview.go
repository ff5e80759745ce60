package main

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
)

// mostFaultsShown keeps a file of the wrong kind from filling the screen.
const mostFaultsShown = 20

// preview takes one request at a time from the files, through the processor, to the output.
type preview struct {
	options  options
	pipeline *pipeline
	console  *console
	system   system
	// out keeps its first error, so that only Flush needs checking.
	out     *bufio.Writer
	printer *printer

	requests, faults int
	// noted holds the causes of the notes that were shown.
	noted map[string]bool
}

func newPreview(opts options, pipeline *pipeline, console *console, sys system) *preview {
	out := bufio.NewWriterSize(sys.stdout, bufferSize)
	coloured := sys.stdoutIsTerminal && os.Getenv("NO_COLOR") == "" && !isDumbTerminal()
	return &preview{
		options: opts, pipeline: pipeline, console: console, system: sys,
		out: out, printer: newPrinter(out, opts, coloured), noted: map[string]bool{},
	}
}

// run reports faults of the input as it goes, and returns only what stops the output.
func (p *preview) run(ctx context.Context) error {
	for _, path := range p.options.files {
		if err := p.showFile(ctx, path); err != nil {
			return err
		}
	}
	p.console.clearProgress()
	if p.faults > mostFaultsShown {
		p.console.say(count(p.faults-mostFaultsShown, "more fault") + " not shown")
	}
	if !p.options.json && p.requests > 0 {
		p.printer.printSummary(p.faults)
	}
	return p.out.Flush()
}

func (p *preview) showFile(ctx context.Context, path string) error {
	if path == standardInput {
		return p.showStream(ctx, "standard input", p.system.stdin)
	}
	file, err := os.Open(path)
	if err != nil {
		p.report(path, withoutPath(err))
		return nil
	}
	defer file.Close()
	return p.showStream(ctx, path, file)
}

func (p *preview) showStream(ctx context.Context, name string, stream io.Reader) error {
	text, err := decode(newProgressReader(stream, p.console))
	if err != nil {
		p.report(name, err)
		return nil
	}
	documents := newSplitter(text, p.options.maxRequestMiB)
	for first := true; ; first = false {
		doc, err := documents.next()
		_, isFault := errors.AsType[*fault](err)
		switch {
		case err == nil:
			if err := p.showDocument(ctx, name, doc); err != nil {
				return err
			}
		case isFault:
			p.report(name, err)
		case !errors.Is(err, io.EOF):
			p.report(name, fmt.Errorf("line %d: %w", documents.line, explainReadError(err)))
			return nil
		case first:
			p.report(name, errEmpty)
			return nil
		default:
			return nil
		}
	}
}

func (p *preview) showDocument(ctx context.Context, name string, doc document) error {
	r, fault := parseRequest(doc)
	if fault != nil {
		p.report(name, fault)
		return nil
	}
	p.requests++
	for _, note := range r.notes {
		if !p.noted[note.cause] {
			p.noted[note.cause] = true
			p.console.say(fmt.Sprintf("note: %s: %v", name, note))
		}
	}
	var before request
	if !p.options.json {
		before = r.clone()
	}
	if err := p.pipeline.process(ctx, r); err != nil {
		return err
	}
	if p.system.stdoutIsTerminal {
		p.console.clearProgress()
	}
	if !p.options.json {
		p.printer.printTraces(before.traces, r.traces)
		p.printer.printLogs(before.logs, r.logs)
	} else if err := writeJSON(p.out, r); err != nil {
		return err
	}
	// At once, for a reader that follows a growing file.
	return p.out.Flush()
}

func (p *preview) report(name string, err error) {
	if p.faults++; p.faults <= mostFaultsShown {
		p.console.say(fmt.Sprintf("%s: %v", name, err))
	}
}
