package kernel

import (
	"encoding/binary"
	"math/bits"
	"strings"
)

// sieve turns most names away by their last bytes, in any letter case. For a hash of the last three
// it has sixteen bits for each of the three bytes before them: one for each low nibble that can stand there.
type sieve struct {
	mixer, shift uint32
	entries      []uint64
}

const (
	// sieveReach is how many bytes before a name's end are loaded at once.
	sieveReach  = 8
	hashedBytes = 3
)

// newSieve tries a few hashes, since one that lets a common name through is costly.
func newSieve(endings []string, ordinary Sample) (best *sieve) {
	const tries = 12
	names := namesIn(strings.Repeat(ordinary.Frames, frameWeight) + ordinary.Text)
	// Many endings differ only where the hash does not look.
	size, fewest := min(max(bits.Len(uint(len(endings))), 10), 13), len(names)+1
	for i := range uint32(tries) {
		s, admitted := &sieve{mixer: 0x9e3779b1 * (2*i*i + 1), shift: uint32(32 - size), entries: make([]uint64, 1<<size)}, 0
		for _, ending := range endings {
			s.add(ending)
		}
		for _, name := range names {
			if s.admits(name) {
				admitted++
			}
		}
		if admitted < fewest {
			best, fewest = s, admitted
		}
	}
	return best
}

// namesIn returns a text up to the end of each of its fields' names.
func namesIn(text string) (names []string) {
	for i := 1; i < len(text); i++ {
		if text[i] == ':' || text[i] == '=' {
			names = append(names, strings.TrimRight(text[:i], `"\*`))
		}
	}
	return names
}

func (s *sieve) entry(last uint64) *uint64 {
	return &s.entries[uint32(last>>40)&0x1f1f1f*s.mixer>>(s.shift&31)]
}

// add takes an ending up to its last letter. Any byte can stand before it.
func (s *sieve) add(ending string) {
	if len(ending) < hashedBytes {
		for c := range byte(32) {
			s.add(string(c) + ending)
		}
		return
	}
	last := lastBytes(ending)
	for i := range 3 {
		fitting := uint64(0xffff)
		if len(ending) >= 6-i {
			fitting = 1 << (last >> (16 + 8*i) & 15)
		}
		*s.entry(last) |= fitting << (16 * i)
	}
}

func (s *sieve) admits(text string) bool {
	last := lastBytes(text)
	entry := *s.entry(last)
	return entry>>(last>>16&15)&(entry>>(16+last>>24&15))&(entry>>(32+last>>32&15))&1 != 0
}

// lastBytes returns the last sieveReach bytes of a text, after zeros if it is shorter.
func lastBytes(text string) uint64 {
	if len(text) >= sieveReach {
		return binary.LittleEndian.Uint64([]byte(text[len(text)-sieveReach:]))
	}
	var last [sieveReach]byte
	copy(last[sieveReach-len(text):], text)
	return binary.LittleEndian.Uint64(last[:])
}

// MayEndInName reports whether a text may end in one of the filter's endings.
func (f *Filter) MayEndInName(text string) bool { return f.names.admits(text) }
