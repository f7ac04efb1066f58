package main

import (
	"fmt"
	"math"

	"github.com/mmcloughlin/avo/attr"
	"github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// A value is a vector of float64s or 64-bit integers, in a register or in memory.
type value = operand.Op

// A machine emits the operations of one instruction set, so that each kernel is written once for
// both.
type machine struct {
	name  string
	lanes int
}

func (m machine) wide() bool { return m.lanes == 8 }

func (m machine) register() reg.VecVirtual {
	if m.wide() {
		return build.ZMM()
	}
	return build.YMM()
}

var constants = map[[8]uint64]operand.Mem{}

func table(words [8]uint64) operand.Mem {
	if _, known := constants[words]; !known {
		name := fmt.Sprint("constant", len(constants))
		constants[words] = build.GLOBL(name, attr.RODATA|attr.NOPTR)
		for i, word := range words {
			build.DATA(8*i, operand.U64(word))
		}
	}
	return constants[words]
}

// A repeated constant has one value in every lane.
type repeated struct{ operand.Mem }

func integer(n uint64) value { return repeated{table([8]uint64{n, n, n, n, n, n, n, n})} }

func number(v float64) value { return integer(math.Float64bits(v)) }

func (m machine) copyOf(v value) reg.VecVirtual {
	r := m.register()
	if c, ok := v.(repeated); ok {
		build.VBROADCASTSD(c.Mem, r)
	} else {
		build.VMOVUPD(v, r)
	}
	return r
}

func (m machine) inRegister(v value) value {
	if operand.IsRegister(v) {
		return v
	}
	return m.copyOf(v)
}

// source returns an operand that may be in memory. The linker aligns data to 32 bytes only, so a
// load of 64 could straddle two cache lines; AVX-512 broadcasts its constants instead.
func (m machine) source(v value) value {
	if c, ok := v.(repeated); ok && !m.wide() {
		return c.Mem
	} else if ok {
		return m.copyOf(c)
	}
	return v
}

func (m machine) binary(instruction func(...operand.Op), a, b value) value {
	r := m.register()
	instruction(m.source(b), m.inRegister(a), r)
	return r
}

// arithmetic is binary for an instruction that, with AVX-512, can broadcast a constant as it reads
// it.
func (m machine) arithmetic(
	instruction, broadcasting func(...operand.Op), a, b value,
) value {
	c, isConstant := b.(repeated)
	if !isConstant || !m.wide() {
		return m.binary(instruction, a, b)
	}
	r := m.register()
	broadcasting(c.Mem, m.inRegister(a), r)
	return r
}

func (m machine) add(a, b value) value {
	return m.arithmetic(build.VADDPD, build.VADDPD_BCST, a, b)
}

func (m machine) sub(a, b value) value {
	return m.arithmetic(build.VSUBPD, build.VSUBPD_BCST, a, b)
}

func (m machine) mul(a, b value) value {
	return m.arithmetic(build.VMULPD, build.VMULPD_BCST, a, b)
}

func (m machine) div(a, b value) value {
	return m.arithmetic(build.VDIVPD, build.VDIVPD_BCST, a, b)
}

func (m machine) and(a, b value) value {
	return m.arithmetic(build.VANDPD, build.VANDPD_BCST, a, b)
}

func (m machine) or(a, b value) value {
	return m.arithmetic(build.VORPD, build.VORPD_BCST, a, b)
}

func (m machine) xor(a, b value) value { return m.binary(build.VXORPD, a, b) }
func (m machine) addInt(a, b value) value {
	return m.arithmetic(build.VPADDQ, build.VPADDQ_BCST, a, b)
}

func (m machine) abs(v value) value { return m.and(v, integer(1<<63-1)) }

func (m machine) shiftLeft(v value, n uint8) value {
	return m.binary(build.VPSLLQ, v, operand.U8(n))
}

func (m machine) shiftRight(v value, n uint8) value {
	return m.binary(build.VPSRLQ, v, operand.U8(n))
}

func (m machine) rotateLeft(v value, n uint8) value {
	if m.wide() {
		return m.binary(build.VPROLQ, v, operand.U8(n))
	}
	return m.or(m.shiftLeft(v, n), m.shiftRight(v, 64-n))
}

// flipSign negates the lanes of v in which signs has its top bit set. It spends v.
func (m machine) flipSign(v, signs value) value {
	if !m.wide() {
		return m.xor(v, m.and(signs, integer(1<<63)))
	}
	const firstXorBothOthers = 0x78 // the truth table of a ^ (b & c)
	build.VPTERNLOGQ(operand.U8(firstXorBothOthers), m.copyOf(integer(1<<63)), signs, v)
	return v
}

func (m machine) sqrt(v value) value {
	r := m.register()
	build.VSQRTPD(v, r)
	return r
}

func (m machine) floor(v value) value {
	const downwards = 9 // and without raising a flag
	r := m.register()
	if m.wide() {
		build.VRNDSCALEPD(operand.U8(downwards), v, r)
	} else {
		build.VROUNDPD(operand.U8(downwards), v, r)
	}
	return r
}

func (m machine) broadcast(parameter string) value {
	return m.copyOf(repeated{argument(parameter)})
}

// spread puts an integer into every lane.
func (m machine) spread(n reg.Register) value {
	all := m.register()
	if m.wide() {
		build.VPBROADCASTQ(n, all)
		return all
	}
	low := build.XMM()
	build.VMOVQ(n, low)
	build.VPBROADCASTQ(low, all)
	return all
}

// A mask picks lanes: an opmask register with AVX-512, and the sign bits of a vector with AVX2.
type mask = operand.Op

func (m machine) newMask() mask {
	if m.wide() {
		return build.K()
	}
	return build.YMM()
}

// The predicates of VCMPPD. The last two are true of NaN.
const (
	less       = 0x11
	greater    = 0x1e
	notAtMost  = 0x16
	notAtLeast = 0x19
)

func (m machine) compare(a value, predicate uint8, b value) mask {
	k := m.newMask()
	build.VCMPPD(operand.U8(predicate), m.source(b), m.inRegister(a), k)
	return k
}

func (m machine) compareInts(instruction func(...operand.Op), a, b value) mask {
	k := m.newMask()
	instruction(m.source(b), m.inRegister(a), k)
	return k
}

func (m machine) isOdd(v value) mask {
	if m.wide() {
		return m.compareInts(build.VPTESTMQ, v, integer(1))
	}
	return m.shiftLeft(v, 63)
}

func (m machine) choose(k mask, then, otherwise value) value {
	r := m.register()
	c, isConstant := then.(repeated)
	switch {
	case !m.wide():
		build.VBLENDVPD(k, m.source(then), m.inRegister(otherwise), r)
	case isConstant:
		build.VBLENDMPD_BCST(c.Mem, m.inRegister(otherwise), k, r)
	default:
		build.VBLENDMPD(then, m.inRegister(otherwise), k, r)
	}
	return r
}

func (m machine) noLanes() mask {
	k := m.newMask()
	if m.wide() {
		build.KMOVB(table([8]uint64{}), k)
	} else {
		build.VMOVUPD(table([8]uint64{}), k)
	}
	return k
}

// include adds the lanes of more to k.
func (m machine) include(k, more mask) {
	if m.wide() {
		build.KORB(more, k, k)
	} else {
		build.VORPD(more, k, k)
	}
}

// test sets the zero flag if k has no lane.
func (m machine) test(k mask) {
	if m.wide() {
		build.KORTESTB(k, k)
	} else {
		build.VTESTPD(k, k)
	}
}

// returnWhether ends a kernel with the result of a SETcc on "k has no lane".
func (m machine) returnWhether(set func(operand.Op), k mask) {
	m.test(k)
	returnFlag(set)
}

func returnFlag(set func(operand.Op)) {
	result := build.GP8()
	set(result)
	build.Store(result, build.ReturnIndex(0))
	finish()
}

func finish() {
	build.VZEROUPPER()
	build.RET()
}
