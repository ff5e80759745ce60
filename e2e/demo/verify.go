package main

import (
	"errors"
	"fmt"
	"slices"

	"github.com/otel-guardrail/guardrailprocessor/e2e/internal/harness"
)

func verify(captures []harness.Capture, out output) error {
	var problems []error
	var denied, reported []string
	for _, capture := range captures {
		if leaked := capture.Expect.Leaked(out.wire); len(leaked) > 0 {
			problems = append(problems, fmt.Errorf("%s leaked %q", capture.Name, leaked))
		}
		for _, span := range harness.Spans(capture.Traces) {
			if _, kept := out.spans[span.SpanID()]; !kept {
				problems = append(problems, fmt.Errorf("%s lost span %s", capture.Name, span.SpanID()))
			}
		}
		denied = append(denied, capture.Expect.Denied()...)
	}
	for _, event := range out.events {
		// A verdict in a log record may have no span, and the expectations cover spans alone.
		if _, ofSpan := out.spans[event.SpanID()]; ofSpan {
			reported = append(reported, event.SpanID().String())
		}
	}
	slices.Sort(denied)
	slices.Sort(reported)
	if !slices.Equal(denied, reported) {
		problems = append(problems, fmt.Errorf("the denied spans are %s, but the SIEM got %s", denied, reported))
	}
	return errors.Join(problems...)
}
