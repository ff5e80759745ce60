package looks

import "github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"

// Random recognises capitals, small letters and digits in an order that no name, placeholder or code has. It spares such a value the many tests for those.
func Random(value string) bool {
	const shortest, longestRead = 10, 24
	seen := chars.In(value)
	if len(value) < shortest || seen&^chars.URL64 != 0 || seen&chars.Lower == 0 || seen&chars.Upper == 0 || seen&chars.Digits == 0 || !chars.Alnum.Has(value[0]) {
		return false
	}
	// A vendor's prefix is a word, so the end is read.
	value = value[max(0, len(value)-longestRead):]
	changes := 0
	for i := 1; i < len(value); i++ {
		// Bits 5 and 6 tell the three apart.
		changes += int((value[i]^value[i-1])>>5+3) >> 2
	}
	return changes*5 >= (len(value)-1)*2 && !LikeWords(value)
}
