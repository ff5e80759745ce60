// Package personal holds the opt-in group of detectors for names, addresses, birth dates and identity numbers.
package personal

import "github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"

var (
	Types     []*detect.Type
	Detectors []detect.Detector
)
