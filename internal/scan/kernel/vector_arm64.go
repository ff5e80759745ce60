//go:build !purego

package kernel

const (
	vectorName     = "neon"
	hasVectors     = true
	hasWideVectors = false
)

func (s *Search) markWide(*wideTables, string, int) { panic("no wide vectors") }

func (s *Search) listVector(f *Filter, text string, start, length int) {
	s.listGo(f, text, start, length)
}
