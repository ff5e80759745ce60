//go:build !purego

package kernel

const (
	vectorName     = "neon"
	hasVectors     = true
	hasWideVectors = false
)

func (s *Search) mark(f *Filter, rest string, length int) { s.markVector(&f.tables, rest, length) }

func (s *Search) listVector(f *Filter, text string, start, length int) {
	s.listGo(f, text, start, length)
}
