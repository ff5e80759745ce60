//go:build (amd64 || arm64) && !purego

package kernel

import (
	"math/bits"
	"unsafe"
)

// classifyVector takes blocks of the text, then blocks of the tail. It reads probeLength-1 bytes past each.
//
//go:noescape
func classifyVector(t *tables, text *byte, blocks int, tail *byte, tailBlocks int, p *planes)

//go:noescape
func findShapesVector(p *planes, length int)

// Name names the implementation that finds candidates on this machine.
func Name() string {
	switch {
	case hasWideVectors:
		return "avx512"
	case hasVectors:
		return vectorName
	default:
		return "go"
	}
}

func (s *Search) find(f *Filter, text string, start, length int) {
	if !hasVectors {
		s.findGo(f, text, start, length)
		return
	}
	if s.classify(f, text[start:], length); length <= wordStep {
		// A single word is done sooner without vectors.
		findShapesGo(&s.planes, length)
	} else {
		s.findShapes(length)
	}
	if length < 64 && s.listShapesOfWord(length) {
		return
	}
	s.listVector(f, text, start, length)
}

func (s *Search) classifyInBlocks(t *tables, rest string, length int) {
	// The end is copied, since a vector load must not cross the end of the text.
	blocks := min(ChunkSize, max(0, len(rest)-(probeLength-1))) / blockSize
	tailBlocks := (length+blockSize-1)/blockSize - blocks
	if tailBlocks > 0 {
		s.tail = [len(s.tail)]byte{}
		copy(s.tail[:], rest[blocks*blockSize:])
	}
	classifyVector(t, unsafe.StringData(rest), blocks, &s.tail[0], tailBlocks, &s.planes)
}

// listShapesOfWord is the quick way for the short values that most attributes have. It gives up if there is a name or a literal.
func (s *Search) listShapesOfWord(length int) bool {
	inText := uint64(1)<<(length&63) - 1
	if (s.planes.word(literalPlane, planeLead)|s.planes.word(namePlane, planeLead))&inText != 0 {
		return false
	}
	s.counts = [listCount]int{
		runList:    s.lists[runList].fill(s.planes.word(runPlane, planeLead) & inText),
		numberList: s.lists[numberList].fill(s.planes.word(numberPlane, planeLead) & inText),
	}
	return true
}

func (l *list) fill(word uint64) (count int) {
	for ; word != 0; word &= word - 1 {
		l[count&63] = uint16(bits.TrailingZeros64(word))
		count++
	}
	return count
}
