package main

import (
	"math/bits"

	"github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// A crossing is the operands of one trial of differential evolution. Its rows come with their
// padding, so n is a multiple of 8.
type crossing struct {
	dst, parent, base, a, b, lower, upper, draws reg.Register
	n                                            operand.Op
	f, below, forced, laneNumbers, stride        value
	// taken, if set, has a bit for each coordinate that comes from the mutant.
	taken reg.Register
}

func (m machine) newCrossing(f, below value) crossing {
	return crossing{
		f:           f,
		below:       below,
		laneNumbers: m.copyOf(table(laneNumbers)),
		stride:      m.copyOf(integer(uint64(m.lanes))),
	}
}

// cross writes the trial, and sets the zero flag if it lies in the box. It spends forced.
func (m machine) cross(c crossing) {
	outside := m.noLanes()
	index := build.GP64()
	build.XORQ(index, index)
	build.Label("coordinates")
	for part := range 8 / m.lanes {
		s := step{m, index, part, nil}
		mutant := m.pair(s.address(c.base), c.f, m.sub(s.address(c.a), s.address(c.b)))
		v := m.mix(c, s, mutant)
		s.store(c.dst, v)
		m.include(outside, m.compare(v, less, s.address(c.lower)))
		m.include(outside, m.compare(v, greater, s.address(c.upper)))
	}
	build.ADDQ(operand.U8(8), index)
	build.CMPQ(index, c.n)
	build.JLT(operand.LabelRef("coordinates"))
	m.test(outside)
}

// mix takes the mutant's coordinate where the draw is below the threshold, or the coordinate is
// forced.
func (m machine) mix(c crossing, s step, mutant value) value {
	const notEqual, atLeast = 4, 5 // predicates of VPCMPQ
	if c.taken != nil {
		taken := m.newMask()
		build.KMOVQ(c.taken, taken)
		build.SHRQ(operand.U8(8), c.taken)
		return m.choose(taken, mutant, s.address(c.parent))
	}
	draw := m.register()
	build.VPMOVZXWQ(operand.Mem{Base: c.draws, Index: s.index, Scale: 2, Disp: 8 * s.part}, draw)
	defer build.VPSUBQ(c.stride, c.forced, c.forced) // it counts from the next vector
	if m.wide() {
		stays := m.newMask()
		build.VPCMPQ(operand.U8(notEqual), c.laneNumbers, c.forced, stays)
		build.VPCMPQ(operand.U8(atLeast), c.below, draw, stays, stays)
		return m.choose(stays, s.address(c.parent), mutant)
	}
	crossed := m.compareInts(build.VPCMPGTQ, c.below, draw)
	m.include(crossed, m.compareInts(build.VPCMPEQQ, c.forced, c.laneNumbers))
	return m.choose(crossed, mutant, s.address(c.parent))
}

func (m machine) trial() {
	m.begin("trial", "(dst, parent, base, a, b, lower, upper *float64, "+
		"n int, f float64, below int64, forced int, draws *uint64) bool")
	c := m.newCrossing(m.broadcast("f"), m.broadcast("below"))
	c.dst, c.parent = word("dst"), word("parent")
	c.base, c.a, c.b = word("base"), word("a"), word("b")
	c.lower, c.upper, c.n = word("lower"), word("upper"), word("n")
	c.draws, c.forced = word("draws"), m.broadcast("forced")
	m.cross(c)
	returnFlag(build.SETNE)
}

// Why the trials kernel stops. Package vec has the same list.
const (
	groupIsComplete = iota
	pickClashes
	trialIsOutside
)

// memberBytes is the size of a member: a slice and a value.
const memberBytes = 32

// sweep is sweepArguments in package vec.
const sweep = "struct{members, spare *[]float64; lower, upper *float64; words *uint64; " +
	"size, dim, n, trialBytes int; f float64; below int64; forces, always, inPlace int}"

// trials picks members and crosses them for trial after trial; see Sweep.Build in package vec.
func (m machine) trials() {
	m.begin("trials", "(s *"+sweep+", undecided, next, limit int) (end, stop int)")
	field := fieldsOf("s")
	c := m.newCrossing(m.copyOf(repeated{field("f")}), m.copyOf(repeated{field("below")}))
	if m.wide() {
		build.VPBROADCASTW(field("below"), c.below)
	}
	i := word("next")
	c.draws = loaded(field("trialBytes"))
	build.IMULQ(i, c.draws)
	build.ADDQ(field("words"), c.draws)
	c.lower, c.upper, c.n = loaded(field("lower")), loaded(field("upper")), field("n")

	build.Label("trial")
	build.MOVQ(operand.Mem{Base: c.draws}, reg.RDX)
	r1, r2, r3 := below(field("size")), below(field("size")), below(field("size"))
	jumpIfAnyEqual("clash", r1, r2, r3)
	jumpIfAnyEqual("clash", r2, r3)
	// The members from i − window to i, i included, cannot be drawn yet.
	window := loaded(i)
	build.SUBQ(argument("undecided"), window)
	build.ANDQ(field("inPlace"), window)
	for _, r := range []reg.Register{r1, r2, r3} {
		behind := loaded(i)
		build.SUBQ(r, behind)
		build.CMPQ(behind, window)
		build.JLS(operand.LabelRef("blocked"))
	}

	forced := below(field("dim"))
	build.ADDQ(operand.U8(8), c.draws)
	if m.wide() {
		c.taken = takenBits(c, forced, field("forces"), field("always"))
	} else {
		unforced := loaded(field("forces"))
		build.DECQ(unforced)
		build.ORQ(unforced, forced) // −1 is no coordinate
		c.forced = m.spread(forced)
	}
	members := loaded(field("members"))
	c.base, c.a, c.b = row(members, r1), row(members, r2), row(members, r3)
	c.parent = row(members, i)
	c.dst = row(loaded(field("spare")), i)
	m.cross(c)
	build.LEAQ(operand.Mem{Base: i, Disp: 1}, i) // which leaves the flags alone
	build.JNE(operand.LabelRef("outside"))
	build.LEAQ(operand.Mem{Base: c.draws, Index: loaded(c.n), Scale: 2}, c.draws)
	build.CMPQ(i, argument("limit"))
	build.JLT(operand.LabelRef("trial"))

	stop := func(label string, reason uint32) {
		build.Label(label)
		build.Store(i, build.Return("end"))
		build.MOVQ(operand.U32(reason), resolved(build.Return("stop")))
		finish()
	}
	build.JMP(operand.LabelRef("complete"))
	build.Label("blocked")
	jumpIfAnyEqual("clash", i, r1, r2, r3)
	stop("complete", groupIsComplete)
	stop("clash", pickClashes)
	stop("outside", trialIsOutside)
}

// takenBits compares all the draws of a trial of up to 64 coordinates at once, with AVX-512. forces
// is 1 if the forced coordinate is taken too, and otherwise 0. always is all ones if the threshold
// is 2¹⁶, which no draw can be compared with.
func takenBits(c crossing, forced reg.Register, forces, always operand.Op) reg.Register {
	const isAbove = 6 // a predicate of VPCMPUW
	compared := func(disp int) reg.Register {
		k := build.K()
		word := build.GP64()
		build.VPCMPUW(operand.U8(isAbove), operand.Mem{Base: c.draws, Disp: disp}, c.below, k)
		build.KMOVQ(k, word)
		return word
	}
	taken := compared(0)
	build.CMPQ(c.n, operand.U8(32))
	build.JLE(operand.LabelRef("compared"))
	upper := compared(64)
	build.SHLQ(operand.U8(32), upper)
	build.ORQ(upper, taken)
	build.Label("compared")
	build.SHLXQ(forced, forces, forced)
	build.ORQ(forced, taken)
	build.ORQ(always, taken)
	return taken
}

// below is rng.Below, on the word in RDX.
func below(bound operand.Op) reg.Register {
	drawn := build.GP64()
	build.MULXQ(bound, reg.RDX, drawn)
	return drawn
}

func jumpIfAnyEqual(label string, one reg.Register, others ...reg.Register) {
	for _, other := range others {
		build.CMPQ(one, other)
		build.JEQ(operand.LabelRef(label))
	}
}

// row returns the address of a member's point.
func row(population, index reg.Register) reg.Register {
	address := build.GP64()
	build.RORXQ(operand.U8(64-bits.Len(memberBytes-1)), index, address) // index·memberBytes
	build.MOVQ(operand.Mem{Base: population, Index: address, Scale: 1}, address)
	return address
}
