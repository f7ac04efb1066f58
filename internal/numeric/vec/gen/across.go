package main

import (
	"math/bits"

	"github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// The kernels of this file work across points: a vector holds one coordinate of as many points as
// it has lanes, and is called a column.

func (m machine) vectorBytes() int { return 8 * m.lanes }

// group is groupArguments in package vec.
const group = "*struct{offset, table, columns *float64; dim int}"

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
	starts := make([]reg.Register, m.lanes)
	for p := range starts {
		if p > 0 {
			build.ADDQ(operand.U8(memberBytes), member)
			build.CMPQ(member, last)
			build.CMOVQHI(last, member)
		}
		starts[p] = loaded(operand.Mem{Base: member})
		build.CMPQ(dim, operand.Mem{Base: member, Disp: 8})
		build.JNE(operand.LabelRef("return"))
	}
	columns := loaded(field("columns"))
	offset := loaded(field("offset"))
	m.loop(dim, func(s step) {
		shift := s.load(offset)
		var block []value
		for _, row := range starts {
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

// A shuffle makes one vector of parts of two.
type shuffle func(a, b value) value

// singles take the even lanes of two vectors in turn, and the odd ones.
func (m machine) singles() [2]shuffle {
	return [2]shuffle{
		func(a, b value) value { return m.binary(build.VUNPCKLPD, a, b) },
		func(a, b value) value { return m.binary(build.VUNPCKHPD, a, b) },
	}
}

// pairs takes pairs of lanes, as the instruction's immediate operand chooses them.
func (m machine) pairs(choice uint8) shuffle {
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

// transposed transposes a square block, by exchanging ever larger parts of its rows.
func (m machine) transposed(block []value) []value {
	exchanges := [][2]shuffle{m.singles(), {m.pairs(0x20), m.pairs(0x31)}}
	if m.wide() {
		evenAndOdd := [2]shuffle{m.pairs(0x88), m.pairs(0xdd)}
		exchanges = [][2]shuffle{m.singles(), evenAndOdd, evenAndOdd}
	}
	for step, exchange := range exchanges {
		distance := 1 << step
		for i := range block {
			if i&distance == 0 {
				a, b := block[i], block[i+distance]
				block[i], block[i+distance] = exchange[0](a, b), exchange[1](a, b)
			}
		}
	}
	return block
}

// A points is the argument of a formula that reads columns.
type points struct {
	ranged
	columns, table, dim reg.Register
}

// A column is coordinate j of the points, in a loop over j.
type column struct {
	points
	x            value
	address, row reg.Register
}

// onColumns emits a formula of columns. Its kernel reports whether every argument was within range.
func (m machine) onColumns(name string, formula func(points) value) {
	m.begin(name+"Across", formulaSignature)
	field := fieldsOf("group")
	p := points{
		ranged:  ranged{m, m.noLanes()},
		columns: loaded(field("columns")),
		table:   loaded(field("table")),
		dim:     loaded(field("dim")),
	}
	p.returnValues(formula(p))
}

const formulaSignature = "(group " + group + ", " +
	"members *[]float64, count int, values *float64) bool"

func (m ranged) returnValues(v value) {
	build.VMOVUPD(v, operand.Mem{Base: word("values")})
	m.returnWhether(build.SETEQ, m.beyond)
}

// at returns coordinate j, from 0.
func (p points) at(j int) value {
	return p.copyOf(operand.Mem{Base: p.columns, Disp: j * p.vectorBytes()})
}

// constant returns an entry of the formula's table, in every lane.
func (p points) constant(i int) value {
	return p.copyOf(repeated{operand.Mem{Base: p.table, Disp: 8 * i}})
}

// each emits body for every column from the first on. There is at least one.
func (p points) each(first int, body func(column)) {
	label := newLabel("column")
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
