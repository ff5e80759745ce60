package emitter

import (
	"slices"
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/dialect"
)

// errorTextOf returns what a failed span says of its error, in its status or else in its first exception.
func errorTextOf(s dialect.Subject) string {
	if s.StatusMessage != "" {
		return s.StatusMessage
	}
	for event, attrs := range s.EachEvent {
		if event == "exception" {
			return attrs.Text("exception.message")
		}
	}
	return ""
}

func containsAny(text string, parts ...string) bool {
	return slices.ContainsFunc(parts, func(part string) bool { return strings.Contains(text, part) })
}

func startsWithAny(text string, starts ...string) bool {
	return slices.ContainsFunc(starts, func(start string) bool { return strings.HasPrefix(text, start) })
}
