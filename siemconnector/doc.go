//go:generate ../scripts/mdatagen.sh

// Package siemconnector is the OpenTelemetry Collector connector "guardrail_siem". It passes
// the verdicts that the guardrail processor wrote to a SIEM, as spans or as OCSF, ECS or CEF events.
package siemconnector
