package main

import (
	"github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// A crossing is the operands of one trial of differential evolution. Its rows come with their
// padding, so n is a multiple of 8.
type crossing struct {
	dst, parent, base, a, b, lower, upper, draws, n reg.Register
	f, below, forced                                value
}

// cross writes the trial, and returns the lanes in which it left the box.
func (m machine) cross(c crossing) (outside mask) {
	coordinate := m.copyOf(table(laneNumbers))
	stride := m.copyOf(integer(uint64(m.lanes)))
	outside = m.noLanes()
	m.wholeGroups(c.n, func(s step) {
		draw := m.register()
		build.VPMOVZXWQ(operand.Mem{Base: c.draws, Index: s.index, Scale: 2, Disp: 8 * s.part}, draw)
		crossed := m.compareInts(build.VPCMPGTQ, c.below, draw)
		m.include(crossed, m.compareInts(build.VPCMPEQQ, coordinate, c.forced))
		build.VPADDQ(stride, coordinate, coordinate)

		mutant := m.pair(s.load(c.base), c.f, m.sub(s.load(c.a), s.load(c.b)))
		v := m.choose(crossed, mutant, s.load(c.parent))
		s.store(c.dst, v)
		m.include(outside, m.compare(v, less, s.load(c.lower)))
		m.include(outside, m.compare(v, greater, s.load(c.upper)))
	})
	return outside
}

func (m machine) trial() {
	m.begin("trial", "(dst, parent, base, a, b, lower, upper *float64, "+
		"n int, f float64, below int64, forced int, draws *uint64) bool")
	m.returnWhether(build.SETNE, m.cross(crossing{
		dst:    word("dst"),
		parent: word("parent"),
		base:   word("base"),
		a:      word("a"),
		b:      word("b"),
		lower:  word("lower"),
		upper:  word("upper"),
		draws:  word("draws"),
		n:      word("n"),
		f:      m.broadcast("f"),
		below:  m.broadcast("below"),
		forced: m.broadcast("forced"),
	}))
}

// Why the trials kernel stops. Package vec has the same list.
const (
	groupIsComplete = iota
	pickClashes
	trialIsOutside
)

func argument(name string) operand.Mem {
	resolved, err := build.Param(name).Resolve()
	if err != nil {
		panic(err)
	}
	return resolved.Addr
}

// trials picks members and crosses them for trial after trial; see Sweep.Build in package vec.
func (m machine) trials() {
	m.begin("trials", "(members, spare *[]float64, lower, upper *float64, words *uint64, "+
		"size, dim, n int, f float64, below int64, unforced, inPlace, undecided, next, limit int) "+
		"(end, stop int)")
	c := crossing{f: m.broadcast("f"), below: m.broadcast("below"), draws: word("words")}
	i := word("next")
	stop := build.GP64()
	build.Label("trial")
	build.MOVQ(operand.U32(groupIsComplete), stop)
	build.CMPQ(i, argument("limit"))
	build.JGE(operand.LabelRef("stop"))

	build.MOVQ(operand.Mem{Base: c.draws}, reg.RAX)
	r := [3]reg.Register{below("size"), below("size"), below("size")}
	build.MOVQ(operand.U32(pickClashes), stop)
	for _, pair := range [][2]reg.Register{
		{r[0], i}, {r[1], i}, {r[2], i}, {r[0], r[1]}, {r[0], r[2]}, {r[1], r[2]},
	} {
		build.CMPQ(pair[0], pair[1])
		build.JEQ(operand.LabelRef("stop"))
	}
	build.MOVQ(operand.U32(groupIsComplete), stop)
	stopIfUndecided(r, i)

	forced := below("dim")
	build.ORQ(argument("unforced"), forced)
	c.forced = m.spread(forced)
	c.base, c.a, c.b = row("members", r[0]), row("members", r[1]), row("members", r[2])
	c.parent, c.dst = row("members", i), row("spare", i)
	c.lower, c.upper, c.n = word("lower"), word("upper"), word("n")
	build.ADDQ(operand.U8(8), c.draws)
	outside := m.cross(c)
	build.LEAQ(operand.Mem{Base: c.draws, Index: word("n"), Scale: 2}, c.draws)
	build.INCQ(i)
	m.test(outside)
	build.JEQ(operand.LabelRef("trial"))
	build.MOVQ(operand.U32(trialIsOutside), stop)

	build.Label("stop")
	build.Store(i, build.Return("end"))
	build.Store(stop, build.Return("stop"))
	finish()
}

// below is rng.Below, on the word in RAX.
func below(bound string) reg.Register {
	drawn := build.GP64()
	build.MULQ(argument(bound))
	build.MOVQ(reg.RDX, drawn)
	return drawn
}

// stopIfUndecided stops if any of some members lies from undecided up to i, unless inPlace is 0.
func stopIfUndecided(members [3]reg.Register, i reg.Register) {
	past := func(index reg.Register) reg.Register {
		distance := build.GP64()
		build.MOVQ(index, distance)
		build.SUBQ(argument("undecided"), distance)
		return distance
	}
	window := past(i)
	build.ANDQ(argument("inPlace"), window)
	for _, member := range members {
		build.CMPQ(past(member), window)
		build.JCS(operand.LabelRef("stop"))
	}
}

// row returns the address of a member's point. A member is a slice and a value: four words.
func row(population string, index reg.Register) reg.Register {
	address := build.GP64()
	build.IMUL3Q(operand.U8(32), index, address)
	build.ADDQ(argument(population), address)
	build.MOVQ(operand.Mem{Base: address}, address)
	return address
}

func (m machine) towards() {
	m.begin("towards", "(dst, x, best, a, b, draws, lower, upper []float64, greed, f, cr float64) bool")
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
