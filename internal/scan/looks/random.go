package looks

import "github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"

// Random recognises capitals, small letters and digits in an order that no name, placeholder or code has. It spares such a value the many tests for those.
func Random(value string) bool { return Mixed(value) && (hasOddPairs(value) || !LikeWords(value)) }

// hasOddPairs is the quick proof that a short value is not made of words. A capital can start one after any letter.
func hasOddPairs(value string) bool {
	const longestRead = 24
	value = value[max(0, len(value)-longestRead):]
	odd := 0
	for i := 1; i < len(value); i++ {
		odd += int(oddFollowers[value[i-1]&63] >> (value[i] & 63) & uint64(value[i-1]&value[i]>>6&1))
	}
	return odd*5 >= len(value)-1
}

// oddFollowers is indexed by the six low bits of two letters.
var oddFollowers = func() (table [64]uint64) {
	for _, a := range []byte(chars.Letters.String()) {
		for _, b := range []byte(chars.Letters.String()) {
			if !OftenFollows(a, b) && (chars.Upper.Has(a) || chars.Lower.Has(b)) {
				table[a&63] |= 1 << (b & 63)
			}
		}
	}
	return table
}()

// Mixed recognises a word that changes often between capitals, small letters and digits.
func Mixed(value string) bool {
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
	return changes*5 >= (len(value)-1)*2
}
