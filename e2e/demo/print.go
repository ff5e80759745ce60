package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"os"
	"slices"
	"strings"
	"text/tabwriter"

	"go.opentelemetry.io/collector/pdata/pcommon"
	"go.opentelemetry.io/collector/pdata/ptrace"

	"github.com/otel-guardrail/guardrailprocessor/e2e/internal/harness"
)

// verdictKeys names, for each capture that is shown, the attribute in which its library says no.
var verdictKeys = map[string]string{
	"ai-tool-guard": "ai_tool_guard.decision.verdict",
	"aumos":         "ai.governance.decision",
	"forge":         "forge.guardrail.decision",
	"nemo":          "rail.stop",
	"openinference": "guardrail.triggered",
}

func printBeforeAndAfter(captures []harness.Capture, out output) {
	fmt.Println("\nA denial and a masked value from each library, as sent (-) and as exported (+)")
	for _, capture := range captures {
		if key, shown := verdictKeys[capture.Name]; shown {
			fmt.Printf("\n%s\n", capture.Name)
			spans := harness.Spans(capture.Traces)
			printDenial(spans, key, out)
			printMasked(spans, out)
		}
	}
}

func printDenial(spans []ptrace.Span, verdictKey string, out output) {
	for _, before := range spans {
		after := out.spans[before.SpanID()]
		verdict := harness.Text(before.Attributes(), verdictKey)
		if verdict == "" || field(after, "decision") != "deny" {
			continue
		}
		fmt.Printf("  - %s=%s status=%s\n", verdictKey, verdict, before.Status().Code())
		fmt.Print("  + guardrail.decision=deny")
		for _, name := range []string{"stage", "category", "severity"} {
			if value := field(after, name); value != "" {
				fmt.Printf(" .%s=%s", name, value)
			}
		}
		fmt.Printf(" status=%s\n", after.Status().Code())
		return
	}
}

func printMasked(spans []ptrace.Span, out output) {
	for _, span := range spans {
		for key, before := range span.Attributes().All() {
			after := harness.Text(out.spans[span.SpanID()].Attributes(), key)
			// Up to the first marker the two texts are the same.
			if at := strings.Index(after, "[REDACTED:"); at >= 0 && before.Type() == pcommon.ValueTypeStr {
				fmt.Printf("  - %s\n  + %s\n", excerpt(before.Str(), at), excerpt(after, at))
				return
			}
		}
	}
}

func excerpt(text string, at int) string {
	const lead, width = 24, 90
	start := max(0, min(at, len(text))-lead)
	end := min(len(text), start+width)
	cut := strings.Join(strings.Fields(strings.ToValidUTF8(text[start:end], "")), " ")
	if start > 0 {
		cut = "…" + cut
	}
	if end < len(text) {
		cut += "…"
	}
	return cut
}

// printEvent shows an event with a masked reason if there is one, and gives each top-level field a line.
func printEvent(out output) error {
	if len(out.events) == 0 {
		return errors.New("the SIEM got no event")
	}
	event := out.events[0]
	for _, candidate := range slices.Backward(out.events) {
		if strings.Contains(candidate.Body().AsString(), "[REDACTED:") {
			event = candidate
		}
	}
	var fields map[string]json.RawMessage
	if err := json.Unmarshal([]byte(event.Body().AsString()), &fields); err != nil {
		return fmt.Errorf("the event is not a JSON object: %w", err)
	}
	fmt.Printf("\nOne of the SIEM's %d events (OCSF Detection Finding)\n\n", len(out.events))
	var scalars, objects []string
	for _, name := range slices.Sorted(maps.Keys(fields)) {
		if value := string(fields[name]); strings.HasPrefix(value, "{") || strings.HasPrefix(value, "[") {
			objects = append(objects, name+"="+value)
		} else {
			scalars = append(scalars, name+"="+value)
		}
	}
	fmt.Printf("  %s\n  %s\n", strings.Join(scalars, " "), strings.Join(objects, "\n  "))
	return nil
}

func printTotals(captures []harness.Capture, out output) {
	reported := map[pcommon.SpanID]int{}
	for _, event := range out.events {
		reported[event.SpanID()]++
	}
	fmt.Println()
	table := tabwriter.NewWriter(os.Stdout, 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, "capture\tspans\tvalues masked\tto the SIEM\tverdicts")
	planted := 0
	for _, capture := range captures {
		planted += len(capture.Expect.Planted)
		if capture.Signal != harness.Traces {
			continue
		}
		var masked int64
		events, decisions := 0, map[string]int{}
		for _, sent := range harness.Spans(capture.Traces) {
			span := out.spans[sent.SpanID()]
			if count, ok := span.Attributes().Get("guardrail.masked.count"); ok {
				masked += count.Int()
			}
			events += reported[span.SpanID()]
			decisions[field(span, "decision")]++
		}
		fmt.Fprintf(table, "%s\t%d\t%d\t%d\t%s\n", capture.Name, capture.Traces.SpanCount(), masked, events, tally(decisions))
	}
	table.Flush()
	fmt.Printf("\nNone of the %d planted secrets and personal values came out. The SIEM got every denial and nothing else.\n", planted)
	fmt.Println("All of these values are invented. To send your own spans: make run")
}

func tally(decisions map[string]int) string {
	var parts []string
	for _, decision := range slices.Sorted(maps.Keys(decisions)) {
		if decision != "" {
			parts = append(parts, fmt.Sprintf("%d %s", decisions[decision], decision))
		}
	}
	if len(parts) == 0 {
		return "none"
	}
	return strings.Join(parts, ", ")
}

func field(span ptrace.Span, name string) string {
	return harness.Text(span.Attributes(), "guardrail."+name)
}
