// Command gen writes the AVX2 and AVX-512 kernels of package vec. Run it with `go generate
// ./internal/numeric/vec`.
package main

import (
	"strings"

	"github.com/mmcloughlin/avo/attr"
	"github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

func main() {
	build.ConstraintExpr("!purego")
	for _, m := range []machine{{"AVX512", 8}, {"AVX2", 4}} {
		m.reduction("sum", "x", 0, build.VADDPD, func(v []value) value { return v[0] })
		m.reduction("sumAbs", "x", 0, build.VADDPD, func(v []value) value { return m.abs(v[0]) })
		m.reduction("sumSquares", "x", 0, build.VADDPD, func(v []value) value {
			return m.mul(v[0], v[0])
		})
		m.reduction("maxAbs", "x", 0, build.VMAXPD, func(v []value) value { return m.abs(v[0]) })
		m.reduction("product", "x", 1, build.VMULPD, func(v []value) value { return v[0] })
		m.reduction("dot", "a, b", 0, build.VADDPD, func(v []value) value {
			return m.mul(v[0], v[1])
		})
		m.reduction("weightedSquares", "w, x", 0, build.VADDPD, func(v []value) value {
			return m.mul(v[0], m.mul(v[1], v[1]))
		})

		m.reduction("sumCos2Pi", "x", 0, build.VADDPD, func(v []value) value {
			return m.orNaN(func(m ranged) value { return m.cos2Pi(v[0]) })
		})
		m.reduction("productCos", "w, x", 1, build.VMULPD, func(v []value) value {
			return m.orNaN(func(m ranged) value { return m.shiftedSine(m.mul(v[0], v[1]), 1) })
		})

		m.reduction("excessSquares", "x", 0, build.VADDPD, func(v []value) value {
			excess := m.sub(m.abs(v[0]), number(500))
			return m.sq(m.binary(build.VMAXPD, excess, number(0)))
		})

		m.mapping("abs", "x", func(v []value) value { return m.abs(v[0]) })
		m.mapping("sqrt", "x", func(v []value) value { return m.sqrt(v[0]) })
		m.mapping("minus", "a, b", func(v []value) value { return m.sub(v[0], v[1]) })
		m.mapping("times", "a, b", func(v []value) value { return m.mul(v[0], v[1]) })
		m.mapping("ifPositive", "x, then, otherwise", func(v []value) value {
			return m.choose(m.compare(v[0], greater, number(0)), v[1], v[2])
		})
		m.affine()

		m.elementary("sin", "x", 0, func(m ranged, v []value) value {
			return m.shiftedSine(v[0], 0)
		})
		m.elementary("cos", "x", 0, func(m ranged, v []value) value {
			return m.shiftedSine(v[0], 1)
		})
		m.elementary("cos2Pi", "x", 0, func(m ranged, v []value) value { return m.cos2Pi(v[0]) })
		m.elementary("exp", "x", 0, func(m ranged, v []value) value {
			return m.expOfSum(v[0], number(0))
		})
		m.elementary("pow", "x, y", 1, func(m ranged, v []value) value { return m.pow(v[0], v[1]) })

		m.elementary("foldedWaves", "x", 0, func(m ranged, v []value) value {
			return m.foldedWave(v[0])
		})
		m.elementary("log", "x", 1, func(m ranged, v []value) value {
			high, _ := m.logInParts(v[0])
			return high
		})
		m.mapping("sawtooth", "x", func(v []value) value { return m.sawtooth(v[0]) })
		m.mapping("over", "a, b", func(v []value) value { return m.div(v[0], v[1]) })
		m.addScaled()

		m.transpose()
		m.formulas()

		m.trial()
		m.trials()
		m.towards()
		m.widen()
		m.opposite()
		m.ranks()
		m.apply()
		m.fill()
	}
	build.Generate()
}

func (m machine) begin(name, signature string) {
	build.TEXT(name+m.name, attr.NOSPLIT, "func"+signature)
	build.Pragma("noescape")
	labels = 0
}

// reader loads the bases of some slices, and returns a function that reads one vector of each.
func reader(slices string, neutral float64) func(step) []value {
	var bases []reg.Register
	for name := range strings.SplitSeq(slices, ", ") {
		bases = append(bases, base(name))
	}
	return func(s step) (values []value) {
		for _, b := range bases {
			v := s.load(b)
			if neutral != 0 {
				v = s.orBeyondEnd(v, neutral)
			}
			values = append(values, v)
		}
		return values
	}
}

// partials returns the eight lanes of a reduction.
func (m machine) partials(neutral float64) (partial []reg.VecVirtual) {
	for range 8 / m.lanes {
		partial = append(partial, m.copyOf(number(neutral)))
	}
	return partial
}

// reduction joins a term of each element in eight lanes, and then the lanes by halves.
func (m machine) reduction(
	name, slices string, neutral float64, join func(...operand.Op), term func([]value) value,
) {
	m.begin(name, "("+slices+" []float64) float64")
	read := reader(slices, 0)
	partial := m.partials(neutral)
	m.loop(length(slices[:1]), func(s step) {
		join(partial[s.part], s.orBeyondEnd(term(read(s)), neutral), partial[s.part])
	})

	four := build.YMM()
	two := build.XMM()
	other := build.XMM()
	if m.wide() {
		build.VEXTRACTF64X4(operand.U8(1), partial[0], four)
		join(four, partial[0].AsY(), four)
	} else {
		join(partial[1], partial[0], four)
	}
	build.VEXTRACTF128(operand.U8(1), four, two)
	join(two, four.AsX(), two)
	build.VUNPCKHPD(two, two, other)
	join(other, two, two)
	build.VMOVSD(two, resolved(build.ReturnIndex(0)))
	finish()
}

func (m machine) mapping(name, slices string, f func([]value) value) {
	m.begin(name, "(dst, "+slices+" []float64)")
	dst := base("dst")
	read := reader(slices, 0)
	m.loop(length("dst"), func(s step) { s.store(dst, f(read(s))) })
	finish()
}

func (m machine) affine() {
	m.begin("affine", "(dst, x []float64, scale, offset float64)")
	dst := base("dst")
	x := base("x")
	scale := m.broadcast("scale")
	offset := m.broadcast("offset")
	m.loop(length("dst"), func(s step) { s.store(dst, m.pair(offset, scale, s.load(x))) })
	finish()
}

// addScaled needs no padding.
func (m machine) addScaled() {
	m.begin("addScaled", "(dst, x []float64, scale float64)")
	dst := base("dst")
	x := base("x")
	scale := m.broadcast("scale")
	m.loop(length("dst"), func(s step) {
		s.storeExactly(dst, m.pair(s.load(dst), scale, s.load(x)))
	})
	finish()
}

// elementary is a mapping that reports whether every argument was within its range.
func (m machine) elementary(name, slices string, neutral float64, f func(ranged, []value) value) {
	m.begin(name, "(dst, "+slices+" []float64) bool")
	dst := base("dst")
	read := reader(slices, neutral)
	checked := ranged{m, m.noLanes()}
	m.loop(length("dst"), func(s step) { s.store(dst, f(checked, read(s))) })
	m.returnWhether(build.SETEQ, checked.beyond)
}

// apply multiplies a matrix, in blocks of 32 rows, by a vector that is not empty. dst has room for
// whole blocks.
func (m machine) apply() {
	const block = 32
	m.begin("apply", "(dst, columns, v []float64)")
	dst := base("dst")
	columns := base("columns")
	v := base("v")
	n := length("v")
	rows := length("dst")
	j := build.GP64()
	build.Label("block")
	var sums []reg.VecVirtual
	for range block / m.lanes {
		sums = append(sums, m.copyOf(number(0)))
	}
	build.XORQ(j, j)
	build.Label("column")
	x := m.register()
	build.VBROADCASTSD(operand.Mem{Base: v, Index: j, Scale: 8}, x)
	for i, sum := range sums {
		build.VADDPD(m.mul(x, operand.Mem{Base: columns, Disp: 8 * m.lanes * i}), sum, sum)
	}
	build.ADDQ(operand.U32(8*block), columns)
	build.INCQ(j)
	build.CMPQ(j, n)
	build.JLT(operand.LabelRef("column"))
	for i, sum := range sums {
		build.VMOVUPD(sum, operand.Mem{Base: dst, Disp: 8 * m.lanes * i})
	}
	build.ADDQ(operand.U32(8*block), dst)
	build.SUBQ(operand.U8(block), rows)
	build.JGT(operand.LabelRef("block"))
	finish()
}

// fill steps eight xoshiro256++ generators.
func (m machine) fill() {
	m.begin("fill", "(dst []uint64, state *[4][8]uint64)")
	dst := base("dst")
	memory := word("state")
	stored := func(part, i int) operand.Mem {
		return operand.Mem{Base: memory, Disp: 64*i + 32*part}
	}
	state := make([][4]reg.VecVirtual, 8/m.lanes)
	for part := range state {
		for i := range state[part] {
			state[part][i] = m.copyOf(stored(part, i))
		}
	}
	m.wholeGroups(length("dst"), func(s step) {
		a, b, c, d := state[s.part][0], state[s.part][1], state[s.part][2], state[s.part][3]
		s.store(dst, m.addInt(m.rotateLeft(m.addInt(a, d), 23), a))
		ac := m.xor(a, c)
		bd := m.xor(b, d)
		shifted := m.shiftLeft(b, 17)
		build.VXORPD(bd, a, a)
		build.VXORPD(ac, b, b)
		build.VXORPD(shifted, ac, c)
		build.VMOVUPD(m.rotateLeft(bd, 45), d)
	})
	for part := range state {
		for i, r := range state[part] {
			build.VMOVUPD(r, stored(part, i))
		}
	}
	finish()
}
