//go:generate ../scripts/mdatagen.sh

// Package deliveryextension is the OpenTelemetry Collector extension "guardrail_delivery". Among an HTTP exporter's
// middlewares, it makes the exporter try again after every answer that can pass, and keeps what the SIEM refuses for good.
package deliveryextension
