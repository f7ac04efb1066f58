package main

import (
	"fmt"

	"github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/gotypes"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// A step is one vector's worth of a loop over slices.
type step struct {
	machine
	index reg.Register
	part  int  // of the eight elements at index: AVX2 takes them as two vectors
	valid mask // nil except in the last, partial vector
}

// labels counts those of the kernel that is being emitted.
var labels int

func newLabel(name string) string {
	labels++
	return fmt.Sprint(name, labels)
}

// loop emits body for whole groups of eight elements, and then once more, masked, for the rest.
func (m machine) loop(length reg.Register, body func(step)) {
	index := m.wholeGroups(length, body)
	done := newLabel("done")
	build.SUBQ(index, length)
	for part := range 8 / m.lanes {
		build.CMPQ(length, operand.U8(part*m.lanes))
		build.JLE(operand.LabelRef(done))
		body(step{m, index, part, m.firstLanes(length, part)})
	}
	build.Label(done)
}

// wholeGroups emits body for whole groups of eight elements, and returns how many elements that
// covers.
func (m machine) wholeGroups(length reg.Register, body func(step)) reg.Register {
	index := build.GP64()
	whole := build.GP64()
	loop, rest := newLabel("loop"), newLabel("rest")
	build.XORQ(index, index)
	build.MOVQ(length, whole)
	build.ANDQ(operand.I8(-8), whole)
	build.JZ(operand.LabelRef(rest))
	build.Label(loop)
	for part := range 8 / m.lanes {
		body(step{m, index, part, nil})
	}
	build.ADDQ(operand.U8(8), index)
	build.CMPQ(index, whole)
	build.JLT(operand.LabelRef(loop))
	build.Label(rest)
	return index
}

var laneNumbers = [8]uint64{0, 1, 2, 3, 4, 5, 6, 7}

// firstLanes returns the mask of the lanes of one part whose number is below count.
func (m machine) firstLanes(count reg.Register, part int) mask {
	if m.wide() {
		masks := build.GP64()
		k := build.K()
		build.LEAQ(table([8]uint64{0, 1, 3, 7, 15, 31, 63, 127}), masks)
		build.KMOVB(operand.Mem{Base: masks, Index: count, Scale: 8}, k)
		return k
	}
	return m.compareInts(build.VPCMPGTQ, m.spread(count), table(laneNumbers).Offset(32*part))
}

func (s step) address(base reg.Register) operand.Mem {
	return operand.Mem{Base: base, Index: s.index, Scale: 8, Disp: 32 * s.part}
}

// load reads zeros, and no memory, beyond the end.
func (s step) load(base reg.Register) value {
	r := s.register()
	switch {
	case s.valid == nil:
		build.VMOVUPD(s.address(base), r)
	case s.wide():
		build.VMOVUPD_Z(s.address(base), s.valid, r)
	default:
		build.VMASKMOVPD(s.address(base), s.valid, r)
	}
	return r
}

// orBeyondEnd puts a neutral value in the lanes beyond the end.
func (s step) orBeyondEnd(v value, neutral float64) value {
	if s.valid == nil {
		return v
	}
	return s.choose(s.valid, v, number(neutral))
}

// store writes a whole vector, also into the padding beyond the end: the next load would have to
// wait for a masked store.
func (s step) store(base reg.Register, v value) { build.VMOVUPD(v, s.address(base)) }

// storeExactly writes nothing beyond the end.
func (s step) storeExactly(base reg.Register, v value) {
	switch {
	case s.valid == nil:
		s.store(base, v)
	case s.wide():
		build.VMOVUPD(v, s.valid, s.address(base))
	default:
		build.VMASKMOVPD(v, s.valid, s.address(base))
	}
}

func base(slice string) reg.Register { return build.Load(build.Param(slice).Base(), build.GP64()) }

func length(slice string) reg.Register { return build.Load(build.Param(slice).Len(), build.GP64()) }

func word(parameter string) reg.Register { return build.Load(build.Param(parameter), build.GP64()) }

func loaded(from operand.Op) reg.Register {
	r := build.GP64()
	build.MOVQ(from, r)
	return r
}

func resolved(c gotypes.Component) operand.Mem {
	basic, err := c.Resolve()
	if err != nil {
		panic(err)
	}
	return basic.Addr
}

func argument(name string) operand.Mem { return resolved(build.Param(name)) }

// fieldsOf loads a pointer to a struct, and returns a function that finds its fields.
func fieldsOf(parameter string) func(name string) operand.Mem {
	fields := build.Dereference(build.Param(parameter))
	return func(name string) operand.Mem { return resolved(fields.Field(name)) }
}
