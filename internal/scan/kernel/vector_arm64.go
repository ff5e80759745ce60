//go:build !purego

package kernel

const (
	vectorName     = "neon"
	hasVectors     = true
	hasWideVectors = false
)

func (s *Search) classify(f *Filter, rest string, length int) {
	s.classifyInBlocks(&f.tables, rest, length)
}

func (s *Search) findShapes(length int) { findShapesVector(&s.planes, length) }

func (s *Search) listVector(f *Filter, text string, start, length int) {
	s.listGo(f, text, start, length)
}
