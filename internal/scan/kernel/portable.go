package kernel

import (
	"math/bits"
	"strings"
	"unicode/utf8"
)

// The Go twin is always compiled. It runs where there is no vector code, and is what that code is tested against.

// portableTables hold the same as the vector code's, by whole bytes.
type portableTables struct {
	// classes has bit 8*class set for each of a byte's classes, and that of the literal plane for a sign.
	classes [256]uint64
	// misfits has, for each byte, bank and position of a probe, a byte with a bit for each bucket that it does not fit.
	misfits [256][banks]uint64
	// frameBits has, for each bank, the bit of its bucket of frames.
	frameBits [banks]byte
}

func (t *portableTables) fill(g *geometry, all buckets) {
	*t = portableTables{}
	for i := g.buckets; i < len(all); i++ {
		t.frameBits[i%banks] |= 1 << (i / banks)
	}
	for c := range 256 {
		for class, members := range classes {
			if strings.IndexByte(members, byte(c)) >= 0 || c >= utf8.RuneSelf && (class == letterPlane || class == jointPlane) {
				t.classes[c] |= 1 << (8 * class)
			}
		}
		if strings.IndexByte(g.signs, byte(c)) >= 0 {
			t.classes[c] |= 1 << (8 * literalPlane)
		}
		for i := range all {
			for position := range g.length {
				if !g.fits(&all[i][position], byte(c)) {
					t.misfits[c][i%banks] |= 1 << (8*position + i/banks)
				}
			}
		}
	}
}

func (s *Search) findGo(f *Filter, text string, start, length int) {
	classifyGo(&f.portable, text[start:start+length], &s.planes)
	f.portable.markProbes(text[start:], length, &s.planes)
	findShapesGo(&s.planes, length)
	s.listGo(f, text, start, length)
}

func classifyGo(t *portableTables, chunk string, p *planes) {
	classes, at := &t.classes, planeLead
	for ; len(chunk) >= 8; chunk, at = chunk[8:], at+1 {
		// Adding up eight bytes' entries, each shifted by its position, gives one byte of every plane.
		low := classes[chunk[0]] + 2*classes[chunk[1]] + 4*(classes[chunk[2]]+2*classes[chunk[3]])
		high := classes[chunk[4]] + 2*classes[chunk[5]] + 4*(classes[chunk[6]]+2*classes[chunk[7]])
		p.setClasses(at, low|high<<4)
	}
	var rest uint64
	for i := range len(chunk) {
		rest |= classes[chunk[i]] << i
	}
	p.setClasses(at, rest)
}

func (p *planes) setClasses(at int, classes uint64) {
	p[0][at], p[1][at], p[2][at] = byte(classes), byte(classes>>8), byte(classes>>16)
	p[3][at], p[4][at], p[5][at] = byte(classes>>24), byte(classes>>32), byte(classes>>40)
	p[literalPlane][at], p[framePlane][at] = byte(classes>>(8*literalPlane)), 0
}

// markProbes goes backwards, so that a position's bucket bits are complete when it is reached. Zeros follow the text.
func (t *portableTables) markProbes(text string, length int, p *planes) {
	var first, second uint64
	for i := length + groupLength - 2; i >= 0; i-- {
		var c byte
		if i < len(text) {
			c = text[i]
		}
		if first, second = first>>8|t.misfits[c][0], second>>8|t.misfits[c][1]; byte(first&second) == 0xff || i >= length {
			continue
		}
		if (byte(first)|t.frameBits[0])&(byte(second)|t.frameBits[1]) != 0xff {
			p[literalPlane][planeLead+i>>3] |= 1 << (i & 7)
		}
		if t.frameBits[0]&^byte(first)|t.frameBits[1]&^byte(second) != 0 {
			p[framePlane][planeLead+i>>3] |= 1 << (i & 7)
		}
	}
}

func (s *Search) listGo(f *Filter, text string, start, length int) {
	for index, plane := range [...]int{runList: runPlane, numberList: numberPlane, literalList: literalPlane, nameList: namePlane} {
		positions := s.lists[index][:0]
		for from := 0; from < length; from += 64 {
			for word := s.planes.word(plane, planeLead+from/8) & (1<<(length-from) - 1); word != 0; word &= word - 1 {
				if at := from + bits.TrailingZeros64(word); s.isKept(f, text, index, start, at) {
					positions = append(positions, uint16(at))
				}
			}
		}
		s.counts[index] = len(positions)
	}
}

func (s *Search) isKept(f *Filter, text string, list, start, at int) bool {
	switch list {
	case nameList:
		return s.followsName(f, text, start, at)
	case literalList:
		if start+at+groupLength > len(text) {
			return true
		}
		groups := f.groupsAt(text, start+at)
		return groups&^f.wordGroups != 0 || groups != 0 && !endsInProse(text, start+at)
	default:
		return true
	}
}

// followsName also lets a separator through whose name is too far away, to be seen.
func (s *Search) followsName(f *Filter, text string, start, separator int) bool {
	letters := s.planes.word(letterPlane, planeLead+separator/8-7) << 1 << (7 - separator&7)
	end := start + separator - bits.LeadingZeros64(letters)
	if letters == 0 {
		return start+separator >= 56
	}
	return f.MayEndInName(text[:end])
}
