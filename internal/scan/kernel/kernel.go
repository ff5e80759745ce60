//go:generate go -C ../../../tools run ./asmgen -out ../internal/scan/kernel

// Package kernel finds candidates: the few positions in a text where a finding could be.
//
// It knows shapes and no words. The shapes are stated once, in tools/asmgen/rules.go, from which the AVX2, AVX-512,
// NEON and Go versions are generated. Literals and the endings of names come from the caller, as data.
package kernel

import (
	"encoding/binary"
	"math/bits"
)

// Filter says which literals and names a search looks for. It is safe to share.
type Filter struct {
	tables tables
	// wide takes the place of tables where there is AVX-512.
	wide     *wideTables
	names    sieve
	portable portableTables
	// fits has, for each byte at each position of a probe, a bit for each group of probes that it fits.
	fits   [groupLength][256]uint64
	groups [64][]probe
	// wordGroups has the bits of those whose literals are all words.
	wordGroups uint64

	// The tables above follow from these.
	probes          []probe
	geometry        *geometry
	buckets, frames buckets
}

// Sought is one of a filter's literals.
type Sought struct {
	Literal
	// IsWord is set for a common word, which the search may pass over where only plain words follow in its sentence.
	IsWord bool
}

// Sample is ordinary text, in which a filter should find few candidates.
type Sample struct {
	// Frames stand around every message, and so count as frameWeight times as much Text.
	Frames, Text string
}

const frameWeight = 8

// NewFilter compiles literals, and the endings of the names that matter before a separator. Any arrangement
// will do: a literal that no bucket holds is added where the sample then has the fewest candidates.
func NewFilter(arranged Arrangement, literals []Sought, endings []string, ordinary Sample) *Filter {
	g, given := narrow, arranged.Narrow
	if hasWideVectors {
		g, given = wide, arranged.Wide
	}
	f := &Filter{names: *newSieve(endings, ordinary), geometry: g, buckets: make(buckets, g.buckets)}
	copy(f.buckets, given)
	f.frames = g.frameBuckets(endings, ordinary.Frames)
	f.addLiterals(literals, ordinary)
	return f
}

// With returns a filter with more literals, which are numbered after the others.
func (f *Filter) With(literals []Sought, ordinary Sample) *Filter {
	if len(literals) == 0 {
		return f
	}
	wider := *f
	wider.addLiterals(literals, ordinary)
	return &wider
}

// planes holds a bit for each byte of a chunk and each class or shape, after the last bits of the chunk before.
type planes [planeCount][planeBytes]byte

func (p *planes) word(plane, at int) uint64 { return binary.LittleEndian.Uint64(p[plane][at:]) }

func (p *planes) setWord(plane, at int, bits uint64) {
	binary.LittleEndian.PutUint64(p[plane][at:], bits)
}

// list has room for a position too many in each of a step's slots.
type list [ChunkSize + 8]uint16

// Search holds the buffers of one goroutine, and the candidates of the chunk at hand. Allocate it on its own.
type Search struct {
	// The planes come first, where they are aligned. Stores across that alignment cost a third of the speed.
	planes planes
	tail   [3 * blockSize]byte
	counts [listCount]int
	lists  [listCount]list

	// next is the start of the chunk that the planes' ends lead up to.
	next    int
	hasLead bool
}

const (
	runList = iota
	numberList
	literalList
	nameList
	listCount
)

// Chunk finds the candidates in up to ChunkSize bytes from start, and reports whether there are any.
// Chunks of one text are taken in order, though some may be left out.
func (s *Search) Chunk(f *Filter, text string, start int) bool {
	if follows := start > 0 && start == s.next; follows || s.hasLead {
		s.setLead(follows)
	}
	s.next = start + ChunkSize
	s.find(f, text, start, min(ChunkSize, len(text)-start))
	counts := &s.counts
	return counts[runList]|counts[numberList]|counts[literalList]|counts[nameList] != 0
}

// The lists of candidates hold rising positions, counted from the chunk's start.
func (s *Search) list(index int) []uint16 { return s.lists[index][:s.counts[index]] }

// Runs has the ShortestRun'th character of each run of letters, digits and -_+/, and may have later ones.
func (s *Search) Runs() []uint16 { return s.list(runList) }

// Numbers has the seventh digit of each number, and the start of each later group.
func (s *Search) Numbers() []uint16 { return s.list(numberList) }

// Names has each of : = > ( |, and each letter after a comma, that may follow one of the filter's endings, past anything but letters.
func (s *Search) Names() []uint16 { return s.list(nameList) }

// Literals has the positions at which the tested part of a literal may stand.
func (s *Search) Literals() []uint16 { return s.list(literalList) }

// setLead puts the end of the chunk before, or else zeros, in front of the class planes.
func (s *Search) setLead(follows bool) {
	for class := range classCount {
		var lead uint64
		if follows {
			lead = s.planes.word(class, planeLead+ChunkSize/8-8)
		}
		s.planes.setWord(class, planeLead-8, lead)
	}
	s.hasLead = follows
}

// RunEnd returns the end of the run that holds a position of the chunk at hand, or the chunk's end if the run goes on.
func (s *Search) RunEnd(at, length int) int {
	for ; at < length; at += 56 {
		if count := bits.TrailingZeros64(^(s.planes.word(tokenPlane, planeLead+at>>3) >> (at & 7))); count < 56 {
			return min(length, at+count)
		}
	}
	return length
}
