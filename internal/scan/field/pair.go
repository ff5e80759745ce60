package field

import (
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
)

// pairName returns X for the "value" at i in {"name": "X", "value": ...}, in its YAML form, and in "X": {"value": ...}.
func pairName(text string, i int) string {
	skipBack := func(i int, seen string) int {
		for floor := max(0, i-lexicon.LongestName); i > floor; {
			if before := chars.JSONSpaceStart(text[floor:], i-floor) + floor; before < i {
				i = before
			} else if chars.OneOf(text[i-1], seen) {
				i--
			} else {
				break
			}
		}
		return i
	}
	end := skipBack(i, `"'\,`)
	if chars.ByteAt(text, end-1) == '{' {
		end = skipBack(end-1, `"'\:`)
		return text[chars.Name.Start(text, end, max(0, end-lexicon.LongestName)):end]
	}
	start := chars.Name.Start(text, end, max(0, end-lexicon.LongestName))
	if label := text[:skipBack(start, `"'\:=`)]; chars.HasSuffixFold(label, "name") || chars.HasSuffixFold(label, "key") {
		return text[start:end]
	}
	return ""
}
