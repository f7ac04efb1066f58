// Package elem holds elementary functions that give the same bits on every machine, which those of
// package math do not. They use only IEEE 754 operations, in a fixed order and never fused. The
// vector kernels of package vec repeat them step by step. docs/performance.md gives their accuracy.
package elem

import "math"

// T rounds a product to a float64, which stops the compiler from fusing it with a sum on some
// targets only. Write a + T(b*c) for a + b*c in anything that a run computes.
func T(product float64) float64 { return float64(product) }

// rounder is a number whose last place is 1. Adding it rounds to an integer, which its low bits
// then hold.
const rounder = 0x1.8p52

// pair is two terms of a polynomial, for Estrin's scheme.
func pair(a, b, x float64) float64 { return a + T(b*x) }

// ln 2 in two parts, of which the first times a small integer is exact.
const (
	ln2High = 0x1.62e42feep-1
	ln2Low  = math.Ln2 - ln2High
)

// Exp returns eˣ.
func Exp(x float64) float64 { return expOfSum(x, 0) }

// expOfSum returns e^(high + low), for a low that is small. With r = x − k·ln 2, it is 2ᵏ times
// Taylor's series to r¹³.
func expOfSum(high, low float64) float64 {
	const (
		normal = 708 // up to here, the result is a normal number
		beyond = 750 // past this, it is 0 or infinite
	)
	extreme := !(math.Abs(high) <= normal)
	if extreme && !(math.Abs(high) <= beyond) {
		return max(0, high*math.Inf(1))
	}
	rounded := T(high*math.Log2E) + rounder
	k := rounded - rounder
	r := (high - T(k*ln2High)) + (low - T(k*ln2Low))
	r2 := r * r
	r4 := r2 * r2
	from2 := pair(pair(1.0/2, 1.0/6, r), pair(1.0/24, 1.0/120, r), r2)
	from6 := pair(pair(1.0/720, 1.0/5040, r), pair(1.0/40320, 1.0/362880, r), r2)
	from10 := pair(pair(1.0/3628800, 1.0/39916800, r), pair(1.0/479001600, 1.0/6227020800, r), r2)
	series := pair(from2, pair(from6, from10, r4), r4)
	e := 1 + pair(r, series, r2)
	if extreme {
		return math.Ldexp(e, int(k))
	}
	return math.Float64frombits(math.Float64bits(e) + math.Float64bits(rounded)<<52)
}

// Log returns the natural logarithm.
func Log(x float64) float64 {
	if !(x > 0 && x <= math.MaxFloat64) {
		return math.Log(x) // NaN or an infinity
	}
	high, _ := logInParts(x)
	return high
}

// logInParts returns ln x as a sum. With x = 2ᵏ(1 + f) and s = f/(2 + f), ln(1 + f) is 2·atanh s,
// summed to s²¹.
func logInParts(x float64) (high, low float64) {
	const (
		mantissa = 1<<52 - 1
		one      = 0x3ff << 52
		rootHalf = 0x3fe6a09e667f3bcd // the bits of √½
	)
	bias := int64(1023)
	if x < 0x1p-1022 {
		x *= 0x1p54 // a subnormal number is made normal
		bias += 54
	}
	bits := math.Float64bits(x) + (one - rootHalf)
	k := float64(int64(bits>>52) - bias)
	f := math.Float64frombits(bits&mantissa+rootHalf) - 1

	s := f / (2 + f)
	z := s * s
	z2 := z * z
	z4 := z2 * z2
	from3 := pair(pair(2.0/3, 2.0/5, z), pair(2.0/7, 2.0/9, z), z2)
	from11 := pair(pair(2.0/11, 2.0/13, z), pair(2.0/15, 2.0/17, z), z2)
	from19 := pair(2.0/19, 2.0/21, z)
	series := pair(from3, pair(from11, from19, z4), z4)
	halfSquare := T(0.5 * f * f)
	whole := T(k * ln2High)
	large := whole + f
	lost := (whole - large) + f // to the rounding of large
	small := lost + (T(k*ln2Low) - (halfSquare - T(s*pair(halfSquare, series, z))))
	high = large + small
	return high, small - (high - large)
}

// Pow returns xʸ, with the special cases of math.Pow.
func Pow(x, y float64) float64 {
	size := math.Abs(x)
	if !(size > 0 && size <= math.MaxFloat64 && math.Abs(y) <= math.MaxFloat64) {
		return math.Pow(x, y) // 0, 1, NaN or an infinity
	}
	if x < 0 {
		sign := math.NaN()
		if y == math.Trunc(y) {
			sign = 1 - T(2*math.Abs(math.Mod(y, 2)))
		}
		return sign * Pow(-x, y)
	}
	// y·ln x is formed from upper halves, whose product is exact, or its rounding would be
	// magnified.
	high, low := logInParts(x)
	yUpper := upperHalf(y)
	upper := upperHalf(high)
	return expOfSum(T(yUpper*upper), T((y-yUpper)*upper)+T(y*((high-upper)+low)))
}

func upperHalf(v float64) float64 {
	return math.Float64frombits(math.Float64bits(v) &^ (1<<27 - 1))
}

// Atan returns the arctangent. It folds x into ±tan(π/12), and sums Gregory's series to x²⁹.
func Atan(x float64) float64 {
	const (
		root3 = 1.7320508075688772
		tan15 = 0.2679491924311227
	)
	switch {
	case x < 0:
		return -Atan(-x)
	case x > 1:
		return math.Pi/2 - Atan(1/x)
	}
	offset := 0.0
	if x > tan15 {
		offset = math.Pi / 6
		x = (T(root3*x) - 1) / (root3 + x)
	}
	z := x * x
	series := 0.0
	for n := 29.0; n > 1; n -= 2 {
		series = 1/n - T(z*series)
	}
	return offset + (x - T(x*z*series))
}
