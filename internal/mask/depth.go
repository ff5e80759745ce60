package mask

import (
	"go.opentelemetry.io/collector/pdata/pcommon"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan"
)

// CapDepth replaces the maps and arrays that are nested too deeply, and reads no text.
func CapDepth(value pcommon.Value) { capDepth(value, 1) }

func capDepth(value pcommon.Value, level int) {
	isMap := value.Type() == pcommon.ValueTypeMap
	switch {
	case !isMap && value.Type() != pcommon.ValueTypeSlice:
	case level > deepestLevel:
		value.SetStr(scan.Hidden)
	case isMap:
		for _, child := range value.Map().All() {
			capDepth(child, level+1)
		}
	default:
		for _, child := range value.Slice().All() {
			capDepth(child, level+1)
		}
	}
}
