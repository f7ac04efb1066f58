package elem_test

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/antipode-bench/antipode/internal/numeric/elem"
)

// The references are plain series in 256-bit arithmetic. π, for the reduction of huge arguments,
// has 1400 bits.
const precision = 256

func exact(v float64) *big.Float { return new(big.Float).SetPrec(precision).SetFloat64(v) }

func add(a, b *big.Float) *big.Float { return new(big.Float).Add(a, b) }
func sub(a, b *big.Float) *big.Float { return new(big.Float).Sub(a, b) }
func mul(a, b *big.Float) *big.Float { return new(big.Float).Mul(a, b) }
func quo(a, b *big.Float) *big.Float { return new(big.Float).Quo(a, b) }

// pi comes from the Gauss-Legendre iteration, so it shares nothing with the package's own.
var pi = func() *big.Float {
	long := func(v float64) *big.Float { return exact(v).SetPrec(1400) }
	a, b, t := long(1), new(big.Float).Sqrt(long(0.5)), long(0.25)
	for i := range 11 {
		mean := mul(add(a, b), long(0.5))
		a, b, t = mean, new(big.Float).Sqrt(mul(a, b)), sub(t, mul(long(float64(int(1)<<i)), mul(sub(a, mean), sub(a, mean))))
	}
	return quo(mul(a, a), t)
}()

func bigExp(x *big.Float) *big.Float {
	const halvings = 16
	r, sum, term := mul(x, exact(0x1p-16)), exact(1), exact(1)
	for n := 1.0; n < 25; n++ {
		term = quo(mul(term, r), exact(n))
		sum = add(sum, term)
	}
	for range halvings {
		sum = mul(sum, sum)
	}
	return sum
}

func bigLog(x float64) *big.Float {
	mantissa, exponent := math.Frexp(x)
	y := exact(math.Log(mantissa) + float64(exponent)*math.Ln2)
	for range 3 { // Newton's method
		y = add(y, sub(quo(exact(x), bigExp(y)), exact(1)))
	}
	return y
}

// bigSin returns sin(x + quarterTurns·π/2).
func bigSin(x *big.Float, quarterTurns float64) *big.Float {
	x, turn := add(x, mul(pi, exact(quarterTurns/2))), mul(pi, exact(2))
	turns, _ := quo(x, turn).Int(nil)
	r := sub(x, mul(turn, new(big.Float).SetInt(turns))).SetPrec(precision)
	sum, term := r, r
	for n := 2.0; n < 110; n += 2 {
		term = quo(mul(term, mul(r, r)), exact(-n*(n+1)))
		sum = add(sum, term)
	}
	return sum
}

func bigTan(x *big.Float) *big.Float { return quo(bigSin(x, 0), bigSin(x, 1)) }

func bigAtan(x float64) *big.Float {
	y := exact(math.Atan(x))
	for range 2 { // Newton's method on sin y − x·cos y
		sin, cos := bigSin(y, 0), bigSin(y, 1)
		y = sub(y, quo(sub(sin, mul(exact(x), cos)), add(cos, mul(exact(x), sin))))
	}
	return y
}

func ulps(got float64, want *big.Float) float64 {
	rounded, _ := want.Float64()
	if math.IsNaN(got) {
		return got
	}
	size := math.Abs(rounded)
	gap, _ := quo(sub(exact(got), want), exact(math.Nextafter(size, math.Inf(1))-size)).Float64()
	return math.Abs(gap)
}

func TestAccuracy(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	between := func(low, high float64) func() float64 {
		return func() float64 { return low + random.Float64()*(high-low) }
	}
	anySize := func() float64 { return math.Ldexp(1+random.Float64(), random.IntN(2097)-1074) }
	angle := func() float64 {
		nearZeros := float64(random.IntN(600_000)) * (math.Pi / 2)
		return []float64{between(-7, 7)(), between(-2e6, 2e6)(), anySize(), -anySize(), nearZeros, 6381956970095103 * 0x1p797}[random.IntN(6)]
	}
	var y float64 // of Pow, drawn with its base
	base := func(most float64) func() float64 {
		return func() float64 {
			y = between(-most, most)()
			return math.Exp(between(-7, 7)() * []float64{1, 0.05}[random.IntN(2)])
		}
	}
	pow, bigPow := func(x float64) float64 { return elem.Pow(x, y) }, func(x float64) *big.Float { return bigExp(mul(exact(y), bigLog(x))) }

	for name, c := range map[string]struct {
		ours  func(float64) float64
		want  func(float64) *big.Float
		draw  func() float64
		limit float64
	}{
		"Exp":            {elem.Exp, func(x float64) *big.Float { return bigExp(exact(x)) }, between(-750, 709.7), 1.5},
		"Log":            {elem.Log, bigLog, anySize, 1},
		"Log near 1":     {elem.Log, bigLog, between(0.5, 2), 1},
		"Sin":            {elem.Sin, func(x float64) *big.Float { return bigSin(exact(x), 0) }, angle, 2.5},
		"Cos":            {elem.Cos, func(x float64) *big.Float { return bigSin(exact(x), 1) }, angle, 2.5},
		"Cos2Pi":         {elem.Cos2Pi, func(x float64) *big.Float { return bigSin(mul(pi, exact(2*x)), 1) }, between(-1e3, 1e3), 2.5},
		"Tan":            {elem.Tan, func(x float64) *big.Float { return bigTan(exact(x)) }, angle, 4.5},
		"Atan":           {elem.Atan, bigAtan, between(-4, 4), 4},
		"Pow, y to ±10":  {pow, bigPow, base(10), 3},
		"Pow, y to ±100": {pow, bigPow, base(100), 20},
	} {
		worst, at := 0.0, 0.0
		for range 2000 {
			x := c.draw()
			if gap := ulps(c.ours(x), c.want(x)); !(gap <= worst) {
				worst, at = gap, x
				if math.IsNaN(gap) {
					break
				}
			}
		}
		if t.Logf("%s: %.2f ulps at %v", name, worst, at); !(worst <= c.limit) {
			t.Errorf("%s is off by more than %v ulps", name, c.limit)
		}
	}
}

// Where the answer is exact, infinite or undefined, package math is the reference.
func TestSpecialArguments(t *testing.T) {
	inf, nan := math.Inf(1), math.NaN()
	check := func(name string, x, got, want float64) {
		t.Helper()
		if got != want && (!math.IsNaN(got) || !math.IsNaN(want)) {
			t.Errorf("%s(%v) = %v, want %v", name, x, got, want)
		}
	}
	for _, x := range []float64{0, 5e-324, -5e-324, 1e-310, inf, -inf, nan} {
		check("Sin", x, elem.Sin(x), math.Sin(x))
		check("Cos", x, elem.Cos(x), math.Cos(x))
		check("Cos2Pi", x, elem.Cos2Pi(x), math.Cos(x))
		check("Atan", x, elem.Atan(x), math.Atan(x))
		check("Exp", x, elem.Exp(x), math.Exp(x))
	}
	for x, want := range map[float64]float64{710: inf, 1e300: inf, -745: 5e-324, -746: 0, -1e300: 0} {
		check("Exp", x, elem.Exp(x), want)
	}
	for x, want := range map[float64]float64{0.25: 0, 0.5: -1, -7: 1, 0x1p50 + 0.5: -1, 1e300: 1} {
		check("Cos2Pi", x, elem.Cos2Pi(x), want)
	}
	for _, x := range []float64{0, 1, -1, -2, inf, -inf, nan} {
		check("Log", x, elem.Log(x), math.Log(x))
		for _, y := range []float64{0, 0.5, 3, -2, 1e300, -1e300, inf, -inf, nan} {
			check("Pow", x, elem.Pow(x, y), math.Pow(x, y))
		}
	}
}
