package main

import (
	"fmt"
	"slices"
	"strings"
)

type operation int

const (
	// On bytes.
	loadText operation = iota
	loadTable
	lowNibbles
	highNibbles
	lookUp
	// lookUpASCII goes by the low nibble, and gives 0 for a byte outside ASCII.
	lookUpASCII
	equals
	// reaches and hasBit leave their answer in the top bit.
	reaches
	hasBit
	mark
	markOthers

	// On words of 64 positions.
	ones
	loadPlane
	storePlane
	later
	add

	// On either.
	and
	or
	andNot
)

// program is straight-line code that no processor is named in.
type program struct{ steps []*value }

// value is a step of a program, and its result.
type value struct {
	program   *program
	operation operation
	inputs    []*value
	// argument is an offset in the text, a table, a plane, a bit or a count of positions.
	argument int
	register int
}

func (p *program) step(op operation, argument int, inputs ...*value) *value {
	v := &value{program: p, operation: op, inputs: inputs, argument: argument}
	p.steps = append(p.steps, v)
	return v
}

func (p *program) text(offset int) *value { return p.step(loadText, offset) }
func (p *program) table(index int) *value { return p.step(loadTable, index) }
func (p *program) plane(of plane) *value  { return p.step(loadPlane, int(of)) }

func (p *program) ones() *value { return p.step(ones, 0) }

func (v *value) lowNibbles() *value              { return v.program.step(lowNibbles, 0, v) }
func (v *value) highNibbles() *value             { return v.program.step(highNibbles, 0, v) }
func (v *value) lookUp(table *value) *value      { return v.program.step(lookUp, 0, v, table) }
func (v *value) lookUpASCII(table *value) *value { return v.program.step(lookUpASCII, 0, v, table) }
func (v *value) equals(w *value) *value          { return v.program.step(equals, 0, v, w) }
func (v *value) reaches(floor int) *value {
	return v.program.step(reaches, 0, v, v.program.table(floor))
}
func (v *value) hasBit(bit int) *value      { return v.program.step(hasBit, bit, v) }
func (v *value) mark(in plane)              { v.program.step(mark, int(in), v) }
func (v *value) markOthers(in plane)        { v.program.step(markOthers, int(in), v) }
func (v *value) store(in plane)             { v.program.step(storePlane, int(in), v) }
func (v *value) later(positions int) *value { return v.program.step(later, positions, v) }
func (v *value) add(w *value) *value        { return v.program.step(add, 0, v, w) }
func (v *value) and(w *value) *value        { return v.program.step(and, 0, v, w) }
func (v *value) or(w *value) *value         { return v.program.step(or, 0, v, w) }
func (v *value) andNot(w *value) *value     { return v.program.step(andNot, 0, v, w) }

// allocate gives each value one of the first registers for as long as it is needed, never one of its
// inputs'. A value that has a place of its own needs none. It panics if the registers do not suffice.
func (p *program) allocate(registers int, placed func(*value) (int, bool)) {
	free := make([]int, registers)
	for i := range free {
		free[i] = i
	}
	for i, v := range p.steps {
		if register, ok := placed(v); ok {
			v.register = register
		} else {
			v.register, free = free[0], free[1:]
		}
		for _, held := range append(slices.Clone(v.inputs), v) {
			isNeeded := slices.ContainsFunc(p.steps[i+1:], func(next *value) bool { return slices.Contains(next.inputs, held) })
			if !isNeeded && held.register < registers {
				free = append(free, held.register)
			}
		}
	}
}

func unplaced(*value) (int, bool) { return 0, false }

// operands returns the registers of a value and of its inputs.
func (v *value) operands() (result, first, second int) {
	registers := [2]int{}
	for i, input := range v.inputs {
		registers[i] = input.register
	}
	return v.register, registers[0], registers[1]
}

type listing struct{ strings.Builder }

func (l *listing) line(format string, args ...any) { fmt.Fprintf(l, format+"\n", args...) }
func (l *listing) do(format string, args ...any)   { l.line("\t"+format, args...) }

// wordOrders writes two byte shuffles: from 14 bytes of a plane to two overlapping words, and back without the overlap.
func (l *listing) wordOrders() {
	for i, bytes := range []uint64{0x0706050403020100, 0x0d0c0b0a09080706, 0x0b0a070605040302, 0xffffffff0f0e0d0c} {
		l.line("DATA wordOrders<>+%d(SB)/8, $%#016x", 8*i, bytes)
	}
	l.line("GLOBL wordOrders<>(SB), RODATA|NOPTR, $32\n")
}
