package vec

import (
	"math"
	"math/bits"

	"github.com/antipode-bench/antipode/internal/numeric/elem"
)

var goKernels = kernelSet{
	name:            "go",
	sum:             sumGo,
	sumAbs:          sumAbsGo,
	sumSquares:      sumSquaresGo,
	maxAbs:          maxAbsGo,
	product:         productGo,
	dot:             dotGo,
	weightedSquares: weightedSquaresGo,
	sumCos2Pi:       sumCos2PiGo,
	productCos:      productCosGo,
	abs:             absGo,
	sqrt:            sqrtGo,
	sin:             sinGo,
	cos:             cosGo,
	cos2Pi:          cos2PiGo,
	exp:             expGo,
	minus:           minusGo,
	times:           timesGo,
	pow:             powGo,
	affine:          affineGo,
	ifPositive:      ifPositiveGo,
	apply:           applyGo,
	log:             logGo,
	foldedWaves:     foldedWavesGo,
	excessSquares:   excessSquaresGo,
	sawtooth:        sawtoothGo,
	over:            overGo,
	addScaled:       addScaledGo,
	towards:         towardsGo,
	fill:            fillGo,
	widen:           widenGo,
	opposite:        oppositeGo,
}

// lanes are the eight partial results of a reduction.
type lanes [8]float64

// sum joins them as the kernels do: by halves.
func (l *lanes) sum() float64 {
	return ((l[0] + l[4]) + (l[2] + l[6])) + ((l[1] + l[5]) + (l[3] + l[7]))
}

func (l *lanes) product() float64 {
	return ((l[0] * l[4]) * (l[2] * l[6])) * ((l[1] * l[5]) * (l[3] * l[7]))
}

func sumGo(x []float64) float64 {
	var l lanes
	for i, v := range x {
		l[i&7] += v
	}
	return l.sum()
}

func sumAbsGo(x []float64) float64 {
	var l lanes
	for i, v := range x {
		l[i&7] += math.Abs(v)
	}
	return l.sum()
}

// sumSquaresGo is dotGo(x, x) with its lanes in registers, since it is the commonest reduction.
func sumSquaresGo(x []float64) float64 {
	sq := func(v float64) float64 { return elem.T(v * v) }
	var l0, l1, l2, l3, l4, l5, l6, l7 float64
	for ; len(x) >= 8; x = x[8:] {
		l0, l1, l2, l3 = l0+sq(x[0]), l1+sq(x[1]), l2+sq(x[2]), l3+sq(x[3])
		l4, l5, l6, l7 = l4+sq(x[4]), l5+sq(x[5]), l6+sq(x[6]), l7+sq(x[7])
	}
	rest := func(i int) float64 {
		if i < len(x) {
			return sq(x[i])
		}
		return 0
	}
	l0, l1, l2, l3 = l0+rest(0), l1+rest(1), l2+rest(2), l3+rest(3)
	l4, l5, l6 = l4+rest(4), l5+rest(5), l6+rest(6)
	return ((l0 + l4) + (l2 + l6)) + ((l1 + l5) + (l3 + l7))
}

func dotGo(a, b []float64) float64 {
	var l lanes
	for i, v := range b[:len(a)] {
		l[i&7] += elem.T(a[i] * v)
	}
	return l.sum()
}

func weightedSquaresGo(w, x []float64) float64 {
	var l lanes
	for i, v := range x[:len(w)] {
		l[i&7] += elem.T(w[i] * (v * v))
	}
	return l.sum()
}

func productGo(x []float64) float64 {
	l := lanes{1, 1, 1, 1, 1, 1, 1, 1}
	for i, v := range x {
		l[i&7] *= v
	}
	return l.product()
}

func sumCos2PiGo(x []float64) float64 {
	var l lanes
	for i, v := range x {
		l[i&7] += elem.Cos2Pi(v)
	}
	return l.sum()
}

func productCosGo(w, x []float64) float64 {
	l := lanes{1, 1, 1, 1, 1, 1, 1, 1}
	for i, v := range x[:len(w)] {
		l[i&7] *= elem.Cos(w[i] * v)
	}
	return l.product()
}

func foldedWavesGo(dst, x []float64) bool { return eachGo(dst, x, foldedWaveOf) }

func foldedWaveOf(t float64) float64 {
	n := math.Abs(t)
	if n > 500 {
		n = 500 - (n - elem.T(500*math.Floor(n*(1.0/500))))
	}
	return elem.T(either(t > 0, n, 0-n) * elem.Sin(math.Sqrt(n)))
}

func excessSquaresGo(x []float64) float64 {
	var l lanes
	for i, t := range x {
		if excess := math.Abs(t) - 500; excess > 0 {
			l[i&7] += elem.T(excess * excess)
		}
	}
	return l.sum()
}

// maxAbsGo compares bits, which order sizes as numbers do, and need no branch.
func maxAbsGo(x []float64) float64 {
	const infinity = 0x7ff << 53
	var largest uint64
	for _, v := range x {
		size := math.Float64bits(v) << 1
		if size > infinity {
			size = 0
		}
		largest = max(largest, size)
	}
	return math.Float64frombits(largest >> 1)
}

func absGo(dst, x []float64) { eachGo(dst, x, math.Abs) }

func sqrtGo(dst, x []float64) { eachGo(dst, x, math.Sqrt) }

func sinGo(dst, x []float64) bool { return eachGo(dst, x, elem.Sin) }

func cosGo(dst, x []float64) bool { return eachGo(dst, x, elem.Cos) }

func cos2PiGo(dst, x []float64) bool { return eachGo(dst, x, elem.Cos2Pi) }

func expGo(dst, x []float64) bool { return eachGo(dst, x, elem.Exp) }

func logGo(dst, x []float64) bool { return eachGo(dst, x, elem.Log) }

func sawtoothGo(dst, x []float64) { eachGo(dst, x, sawtoothOf) }

func sawtoothOf(t float64) (sum float64) {
	inverse := 0.5 // 2⁻ʲ
	for range 32 {
		t = elem.T(2 * t)
		sum += elem.T(math.Abs(t-math.Floor(t+0.5)) * inverse)
		inverse /= 2
	}
	return sum
}

func eachGo(dst, x []float64, f func(float64) float64) bool {
	for i, v := range x[:len(dst)] {
		dst[i] = f(v)
	}
	return true
}

func powGo(dst, x, y []float64) bool {
	for i := range dst {
		dst[i] = elem.Pow(x[i], y[i])
	}
	return true
}

func minusGo(dst, a, b []float64) {
	a, b = a[:len(dst)], b[:len(dst)]
	for i := range dst {
		dst[i] = a[i] - b[i]
	}
}

func timesGo(dst, a, b []float64) {
	a, b = a[:len(dst)], b[:len(dst)]
	for i := range dst {
		dst[i] = a[i] * b[i]
	}
}

func overGo(dst, a, b []float64) {
	a, b = a[:len(dst)], b[:len(dst)]
	for i := range dst {
		dst[i] = a[i] / b[i]
	}
}

func addScaledGo(dst, x []float64, scale float64) {
	for i, v := range x[:len(dst)] {
		dst[i] += elem.T(scale * v)
	}
}

func affineGo(dst, x []float64, scale, offset float64) {
	for i, v := range x[:len(dst)] {
		dst[i] = elem.T(scale*v) + offset
	}
}

func ifPositiveGo(dst, x, then, otherwise []float64) {
	for i := range dst {
		dst[i] = otherwise[i]
		if x[i] > 0 {
			dst[i] = then[i]
		}
	}
}

func towardsGo(dst, x, best, a, b, draws, lower, upper []float64, greed, f, cr float64) bool {
	n := len(dst)
	x, best, a, b, draws = x[:n], best[:n], a[:n], b[:n], draws[:n] // spares bounds checks
	for j := range dst {
		mutant := x[j] + elem.T(greed*(best[j]-x[j])) + elem.T(f*(a[j]-b[j]))
		dst[j] = either(draws[j] < cr, mutant, x[j])
	}
	return anyOutside(dst, lower, upper)
}

func widenGo(lower, upper, x []float64) {
	for j, v := range x[:len(lower)] {
		if v < lower[j] {
			lower[j] = v
		}
		if v > upper[j] {
			upper[j] = v
		}
	}
}

func oppositeGo(dst, x, lower, upper []float64) {
	for j, v := range x {
		dst[j] = OppositeOf(v, lower[j], upper[j])
	}
}

// applyGo takes four rows at a time, and leaves the rest of the last block as it is.
func applyGo(dst, columns, v []float64) {
	for i := 0; i < len(v); i += 4 {
		var a, b, c, d float64
		at := i/matrixBlock*matrixBlock*len(v) + i%matrixBlock
		for _, x := range v {
			m := columns[at : at+4 : at+4]
			a += elem.T(m[0] * x)
			b += elem.T(m[1] * x)
			c += elem.T(m[2] * x)
			d += elem.T(m[3] * x)
			at += matrixBlock
		}
		dst[i], dst[i+1], dst[i+2], dst[i+3] = a, b, c, d
	}
}

// fillGo is xoshiro256++ (Blackman and Vigna 2021, "Scrambled linear pseudorandom number
// generators") in each lane.
func fillGo(dst []uint64, s *RandomState) {
	for lane := range 8 {
		a, b, c, d := s[0][lane], s[1][lane], s[2][lane], s[3][lane]
		for i := lane; i < len(dst); i += 8 {
			dst[i] = bits.RotateLeft64(a+d, 23) + a
			a, b, c, d = a^b^d, a^b^c, a^c^b<<17, bits.RotateLeft64(b^d, 45)
		}
		s[0][lane], s[1][lane], s[2][lane], s[3][lane] = a, b, c, d
	}
}
