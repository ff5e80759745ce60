package kernel

import "encoding/binary"

// Sieve turns most names away by their last bytes, in any letter case. For a hash of the last
// three it has a bit for each byte that can stand fourth from the end, and one for each that can stand sixth.
type Sieve [1 << sieveBits]uint32

const (
	sieveBits  = 10
	sieveMixer = 0x9e3779b1
	// sieveReach is how many bytes before a name's end are loaded at once.
	sieveReach = 8
)

func sieveIndex(last uint64) uint32 {
	return uint32(last>>40) & 0x1f1f1f * sieveMixer >> (32 - sieveBits)
}

// add takes an ending up to its last letter. Any byte can stand before it.
func (s *Sieve) add(ending string) {
	if len(ending) < 3 {
		for c := range byte(32) {
			s.add(string(c) + ending)
		}
		return
	}
	last, fourth, sixth := lastBytes(ending), uint32(0xffff), uint32(0xffff)
	if len(ending) >= 4 {
		fourth = 1 << (last >> 32 & 15)
	}
	if len(ending) >= 6 {
		sixth = 1 << (last >> 16 & 15)
	}
	s[sieveIndex(last)] |= fourth | sixth<<16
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
func (f *Filter) MayEndInName(text string) bool {
	last := lastBytes(text)
	entry := f.names[sieveIndex(last)]
	return entry>>(last>>32&15)&(entry>>(16+last>>16&15))&1 != 0
}
