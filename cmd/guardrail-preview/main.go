// Command guardrail-preview shows what the guardrail processor makes of OTLP/JSON
// traces and logs, without a collector. docs/preview.md is its manual.
package main

import (
	"context"
	"errors"
	"flag"
	"io"
	"os"
	"os/signal"
	"runtime"
	"syscall"
	"time"

	"golang.org/x/term"
)

const (
	exitOK = 0
	// exitIncomplete means that some input could not be read, or the output not written.
	exitIncomplete = 1
	// exitUsage means that a flag or a setting is wrong, so nothing was read.
	exitUsage = 2
)

// system is what a run takes from its process, but for the environment.
type system struct {
	stdin          io.Reader
	stdout, stderr io.Writer
	now            func() time.Time

	stdinIsTerminal, stdoutIsTerminal, stderrIsTerminal bool
}

func main() {
	// The signal would end the process with the progress line still on the terminal.
	signal.Ignore(syscall.SIGPIPE)
	os.Exit(run(context.Background(), os.Args[1:], system{
		stdin: os.Stdin, stdout: os.Stdout, stderr: os.Stderr, now: time.Now,
		stdinIsTerminal: isTerminal(os.Stdin), stdoutIsTerminal: isTerminal(os.Stdout), stderrIsTerminal: isTerminal(os.Stderr),
	}))
}

func isTerminal(file *os.File) bool {
	return term.IsTerminal(int(file.Fd()))
}

func run(ctx context.Context, args []string, sys system) int {
	console := newConsole(sys)
	opts, err := parseOptions(args, sys.stdinIsTerminal)
	if errors.Is(err, flag.ErrHelp) {
		_, _ = io.WriteString(sys.stdout, usage)
		return exitOK
	}
	if err != nil {
		console.say(err.Error() + "\nRun guardrail-preview --help for the usage.")
		return exitUsage
	}
	pipeline, err := startPipeline(ctx, opts, newLogger(console))
	if err != nil {
		console.say(err.Error())
		return exitUsage
	}

	p := newPreview(opts, pipeline, console, sys)
	err = errors.Join(p.run(ctx), pipeline.shutdown(ctx))
	console.clearProgress()
	if err != nil && !isClosedPipe(err) {
		console.say(err.Error())
		return exitIncomplete
	}
	if p.faults > 0 {
		return exitIncomplete
	}
	return exitOK
}

func isClosedPipe(err error) bool {
	const windowsBrokenPipe, windowsNoData = syscall.Errno(109), syscall.Errno(232)
	return errors.Is(err, syscall.EPIPE) ||
		runtime.GOOS == "windows" && (errors.Is(err, windowsBrokenPipe) || errors.Is(err, windowsNoData))
}
