// Package console writes to standard error: messages, the processor's warnings and progress.
package console

import (
	"fmt"
	"io"
	"os"
	"strings"
	"time"

	"github.com/otel-guardrail/guardrailprocessor/cmd/guardrail-preview/internal/display"
)

const (
	ProgressInterval = 250 * time.Millisecond
	EraseLine        = "\r\x1b[K"
	mebibyte         = 1 << 20
)

// Console owns standard error: messages, and a progress line that gives way to them.
type Console struct {
	out           io.Writer
	now           func() time.Time
	showsProgress bool
	progressShown bool
	lastProgress  time.Time
	// Warnings holds what the logger has said.
	Warnings []string
}

func New(out io.Writer, isTerminal bool, now func() time.Time) *Console {
	return &Console{out: out, now: now, lastProgress: now(), showsProgress: isTerminal && !IsDumbTerminal()}
}

func IsDumbTerminal() bool {
	return os.Getenv("TERM") == "dumb"
}

func (c *Console) Say(message string) {
	c.ClearProgress()
	prefix := "guardrail-preview: "
	for line := range strings.SplitSeq(message, "\n") {
		if line != "" {
			fmt.Fprintln(c.out, prefix+display.Printable(line))
			prefix = "  "
		}
	}
}

// showProgress takes a size of 0 for unknown. The line is short, since one that wraps cannot be erased.
func (c *Console) showProgress(read, size int64) {
	if !c.showsProgress {
		return
	}
	now := c.now()
	if now.Sub(c.lastProgress) < ProgressInterval {
		return
	}
	c.lastProgress, c.progressShown = now, true
	line := fmt.Sprintf("read %.1f MiB", float64(read)/mebibyte)
	if size >= read {
		line += fmt.Sprintf(" of %.1f (%d%%)", float64(size)/mebibyte, 100*read/size)
	}
	fmt.Fprint(c.out, EraseLine+line)
}

func (c *Console) ClearProgress() {
	if c.progressShown {
		c.progressShown = false
		fmt.Fprint(c.out, EraseLine)
	}
}

// progressReader counts bytes before they are decompressed, so that they compare with the file's size.
type progressReader struct {
	source     io.Reader
	console    *Console
	read, size int64
}

func NewProgressReader(source io.Reader, console *Console) io.Reader {
	r := &progressReader{source: source, console: console}
	if file, ok := source.(*os.File); ok {
		if info, err := file.Stat(); err == nil && info.Mode().IsRegular() {
			r.size = info.Size()
		}
	}
	return r
}

func (r *progressReader) Read(buffer []byte) (int, error) {
	n, err := r.source.Read(buffer)
	if n > 0 {
		r.read += int64(n)
		r.console.showProgress(r.read, r.size)
	}
	return n, err
}
