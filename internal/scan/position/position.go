// Package position finds the secrets that only their place gives away: in a command, a statement, a file or a table.
package position

import (
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/field"
)

var Detectors = []detect.Detector{field.Flags}
