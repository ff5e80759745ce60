package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/e2e/internal/harness"
)

// The parameters of SGR escape sequences.
const (
	bold  = "1"
	red   = "31"
	green = "32"
)

func paint(style, text string) string {
	info, err := os.Stdout.Stat()
	if err != nil || info.Mode()&os.ModeCharDevice == 0 || os.Getenv("NO_COLOR") != "" || os.Getenv("TERM") == "dumb" {
		return text
	}
	return "\x1b[" + style + "m" + text + "\x1b[0m"
}

func printStory(o outcome) {
	fmt.Println("\nAn agent's trace, as it was sent (-) and as the collector passed it on (+)")
	printChange("The user's prompt", o.before.prompt, o.after.prompt)
	printChange("A tool's output", o.before.toolResult, o.after.toolResult)
	denial := o.after.denial
	printChange("A guardrail refuses the refund",
		fmt.Sprintf("%s  %s=%s", status(o.before.denial), verdictKey, harness.Text(o.before.denial.Attributes(), verdictKey)),
		fmt.Sprintf("%s  guardrail.decision=%s  guardrail.category=%s", status(denial), field(denial, "decision"), field(denial, "category")))

	event, actor := o.event, o.event.Evidences[0].Actor
	fmt.Printf("\n%s\n", paint(bold, "The SIEM receives an OCSF "+event.ClassName))
	fmt.Printf("  %s, severity %s\n  %s\n", event.Message, event.Severity, event.FindingInfo.Desc)
	fmt.Printf("  rule %s, tool %s, user %s, session %s\n", event.Policy.Name, event.Resources[0].Name, actor.User.UID, actor.Session.UID)
}

func status(span ptrace.Span) string {
	return "status=" + strings.ToUpper(span.Status().Code().String())
}

// printChange prints a line that stayed the same only once.
func printChange(title, before, after string) {
	fmt.Printf("\n%s\n", paint(bold, title))
	for _, line := range strings.Split(before, "\n") {
		if !strings.Contains(after, line) {
			fmt.Println(paint(red, "- "+line))
		}
	}
	for _, line := range strings.Split(after, "\n") {
		if strings.Contains(before, line) {
			fmt.Println("  " + line)
		} else {
			fmt.Println(paint(green, "+ "+line))
		}
	}
}

func printTotals(captures []harness.Capture, out output) {
	planted := 0
	for _, capture := range captures {
		planted += len(capture.Expect.Planted)
	}
	fmt.Printf("\n%s\n", paint(bold, fmt.Sprintf("With %d captures of agent libraries, %d spans went through", len(captures)-1, len(out.spans))))
	fmt.Printf("  None of the %d invented secrets and personal values came out.\n", planted)
	fmt.Printf("  The SIEM got %d events: every denial, and nothing else.\n", len(out.events))
}

func printPlaces(dir string, hasReport bool) {
	fmt.Printf("\nFiles   %s%c{sent,traces,logs,siem}.jsonl\n", dir, filepath.Separator)
	if hasReport {
		fmt.Printf("Report  %s (open it in a browser)\n", filepath.Join(dir, reportFile))
	}
	fmt.Println("Next    docs/getting-started.md")
}
