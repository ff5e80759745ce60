//go:build !purego

package kernel

const (
	vectorName = "neon"
	hasVectors = true
)

func (s *Search) listVector(f *Filter, text string, start, length int) {
	s.listGo(f, text, start, length)
}
