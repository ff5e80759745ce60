package learnt

import (
	"math"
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
		if c := text[at]; at > 0 && chars.Letters.Has(c) {
			s.refused[c] &^= bit(at)
			s.refused[c^('a'-'A')] &^= bit(at)
			at++
			continue
		}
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

// finish lets any byte stand at the open positions.
func (s *sieve) finish() {
	for c := range s.refused {
		s.refused[c] &^= s.open
	}
}

// next returns the first position from a given one on at which a value may start, or the length of the text.
func (s *sieve) next(text string, from int) int {
	const lead = sieveLength - 1
	refused := &s.refused
	// No value starts before from.
	carry, i := uint64(1<<(8*lead)-1), from
	for rest := text[from:]; len(rest) >= 2*step; rest, i = rest[2*step:], i+2*step {
		first := carry | refused[rest[0]] | refused[rest[1]]<<8 | refused[rest[2]]<<16 | refused[rest[3]]<<24
		second := first>>32 | refused[rest[4]] | refused[rest[5]]<<8 | refused[rest[6]]<<16 | refused[rest[7]]<<24
		if uint32(first&second) != math.MaxUint32 {
			return i + bits.TrailingZeros64(^(second<<32|first&math.MaxUint32))/8 - lead
		}
		carry = second >> 32
	}
	for ; i < len(text)+lead; i++ {
		if carry |= refused[chars.ByteAt(text, i)]; byte(carry) != math.MaxUint8 {
			return i - lead
		}
		carry >>= 8
	}
	return len(text)
}
