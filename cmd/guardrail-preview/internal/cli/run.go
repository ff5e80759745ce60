// Package cli is the command line: it reads the flags, and takes each request from the input to the output.
package cli

import (
	"context"
	"errors"
	"flag"
	"io"
	"runtime"
	"syscall"
	"time"

	"github.com/otel-guardrail/guardrailprocessor/cmd/guardrail-preview/internal/console"
	"github.com/otel-guardrail/guardrailprocessor/cmd/guardrail-preview/internal/host"
)

const (
	exitOK = 0
	// exitIncomplete means that some input could not be read, or the output not written.
	exitIncomplete = 1
	// exitUsage means that a flag or a setting is wrong, so nothing was read.
	exitUsage = 2
)

// System is what a run takes from its process, but for the environment.
type System struct {
	Stdin          io.Reader
	Stdout, Stderr io.Writer
	Now            func() time.Time

	StdinIsTerminal, StdoutIsTerminal, StderrIsTerminal bool
}

// Run returns the exit status.
func Run(ctx context.Context, args []string, sys System) int {
	stderr := console.New(sys.Stderr, sys.StderrIsTerminal, sys.Now)
	opts, err := parseOptions(args, sys.StdinIsTerminal)
	if errors.Is(err, flag.ErrHelp) {
		_, _ = io.WriteString(sys.Stdout, usage)
		return exitOK
	}
	if err != nil {
		stderr.Say(err.Error() + "\nRun guardrail-preview --help for the usage.")
		return exitUsage
	}
	processor, err := host.Start(ctx, opts.settings, opts.report != "", console.NewLogger(stderr))
	if err != nil {
		stderr.Say(err.Error())
		return exitUsage
	}

	p := newPreview(opts, processor, stderr, sys)
	run := p.run
	if opts.report != "" {
		file, err := openReport(opts.report)
		if err != nil {
			stderr.Say(errors.Join(err, processor.Shutdown(ctx)).Error())
			return exitUsage
		}
		run = func(ctx context.Context) error { return errors.Join(p.runReport(ctx, file), file.Close()) }
	}
	err = errors.Join(run(ctx), processor.Shutdown(ctx))
	stderr.ClearProgress()
	if err != nil && !isClosedPipe(err) {
		stderr.Say(err.Error())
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
