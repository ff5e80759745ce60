package main

import (
	"slices"

	"github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// block records straight-line vector code, and gives each value a register for just
// as long as it is needed. avo's own allocator reaches for Y16 and up, which AVX2 lacks.
type block struct{ steps []*vector }

// vector is a value of four 64-bit words, and the step that computes it.
type vector struct {
	block    *block
	inputs   []*vector
	emit     func(result reg.VecPhysical)
	uses     int
	register reg.VecPhysical
}

func (b *block) step(emit func(result reg.VecPhysical), inputs ...*vector) *vector {
	v := &vector{block: b, inputs: inputs, emit: emit}
	for _, input := range inputs {
		input.uses++
	}
	b.steps = append(b.steps, v)
	return v
}

// emit writes the code. A result can take the register of an input that is used for the last time.
// It panics if the registers do not suffice.
func (b *block) emit(free ...reg.VecPhysical) {
	for _, v := range b.steps {
		for _, input := range v.inputs {
			if input.uses--; input.uses == 0 {
				free = slices.Insert(free, 0, input.register)
			}
		}
		v.register, free = free[0], free[1:]
		v.emit(v.register)
		if v.uses == 0 {
			free = slices.Insert(free, 0, v.register)
		}
	}
}

func (v *vector) and(w *vector) *vector {
	return v.block.step(func(r reg.VecPhysical) { build.VPAND(w.register, v.register, r) }, v, w)
}

func (v *vector) andNot(w *vector) *vector {
	return v.block.step(func(r reg.VecPhysical) { build.VPANDN(v.register, w.register, r) }, v, w)
}

func (v *vector) or(w *vector) *vector {
	return v.block.step(func(r reg.VecPhysical) { build.VPOR(w.register, v.register, r) }, v, w)
}

func (v *vector) add(w *vector) *vector {
	return v.block.step(func(r reg.VecPhysical) { build.VPADDQ(w.register, v.register, r) }, v, w)
}

func (v *vector) shl(bits uint8) *vector {
	return v.block.step(func(r reg.VecPhysical) { build.VPSLLQ(operand.U8(bits), v.register, r) }, v)
}
