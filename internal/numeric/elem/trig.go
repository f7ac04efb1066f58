package elem

import (
	"math"
	"math/big"
	"math/bits"
	"sync"
)

// taylor holds the terms after the first of the series of sine, to r¹⁷, and of cosine, to r¹⁶.
var taylor = [2][8]float64{
	{
		-1.0 / 6, 1.0 / 120, -1.0 / 5040, 1.0 / 362880,
		-1.0 / 39916800, 1.0 / 6227020800, -1.0 / 1307674368000, 1.0 / 355687428096000,
	},
	{
		-1.0 / 2, 1.0 / 24, -1.0 / 720, 1.0 / 40320,
		-1.0 / 3628800, 1.0 / 479001600, -1.0 / 87178291200, 1.0 / 20922789888000,
	},
}

// sine returns sin(r + quadrant·π/2) for |r| ≤ π/4, without a branch.
func sine(r float64, quadrant uint64) float64 {
	c := &taylor[quadrant&1]
	first := [2]float64{r, 1}[quadrant&1]
	z := r * r
	z2 := z * z
	early := pair(pair(c[0], c[1], z), pair(c[2], c[3], z), z2)
	late := pair(pair(c[4], c[5], z), pair(c[6], c[7], z), z2)
	series := pair(early, late, z2*z2)
	sign := quadrant >> 1 << 63
	return math.Float64frombits(math.Float64bits(pair(first, first*z, series)) ^ sign)
}

// Sin returns the sine. That of −0 is +0.
func Sin(x float64) float64 { return shiftedSine(x, 0) }

// Cos returns the cosine.
func Cos(x float64) float64 { return shiftedSine(x, 1) }

// Tan returns the tangent.
func Tan(x float64) float64 { return Sin(x) / Cos(x) }

// Cos2Pi returns cos 2πx. Whole turns are taken off exactly, so it is accurate however large x is.
func Cos2Pi(x float64) float64 {
	if !(math.Abs(x) <= 0x1p48) {
		x -= math.Trunc(x)
	}
	rounded := T(4*x) + rounder
	return sine((x-T(0.25*(rounded-rounder)))*(2*math.Pi), math.Float64bits(rounded)+1)
}

// π/2 in three parts, of which the first two times an integer below 2²⁰ are exact (Cody and Waite
// 1980).
const (
	halfPi1 = 0x1.921fb544p0
	halfPi2 = 0x1.0b4611a6p-34
	halfPi3 = math.Pi/2 - halfPi1 - halfPi2
)

func shiftedSine(x float64, quadrants uint64) float64 {
	if !(math.Abs(x) <= 1e6) {
		r, quadrant := reduceHuge(x)
		return sine(r, quadrant+quadrants)
	}
	rounded := T(x*(2/math.Pi)) + rounder
	k := rounded - rounder
	return sine(x-T(k*halfPi1)-T(k*halfPi2)-T(k*halfPi3), math.Float64bits(rounded)+quadrants)
}

// reduceHuge finds x modulo π/2 from the 192 bits of 2/π that matter at x's exponent (Payne and
// Hanek 1983).
func reduceHuge(x float64) (r float64, quadrant uint64) {
	if math.IsNaN(x) || math.IsInf(x, 0) {
		return math.NaN(), 0
	}
	table := twoOverPi()
	raw := math.Float64bits(x)
	mantissa := raw&(1<<52-1) | 1<<52
	exponent := int(raw>>52&0x7ff) - 1075
	// Earlier bits only add multiples of 4. The table has one word before the binary point.
	word := (exponent + 62) / 64
	shift := uint(exponent+62) % 64
	window := func(i int) uint64 { return table[word+i]<<shift | table[word+i+1]>>(64-shift) }
	carried, _ := bits.Mul64(mantissa, window(2))
	high, low := bits.Mul64(mantissa, window(1))
	low, carry := bits.Add64(low, carried, 0)
	high += mantissa*window(0) + carry

	// Two bits of quadrant, then a fraction; read as signed, that is the way to the nearest
	// quadrant.
	quadrant = (high + 1<<61) >> 62
	high = high<<2 | low>>62
	low <<= 2
	fraction := T(float64(int64(high)>>11)*0x1p-53) +
		T(float64(int64(high<<53>>11|low>>22))*0x1p-106) +
		T(float64(int64(low&(1<<22-1)))*0x1p-128)
	r = fraction * (math.Pi / 2)
	if x < 0 {
		return -r, -quadrant
	}
	return r, quadrant
}

// twoOverPi works the bits out once, from Machin's π = 16·atan(1/5) − 4·atan(1/239).
var twoOverPi = sync.OnceValue(func() (words [21]uint64) {
	const (
		fractionBits = 64 * (len(words) - 1)
		precision    = 64 * (len(words) + 1)
	)
	scaled := func(n int64, by int) *big.Int { return new(big.Int).Lsh(big.NewInt(n), uint(by)) }
	arctangent := func(factor, inverse int64) *big.Int {
		sum := new(big.Int)
		power := scaled(factor, precision)
		power.Quo(power, big.NewInt(inverse))
		for n := int64(1); power.Sign() != 0; n += 2 {
			sum.Add(sum, new(big.Int).Quo(power, big.NewInt(n)))
			power.Quo(power, big.NewInt(-inverse*inverse))
		}
		return sum
	}
	ratio := scaled(2, precision+fractionBits)
	ratio.Quo(ratio, new(big.Int).Sub(arctangent(16, 5), arctangent(4, 239)))
	for i, b := range ratio.FillBytes(make([]byte, 8*len(words))) {
		words[i/8] = words[i/8]<<8 | uint64(b)
	}
	return words
})
