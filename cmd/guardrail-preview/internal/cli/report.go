package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/cmd/guardrail-preview/internal/display"
	"github.com/otel-guardrail/guardrailprocessor/cmd/guardrail-preview/internal/input"
	"github.com/otel-guardrail/guardrailprocessor/cmd/guardrail-preview/internal/report"
)

// openReport is called before any input is read, so that a wrong path shows at once.
// It refuses a file that is no page, as in "--report a.jsonl b.jsonl".
func openReport(path string) (*os.File, error) {
	// Only for its owner, since a report holds prompts.
	file, err := os.OpenFile(path, os.O_RDWR|os.O_CREATE, 0o600)
	if err != nil {
		return nil, fmt.Errorf("--report: %s: %w", path, input.WithoutPath(err))
	}
	head := make([]byte, len(report.Doctype))
	// ReadAt fails on a pipe, which has nothing to lose.
	if n, _ := file.ReadAt(head, 0); n > 0 && !strings.EqualFold(string(head), report.Doctype) {
		return nil, errors.Join(fmt.Errorf("--report: %s exists and is not an HTML page; name another file", path), file.Close())
	}
	return file, nil
}

func (p *preview) runReport(ctx context.Context, file *os.File) error {
	p.report = report.New(p.options.view.Raw, func(text string) string { return p.host.Scrub(ctx, text) })
	if err := p.run(ctx); err != nil && !isClosedPipe(err) {
		return err
	}
	if info, err := file.Stat(); err == nil && info.Mode().IsRegular() {
		if err := file.Truncate(0); err != nil {
			return err
		}
	}
	err := p.report.Write(file, report.Run{Files: p.options.files, Totals: p.totals, Faults: p.faults, Warnings: p.console.Warnings})
	if err == nil {
		_, err = io.WriteString(p.system.Stdout, "Wrote "+display.Printable(p.options.report)+"\n")
	}
	return err
}
