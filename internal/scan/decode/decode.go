// Package decode holds the decoders, which let the detectors see through a disguise.
package decode

import "github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"

var All = []detect.Decoder{Escapes}
