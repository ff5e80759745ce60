//go:build !purego

package kernel

import "golang.org/x/sys/cpu"

const vectorName = "avx2"

// Every processor with AVX2 and BMI2 also has LZCNT, which package cpu does not report.
var hasVectors = cpu.X86.HasAVX2 && cpu.X86.HasBMI1 && cpu.X86.HasBMI2 && cpu.X86.HasPOPCNT

var hasWideVectors = hasVectors && cpu.X86.HasAVX512 && cpu.X86.HasAVX512F && cpu.X86.HasAVX512BW && cpu.X86.HasAVX512VBMI && cpu.X86.HasAVX512GFNI

// classifyWide takes the first length bytes of a text, and reads nothing past its end.
//
//go:noescape
func classifyWide(t *wideTables, text string, length int, p *planes)

//go:noescape
func findShapesWide(p *planes, length int)

func (s *Search) classify(f *Filter, rest string, length int) {
	if f.wide == nil {
		s.classifyInBlocks(&f.tables, rest, length)
		return
	}
	classifyWide(f.wide, rest, length, &s.planes)
}

func (s *Search) findShapes(length int) {
	if hasWideVectors {
		findShapesWide(&s.planes, length)
		return
	}
	findShapesVector(&s.planes, length)
}

// listAVX2 is listGo without branches that depend on the text, whose wrong guesses would cost more than the work.
//
//go:noescape
func listAVX2(s *Search, f *Filter, text string, start, length int)

func (s *Search) listVector(f *Filter, text string, start, length int) {
	listAVX2(s, f, text, start, length)
}
