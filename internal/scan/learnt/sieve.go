package learnt

import (
	"math/bits"
	"unicode"
	"unicode/utf8"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
)

const (
	// Values share a lane if they start alike.
	laneCount = 8
	// sieveLength is how many bytes of a value are tested, and step how many positions at once.
	sieveLength, step = 5, 4
	allRefused        = 1<<(8*sieveLength) - 1
)

// sieve has, for each byte and each of a value's first positions, a bit for each lane in which the byte cannot stand there.
// The last position is the lowest byte, so that shifts line the verdicts on one start up.
type sieve struct {
	refused [256]uint64
	// open has the bits of the positions past a short value's end, where any byte can stand.
	open uint64
}

func (s *sieve) reset() {
	for c := range s.refused {
		s.refused[c] = allRefused
	}
	s.open = 0
}

func (s *sieve) add(text []byte, cases Case) {
	lane := uint64(1) << (text[0] % laneCount)
	bit := func(position int) uint64 { return lane << (8 * (sieveLength - 1 - position)) }
	allow := func(position int, spelling []byte) {
		for i, c := range spelling[:min(len(spelling), sieveLength-position)] {
			s.refused[c] &^= bit(position + i)
		}
	}
	openFrom := func(position int) {
		for ; position < sieveLength; position++ {
			s.open |= bit(position)
		}
	}
	var room [utf8.UTFMax]byte
	for at := 0; at < min(len(text), sieveLength); {
		r, width := utf8.DecodeRune(text[at:])
		allow(at, text[at:at+width])
		allow(at, utf8.AppendRune(room[:0], unicode.ToUpper(r)))
		if at > 0 || cases&InLower != 0 {
			allow(at, utf8.AppendRune(room[:0], unicode.ToLower(r)))
		}
		if r != ' ' && !chars.Alnum.Has(text[at]) {
			// It may be escaped. An escape at the start is found at its last backslash.
			allow(at, []byte(`\u`))
			allow(at, []byte(`\x`))
			openFrom(max(at+1, 2))
		}
		at += width
	}
	openFrom(len(text))
}

// next returns the first position from a given one on at which a value may start, or the length of the text.
func (s *sieve) next(text string, from int) int {
	const lead = sieveLength - 1
	refused, tested := &s.refused, ^s.open
	// No value starts before from.
	carry := uint64(1<<(8*lead) - 1)
	for i := from; i < len(text)+lead; i += step {
		var a, b, c, d byte
		if i+step <= len(text) {
			next := text[i : i+step]
			a, b, c, d = next[0], next[1], next[2], next[3]
		} else {
			a, b, c, d = chars.ByteAt(text, i), chars.ByteAt(text, i+1), chars.ByteAt(text, i+2), 0
		}
		verdicts := carry | refused[a]&tested | refused[b]&tested<<8 | refused[c]&tested<<16 | refused[d]&tested<<24
		if passed := ^uint32(verdicts); passed != 0 {
			return min(len(text), i+bits.TrailingZeros32(passed)/8-lead)
		}
		carry = verdicts >> (8 * step)
	}
	return len(text)
}
