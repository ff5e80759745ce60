package main

import (
	"fmt"
	"io"
	"os"
	"strings"
	"time"
)

const (
	progressInterval = 250 * time.Millisecond
	eraseLine        = "\r\x1b[K"
	mebibyte         = 1 << 20
)

// console owns standard error: messages, and a progress line that gives way to them.
type console struct {
	out           io.Writer
	now           func() time.Time
	showsProgress bool
	progressShown bool
	lastProgress  time.Time
}

func newConsole(sys system) *console {
	return &console{out: sys.stderr, now: sys.now, lastProgress: sys.now(), showsProgress: sys.stderrIsTerminal && !isDumbTerminal()}
}

func isDumbTerminal() bool {
	return os.Getenv("TERM") == "dumb"
}

func (c *console) say(message string) {
	c.clearProgress()
	prefix := "guardrail-preview: "
	for line := range strings.SplitSeq(message, "\n") {
		if line != "" {
			fmt.Fprintln(c.out, prefix+printable(line))
			prefix = "  "
		}
	}
}

// showProgress takes a size of 0 for unknown. The line is short, since one that wraps cannot be erased.
func (c *console) showProgress(read, size int64) {
	if !c.showsProgress {
		return
	}
	now := c.now()
	if now.Sub(c.lastProgress) < progressInterval {
		return
	}
	c.lastProgress, c.progressShown = now, true
	line := fmt.Sprintf("read %.1f MiB", float64(read)/mebibyte)
	if size >= read {
		line += fmt.Sprintf(" of %.1f (%d%%)", float64(size)/mebibyte, 100*read/size)
	}
	fmt.Fprint(c.out, eraseLine+line)
}

func (c *console) clearProgress() {
	if c.progressShown {
		c.progressShown = false
		fmt.Fprint(c.out, eraseLine)
	}
}

// progressReader counts bytes before they are decompressed, so that they compare with the file's size.
type progressReader struct {
	source     io.Reader
	console    *console
	read, size int64
}

func newProgressReader(source io.Reader, console *console) *progressReader {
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
