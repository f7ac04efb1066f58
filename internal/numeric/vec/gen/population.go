package main

import (
	"github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
)

func (m machine) towards() {
	m.begin("towards",
		"(dst, x, best, a, b, draws, lower, upper []float64, greed, f, cr float64) bool")
	dst := base("dst")
	read := reader("x, best, a, b, draws, lower, upper", 0)
	greed := m.broadcast("greed")
	f := m.broadcast("f")
	cr := m.broadcast("cr")
	outside := m.noLanes()
	m.loop(length("dst"), func(s step) {
		v := read(s)
		x, best, a, b, draw, lower, upper := v[0], v[1], v[2], v[3], v[4], v[5], v[6]
		mutant := m.pair(m.pair(x, greed, m.sub(best, x)), f, m.sub(a, b))
		trial := m.choose(m.compare(draw, less, cr), mutant, x)
		s.store(dst, trial)
		m.include(outside, m.compare(trial, less, lower))
		m.include(outside, m.compare(trial, greater, upper))
	})
	m.returnWhether(build.SETNE, outside)
}

func (m machine) widen() {
	m.begin("widen", "(lower, upper, x []float64)")
	lower := base("lower")
	upper := base("upper")
	x := base("x")
	m.loop(length("lower"), func(s step) {
		v := s.load(x)
		s.store(lower, m.binary(build.VMINPD, v, s.address(lower)))
		s.store(upper, m.binary(build.VMAXPD, v, s.address(upper)))
	})
	finish()
}

func (m machine) opposite() {
	m.begin("opposite", "(dst, x, lower, upper []float64)")
	dst := base("dst")
	read := reader("x, lower, upper", 0)
	m.loop(length("x"), func(s step) {
		v := read(s)
		x, lower, upper := v[0], v[1], v[2]
		o := m.sub(m.add(lower, upper), x)
		notAbove := m.choose(m.compare(o, greater, upper), upper, o)
		s.storeExactly(dst, m.choose(m.compare(o, less, lower), lower, notAbove))
	})
	finish()
}

// ranks counts, for each value, the values below it. The list is padded to whole blocks.
func (m machine) ranks() {
	const vectors = 4 // of values that are counted for at a time
	m.begin("ranks", "(dst []int, values []float64)")
	dst := base("dst")
	values := base("values")
	n := length("values")
	block := base("values")
	left := length("dst")
	j := build.GP64()
	one := m.copyOf(integer(1))
	build.Label("block")
	var own, counts [vectors]value
	for v := range vectors {
		own[v] = m.copyOf(operand.Mem{Base: block, Disp: v * m.vectorBytes()})
		counts[v] = m.copyOf(integer(0))
	}
	build.XORQ(j, j)
	build.Label("other")
	other := m.copyOf(repeated{operand.Mem{Base: values, Index: j, Scale: 8}})
	for v, count := range counts {
		isBelow := m.compare(other, less, own[v])
		if m.wide() {
			build.VPADDQ(one, count, isBelow, count)
		} else {
			build.VPSUBQ(isBelow, count, count) // a true lane is −1
		}
	}
	build.INCQ(j)
	build.CMPQ(j, n)
	build.JLT(operand.LabelRef("other"))
	for v, count := range counts {
		build.VMOVUPD(count, operand.Mem{Base: dst, Disp: v * m.vectorBytes()})
	}
	build.ADDQ(operand.U32(vectors*m.vectorBytes()), dst)
	build.ADDQ(operand.U32(vectors*m.vectorBytes()), block)
	build.SUBQ(operand.U8(vectors*m.lanes), left)
	build.JGT(operand.LabelRef("block"))
	finish()
}
