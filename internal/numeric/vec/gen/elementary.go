package main

import (
	"math"
)

// These repeat package elem operation by operation; the tests of package vec compare the two bit
// for bit.

// A ranged machine notes, in beyond, the lanes whose argument lies outside what it can compute.
type ranged struct {
	machine
	beyond mask
}

func (m ranged) require(x value, most float64) {
	m.include(m.beyond, m.compare(m.abs(x), notAtMost, number(most)))
}

// orNaN gives NaN in the lanes that are beyond the range of f.
func (m machine) orNaN(f func(ranged) value) value {
	checked := ranged{m, m.noLanes()}
	v := f(checked)
	return m.choose(checked.beyond, number(math.NaN()), v)
}

const (
	rounder = 0x1.8p52
	ln2High = 0x1.62e42feep-1
	ln2Low  = math.Ln2 - ln2High
	halfPi1 = 0x1.921fb544p0
	halfPi2 = 0x1.0b4611a6p-34
	halfPi3 = math.Pi/2 - halfPi1 - halfPi2
)

func factorial(n int) float64 {
	if n < 2 {
		return 1
	}
	return float64(n) * factorial(n-1)
}

func (m machine) pair(a, b, x value) value { return m.add(m.mul(x, b), a) }

// quad is four terms of a polynomial, from the one at first.
func (m machine) quad(c func(int) value, first int, x, x2 value) value {
	return m.pair(m.pair(c(first), c(first+1), x), m.pair(c(first+2), c(first+3), x), x2)
}

func (m machine) sine(r, quadrant value) value {
	cosine := m.isOdd(quadrant)
	c := func(i int) value {
		sign := float64(i%2*2 - 1)
		return m.choose(cosine, number(sign/factorial(2*i+2)), number(sign/factorial(2*i+3)))
	}
	z := m.mul(r, r)
	z2 := m.mul(z, z)
	series := m.pair(m.quad(c, 0, z, z2), m.quad(c, 4, z, z2), m.mul(z2, z2))
	first := m.choose(cosine, number(1), r)
	return m.flipSign(m.pair(first, m.mul(first, z), series), m.shiftLeft(quadrant, 62))
}

func (m ranged) shiftedSine(x value, quadrants uint64) value {
	m.require(x, 1e6)
	rounded := m.add(m.mul(x, number(2/math.Pi)), number(rounder))
	k := m.sub(rounded, number(rounder))
	for _, part := range []float64{halfPi1, halfPi2, halfPi3} {
		x = m.sub(x, m.mul(k, number(part)))
	}
	if quadrants > 0 {
		rounded = m.addInt(rounded, integer(quadrants))
	}
	return m.sine(x, rounded)
}

func (m ranged) cos2Pi(x value) value {
	m.require(x, 0x1p48)
	rounded := m.add(m.mul(x, number(4)), number(rounder))
	turns := m.sub(x, m.mul(m.sub(rounded, number(rounder)), number(0.25)))
	return m.sine(m.mul(turns, number(2*math.Pi)), m.addInt(rounded, integer(1)))
}

func (m ranged) expOfSum(high, low value) value {
	m.require(high, 708)
	rounded := m.add(m.mul(high, number(math.Log2E)), number(rounder))
	k := m.sub(rounded, number(rounder))
	r := m.add(m.sub(high, m.mul(k, number(ln2High))), m.sub(low, m.mul(k, number(ln2Low))))
	r2 := m.mul(r, r)
	r4 := m.mul(r2, r2)
	c := func(i int) value { return number(1 / factorial(i+2)) }
	series := m.pair(m.quad(c, 0, r, r2), m.pair(m.quad(c, 4, r, r2), m.quad(c, 8, r, r2), r4), r4)
	return m.addInt(m.add(m.pair(r, series, r2), number(1)), m.shiftLeft(rounded, 52))
}

func (m ranged) logInParts(x value) (high, low value) {
	const mantissa, one, rootHalf = 1<<52 - 1, 0x3ff << 52, 0x3fe6a09e667f3bcd
	m.require(x, math.MaxFloat64)
	m.include(m.beyond, m.compare(x, notAtLeast, number(0x1p-1022)))
	bits := m.addInt(x, integer(one-rootHalf))
	k := m.sub(m.or(m.shiftRight(bits, 52), number(0x1p52)), number(0x1p52+1023))
	f := m.sub(m.addInt(m.and(bits, integer(mantissa)), integer(rootHalf)), number(1))

	s := m.div(f, m.add(f, number(2)))
	z := m.mul(s, s)
	z2 := m.mul(z, z)
	z4 := m.mul(z2, z2)
	c := func(i int) value { return number(2 / float64(2*i+3)) }
	from3 := m.quad(c, 0, z, z2)
	from11 := m.quad(c, 4, z, z2)
	from19 := m.pair(c(8), c(9), z)
	series := m.pair(from3, m.pair(from11, from19, z4), z4)
	halfSquare := m.mul(m.mul(f, number(0.5)), f)
	correction := m.sub(halfSquare, m.mul(s, m.pair(halfSquare, series, z)))
	whole := m.mul(k, number(ln2High))
	large := m.add(whole, f)
	small := m.add(m.add(m.sub(whole, large), f), m.sub(m.mul(k, number(ln2Low)), correction))
	high = m.add(large, small)
	return high, m.sub(small, m.sub(high, large))
}

func (m ranged) pow(x, y value) value {
	upperHalf := func(v value) value { return m.and(v, integer(^uint64(1<<27-1))) }
	high, low := m.logInParts(x)
	yUpper := upperHalf(y)
	upper := upperHalf(high)
	exact := m.mul(yUpper, upper)
	rest := m.add(m.mul(m.sub(y, yUpper), upper), m.mul(y, m.add(m.sub(high, upper), low)))
	return m.expOfSum(exact, rest)
}

// sawtooth is sawtoothOf in package vec.
func (m machine) sawtooth(t value) value {
	sum := number(0)
	for j := range 32 {
		t = m.add(t, t)
		distance := m.abs(m.sub(t, m.floor(m.add(t, number(0.5)))))
		sum = m.add(m.mul(distance, number(math.Ldexp(1, -j-1))), sum)
	}
	return sum
}

// foldedWave is foldedWaveOf in package vec.
func (m ranged) foldedWave(t value) value {
	size := m.abs(t)
	whole := m.mul(m.floor(m.mul(size, number(1.0/500))), number(500))
	folded := m.sub(number(500), m.sub(size, whole))
	n := m.choose(m.compare(size, greater, number(500)), folded, size)
	wave := m.sin(m.sqrt(n))
	return m.mul(m.choose(m.compare(t, greater, number(0)), n, m.sub(number(0), n)), wave)
}
