//go:build (amd64 || arm64) && !purego

package kernel

import "unsafe"

// classifyVector takes blocks of the text, then blocks of the tail. It reads probeLength-1 bytes past each.
//
//go:noescape
func classifyVector(t *tables, text *byte, blocks int, tail *byte, tailBlocks int, p *planes)

//go:noescape
func findShapesVector(p *planes, length int)

// Name names the implementation that finds candidates on this machine.
func Name() string {
	if hasVectors {
		return vectorName
	}
	return "go"
}

func (s *Search) find(f *Filter, text string, start, length int) {
	if !hasVectors {
		s.findGo(f, text, start, length)
		return
	}
	// The end is copied, since a vector load must not cross the end of the text.
	rest := text[start:]
	blocks := min(ChunkSize, max(0, len(rest)-(probeLength-1))) / blockSize
	tailBlocks := (length+blockSize-1)/blockSize - blocks
	if tailBlocks > 0 {
		s.tail = [len(s.tail)]byte{}
		copy(s.tail[:], rest[blocks*blockSize:])
	}
	classifyVector(&f.tables, unsafe.StringData(rest), blocks, &s.tail[0], tailBlocks, &s.planes)
	findShapesVector(&s.planes, length)
	s.listVector(f, text, start, length)
}
