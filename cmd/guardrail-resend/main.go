// Command guardrail-resend sends the events that a SIEM refused, and that guardrail_delivery kept, once more.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"

	"github.com/otel-guardrail/guardrailprocessor/internal/delivery"
)

const (
	exitEventsLeft = 1
	exitUsage      = 2
)

func main() {
	os.Exit(run(context.Background(), os.Args[1:], os.Getenv, os.Stdout, os.Stderr))
}

func run(ctx context.Context, args []string, getenv func(string) string, stdout, stderr io.Writer) int {
	target, files, err := parse(args, getenv, stderr)
	if errors.Is(err, flag.ErrHelp) {
		return 0
	}
	if err != nil {
		fmt.Fprintln(stderr, "guardrail-resend:", err)
		return exitUsage
	}
	var total delivery.Outcome
	failed := 0
	for _, file := range files {
		outcome, err := target.Resend(ctx, file)
		total.Sent, total.Refused = total.Sent+outcome.Sent, total.Refused+outcome.Refused
		if err != nil {
			failed++
			fmt.Fprintf(stderr, "%s stays as it is: %v\n", file, err)
		} else if outcome.Refused > 0 {
			fmt.Fprintf(stderr, "%s still holds %d, with the SIEM's new reasons\n", file, outcome.Refused)
		}
	}
	fmt.Fprintf(stdout, "Events sent: %d. Refused again: %d. Files not sent: %d.\n", total.Sent, total.Refused, failed)
	if total.Refused+failed > 0 {
		return exitEventsLeft
	}
	return 0
}
