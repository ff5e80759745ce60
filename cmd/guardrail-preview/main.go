// Command guardrail-preview shows what the guardrail processor makes of OTLP/JSON
// telemetry, without a collector. docs/preview.md is its manual.
package main

import (
	"context"
	"os"
	"os/signal"
	"syscall"
	"time"

	"golang.org/x/term"

	"github.com/otel-guardrail/guardrailprocessor/cmd/guardrail-preview/internal/cli"
)

func main() {
	// The signal would end the process with the progress line still on the terminal.
	signal.Ignore(syscall.SIGPIPE)
	os.Exit(cli.Run(context.Background(), os.Args[1:], cli.System{
		Stdin: os.Stdin, Stdout: os.Stdout, Stderr: os.Stderr, Now: time.Now,
		StdinIsTerminal: isTerminal(os.Stdin), StdoutIsTerminal: isTerminal(os.Stdout), StderrIsTerminal: isTerminal(os.Stderr),
	}))
}

func isTerminal(file *os.File) bool {
	return term.IsTerminal(int(file.Fd()))
}
