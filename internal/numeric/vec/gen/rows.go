package main

import (
	"github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// A rows is the argument of a formula that sees its points only through reductions. Each reduction
// runs along one point after the other, and ends with a value for each point in its own lane.
type rows struct {
	ranged
	field func(name string) operand.Mem
}

// A stretch is one vector of a point's coordinates.
type stretch struct {
	x value
	// weight returns the same stretch of the formula's table.
	weight func() value
}

// onRows emits a formula of reductions. Its kernel refuses points of another length, and arguments
// that are out of range.
func (m machine) onRows(name string, formula func(rows) value) {
	m.begin(name+"Across", formulaSignature)
	r := rows{ranged: ranged{m, m.noLanes()}, field: fieldsOf("group")}
	r.returnValues(formula(r))
	build.Label("refuse")
	returnFlag(build.SETEQ)
}

// dimension returns D in every lane.
func (r rows) dimension() value {
	one := build.XMM()
	all := r.register()
	build.VMOVSD(table([8]uint64{}), one)
	build.VCVTSI2SDQ(r.field("dim"), one, one)
	build.VBROADCASTSD(one, all)
	return all
}

func (r rows) sum(term func(stretch) value) value { return r.reduce(0, build.VADDPD, term) }

func (r rows) product(term func(stretch) value) value { return r.reduce(1, build.VMULPD, term) }

// largest is the maxAbs kernel, which passes over NaN.
func (r rows) largest(term func(stretch) value) value {
	return r.reduce(0, build.VMAXPD, func(s stretch) value { return r.abs(term(s)) })
}

// reduce joins terms as a reduction kernel does: in eight lanes, and those by halves.
func (r rows) reduce(neutral float64, join func(...operand.Op), term func(stretch) value) value {
	// Each point's partial results wait in the columns. Lanes without a point get zeros.
	slot := loaded(r.field("columns"))
	zeros := r.copyOf(number(0))
	for lane := 1; lane < r.lanes; lane++ {
		build.VMOVUPD(zeros, operand.Mem{Base: slot, Disp: lane * r.vectorBytes()})
	}
	member := word("members")
	left := word("count")
	offset := loaded(r.field("offset"))
	weights := loaded(r.field("table"))
	point := newLabel("point")
	build.Label(point)
	x := loaded(operand.Mem{Base: member})
	dim := loaded(r.field("dim"))
	build.CMPQ(dim, operand.Mem{Base: member, Disp: 8})
	build.JNE(operand.LabelRef("refuse"))
	partial := r.partials(neutral)
	r.loop(dim, func(s step) {
		v := term(stretch{
			x:      r.sub(s.load(x), s.load(offset)),
			weight: func() value { return s.load(weights) },
		})
		join(partial[s.part], s.orBeyondEnd(v, neutral), partial[s.part])
	})
	if !r.wide() {
		join(partial[1], partial[0], partial[0])
	}
	build.VMOVUPD(partial[0], operand.Mem{Base: slot})
	build.ADDQ(operand.U8(r.vectorBytes()), slot)
	build.ADDQ(operand.U8(memberBytes), member)
	build.DECQ(left)
	build.JNE(operand.LabelRef(point))
	return r.joinAcross(loaded(r.field("columns")), join)
}

// joinAcross joins the lanes of each of the vectors at an address, and returns the results in
// order. Each step pairs two vectors, and halves what is left of each.
func (m machine) joinAcross(address reg.Register, join func(...operand.Op)) value {
	order := []int{0, 2, 1, 3}
	halves := [][2]shuffle{{m.pairs(0x20), m.pairs(0x31)}}
	if m.wide() {
		order = []int{0, 2, 4, 6, 1, 3, 5, 7}
		halves = [][2]shuffle{{m.pairs(0x44), m.pairs(0xee)}, {m.pairs(0x88), m.pairs(0xdd)}}
	}
	var vectors []value
	for _, i := range order {
		vectors = append(vectors, m.copyOf(operand.Mem{Base: address, Disp: i * m.vectorBytes()}))
	}
	for _, half := range append(halves, m.singles()) {
		var joined []value
		for i := 0; i < len(vectors); i += 2 {
			a, b := vectors[i], vectors[i+1]
			joined = append(joined, m.binary(join, half[0](a, b), half[1](a, b)))
		}
		vectors = joined
	}
	return vectors[0]
}
