//go:generate scripts/mdatagen.sh

// Package guardrailprocessor is the OpenTelemetry Collector processor "guardrail".
// It gives guardrail verdicts one vocabulary, masks secrets and personal data,
// and marks denied spans as errors.
package guardrailprocessor
