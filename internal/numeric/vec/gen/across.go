package main

import (
	"fmt"
	"math/bits"

	"github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// The kernels of this file work across points: a vector holds one coordinate of as many points as
// it has lanes, and is called a column.

func (m machine) vectorBytes() int { return 8 * m.lanes }

// group is groupArguments in package vec.
const group = "*struct{offset, table, columns, partial, values *float64; dim int}"

// transpose turns the points of some members, less an offset, into columns. Lanes beyond the last
// member repeat it. It refuses points of another length.
func (m machine) transpose() {
	m.begin("transpose", "(group "+group+", members *[]float64, count int) bool")
	field := fieldsOf("group")
	dim := loaded(field("dim"))
	member := word("members")
	last := word("count")
	build.SHLQ(operand.U8(bits.Len(memberBytes-1)), last)
	build.LEAQ(operand.Mem{Base: member, Index: last, Scale: 1, Disp: -memberBytes}, last)
	rows := make([]reg.Register, m.lanes)
	for p := range rows {
		if p > 0 {
			build.ADDQ(operand.U8(memberBytes), member)
			build.CMPQ(member, last)
			build.CMOVQHI(last, member)
		}
		rows[p] = loaded(operand.Mem{Base: member})
		build.CMPQ(dim, operand.Mem{Base: member, Disp: 8})
		build.JNE(operand.LabelRef("return"))
	}
	columns := loaded(field("columns"))
	offset := loaded(field("offset"))
	m.loop(dim, func(s step) {
		shift := s.load(offset)
		var block []value
		for _, row := range rows {
			block = append(block, m.sub(s.load(row), shift))
		}
		for j, column := range m.transposed(block) {
			build.VMOVUPD(column, operand.Mem{Base: columns, Disp: j * m.vectorBytes()})
		}
		build.ADDQ(operand.U32(m.lanes*m.vectorBytes()), columns)
	})
	build.CMPQ(columns, columns)
	build.Label("return")
	returnFlag(build.SETEQ)
}

// transposed transposes a square block, by exchanging ever larger parts of neighbouring rows.
func (m machine) transposed(rows []value) []value {
	exchange := func(distance int, low, high func(a, b value) value) {
		for i := range rows {
			if i&distance == 0 {
				a, b := rows[i], rows[i+distance]
				rows[i], rows[i+distance] = low(a, b), high(a, b)
			}
		}
	}
	unpack := func(instruction func(...operand.Op)) func(a, b value) value {
		return func(a, b value) value { return m.binary(instruction, a, b) }
	}
	pairs := func(choice uint8) func(a, b value) value {
		return func(a, b value) value {
			r := m.register()
			if m.wide() {
				build.VSHUFF64X2(operand.U8(choice), b, a, r)
			} else {
				build.VPERM2F128(operand.U8(choice), b, a, r)
			}
			return r
		}
	}
	exchange(1, unpack(build.VUNPCKLPD), unpack(build.VUNPCKHPD))
	if !m.wide() {
		exchange(2, pairs(0x20), pairs(0x31))
		return rows
	}
	const evenPairs, oddPairs = 0x88, 0xdd
	exchange(2, pairs(evenPairs), pairs(oddPairs))
	exchange(4, pairs(evenPairs), pairs(oddPairs))
	return rows
}

// A points is the argument of a fused formula.
type points struct {
	ranged
	columns, table, dim, partial reg.Register
	loops                        *int // counts them, for their labels
}

// A column is coordinate j of the points, in a loop over j.
type column struct {
	points
	x            value
	address, row reg.Register
}

// fused emits a formula of columns. Its kernel reports whether every argument was within range.
func (m machine) fused(name string, formula func(points) value) {
	m.begin(name+"Across", "(group "+group+", first int) bool")
	field := fieldsOf("group")
	p := points{
		ranged:  ranged{m, m.noLanes()},
		columns: loaded(field("columns")),
		table:   loaded(field("table")),
		dim:     loaded(field("dim")),
		partial: loaded(field("partial")),
		loops:   new(int),
	}
	result := formula(p)
	build.VMOVUPD(result, operand.Mem{Base: loaded(field("values")), Index: word("first"), Scale: 8})
	m.returnWhether(build.SETEQ, p.beyond)
}

// at returns coordinate j, from 0.
func (p points) at(j int) value {
	return p.copyOf(operand.Mem{Base: p.columns, Disp: j * p.vectorBytes()})
}

// constant returns an entry of the formula's table, in every lane.
func (p points) constant(i int) value {
	return p.copyOf(repeated{operand.Mem{Base: p.table, Disp: 8 * i}})
}

// dimension returns D in every lane.
func (p points) dimension() value {
	one := build.XMM()
	all := p.register()
	build.VMOVSD(table([8]uint64{}), one)
	build.VCVTSI2SDQ(p.dim, one, one)
	build.VBROADCASTSD(one, all)
	return all
}

// each emits body for every column from the first on. There is at least one.
func (p points) each(first int, body func(column)) {
	*p.loops++
	label := fmt.Sprint("columns", *p.loops)
	c := column{points: p, address: build.GP64(), row: build.GP64()}
	build.LEAQ(operand.Mem{Base: p.columns, Disp: first * p.vectorBytes()}, c.address)
	build.MOVQ(operand.U32(first), c.row)
	build.Label(label)
	c.x = p.copyOf(operand.Mem{Base: c.address})
	body(c)
	build.ADDQ(operand.U8(p.vectorBytes()), c.address)
	build.INCQ(c.row)
	build.CMPQ(c.row, p.dim)
	build.JLT(operand.LabelRef(label))
}

// weight returns entry j of the formula's table.
func (c column) weight() value {
	return c.copyOf(repeated{operand.Mem{Base: c.table, Index: c.row, Scale: 8}})
}

func (c column) previous() value {
	return c.copyOf(operand.Mem{Base: c.address, Disp: -c.vectorBytes()})
}

// inOrder joins a term of each column from the left, as a loop in Go does.
func (p points) inOrder(first int, join func(...operand.Op), term func(column) value) value {
	total := p.copyOf(number(0))
	p.each(first, func(c column) { join(term(c), total, total) })
	return total
}

// largest is the maxAbs kernel, which passes over NaN.
func (p points) largest(term func(column) value) value {
	total := p.copyOf(number(0))
	p.each(0, func(c column) { build.VMAXPD(total, p.abs(term(c)), total) })
	return total
}

func (p points) sum(term func(column) value) value { return p.reduce(0, p.add, term) }

func (p points) product(term func(column) value) value { return p.reduce(1, p.mul, term) }

// reduce joins terms in the order of a reduction kernel: into eight partial results by j modulo 8,
// and then those by halves.
func (p points) reduce(
	neutral float64, join func(a, b value) value, term func(column) value,
) value {
	partial := func(i int) operand.Mem {
		return operand.Mem{Base: p.partial, Disp: i * p.vectorBytes()}
	}
	start := p.copyOf(number(neutral))
	for i := range 8 {
		build.VMOVUPD(start, partial(i))
	}
	offset := build.GP64()
	build.XORQ(offset, offset)
	p.each(0, func(c column) {
		slot := operand.Mem{Base: p.partial, Index: offset, Scale: 1}
		build.VMOVUPD(join(term(c), slot), slot)
		build.ADDQ(operand.U8(p.vectorBytes()), offset)
		build.ANDQ(operand.U32(8*p.vectorBytes()-1), offset)
	})
	half := func(i int) value {
		return join(join(partial(i), partial(i+4)), join(partial(i+2), partial(i+6)))
	}
	return join(half(0), half(1))
}
