// Package decode holds the decoders, which let the detectors see through a disguise.
//
// Detectors read \n, \" and escaped non-Latin text in place, as the ends of words. Only around what can hide part of
// a finding is the text decoded and scanned once more, and then the findings of both readings count.
package decode

import "github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"

var All = []detect.Decoder{characters, encoded, stream}
