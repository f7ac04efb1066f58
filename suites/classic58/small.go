package classic58

import (
	"math"

	"github.com/antipode-bench/antipode/internal/numeric/elem"
)

// The functions of this file have two to four coordinates, a, b, c and d, and read as their
// formulas.

// F9.
func beale(x []float64) float64 {
	a, b := x[0], x[1]
	return sq(1.5-elem.T(a*(1-b))) +
		sq(2.25-elem.T(a*(1-sq(b)))) +
		sq(2.625-elem.T(a*(1-pow(b, 3))))
}

// F10 and F58, which are one function under two names.
func colville(x []float64) float64 {
	a, b, c, d := x[0], x[1], x[2], x[3]
	return elem.T(100*sq(b-sq(a))) + sq(1-a) +
		elem.T(90*sq(d-sq(c))) + sq(1-c) +
		elem.T(10.1*(sq(b-1)+sq(d-1))) +
		elem.T(19.8*(b-1)*(d-1))
}

// F11.
func easom(x []float64) float64 {
	a, b := x[0], x[1]
	return -elem.Cos(a) * elem.Cos(b) * elem.Exp(-sq(a-math.Pi)-sq(b-math.Pi))
}

// F14.
func sixHumpCamel(x []float64) float64 {
	a, b := x[0], x[1]
	return elem.T(4*a*a) - elem.T(2.1*pow(a, 4)) + pow(a, 6)/3 +
		elem.T(a*b) - elem.T(4*b*b) + elem.T(4*pow(b, 4))
}

// F16.
func matyas(x []float64) float64 {
	a, b := x[0], x[1]
	return elem.T(0.26*(sq(a)+sq(b))) - elem.T(0.48*a*b)
}

// F17: Σₖ [Σᵢ (iᵏ + 0.5)((xᵢ/i)ᵏ − 1)]², for k and i from 1 to 4.
func perm(x []float64) float64 {
	var first, second, third, fourth float64
	for j, v := range x {
		i := float64(j + 1)
		ratio := v / i
		first += elem.T((i + 0.5) * (ratio - 1))
		second += elem.T((sq(i) + 0.5) * (sq(ratio) - 1))
		third += elem.T((elem.T(i*sq(i)) + 0.5) * (elem.T(ratio*sq(ratio)) - 1))
		fourth += elem.T((sq(sq(i)) + 0.5) * (sq(sq(ratio)) - 1))
	}
	return sq(first) + sq(second) + sq(third) + sq(fourth)
}

// F20.
func branin(x []float64) float64 {
	const pi = math.Pi
	a, b := x[0], x[1]
	return sq(b-5.1*a*a/(4*pi*pi)+5*a/pi-6) + elem.T(10*(1-1/(8*pi))*elem.Cos(a)) + 10
}

// F29.
func tripod(x []float64) float64 {
	a, b := x[0], x[1]
	switch {
	case b < 0:
		return math.Abs(a) + math.Abs(b+50)
	case a < 0:
		return 1 + math.Abs(a+50) + math.Abs(b-50)
	default:
		return 2 + math.Abs(a-50) + math.Abs(b-50)
	}
}

// F35.
func aluffiPentini(x []float64) float64 {
	a, b := x[0], x[1]
	return elem.T(pow(a, 4)/4) - elem.T(a*a/2) + a/10 + elem.T(b*b/2)
}

// F36.
func beckerLago(x []float64) float64 {
	a, b := x[0], x[1]
	return sq(math.Abs(a)-5) + sq(math.Abs(b)-5)
}

// F37.
func bohachevsky1(x []float64) float64 {
	a, b := x[0], x[1]
	return sq(a) + elem.T(2*b*b) -
		elem.T(0.3*elem.Cos(3*math.Pi*a)) - elem.T(0.4*elem.Cos(4*math.Pi*b)) + 0.7
}

// F38.
func bohachevsky2(x []float64) float64 {
	a, b := x[0], x[1]
	return sq(a) + elem.T(2*b*b) - elem.T(0.3*elem.Cos(3*math.Pi*a)*elem.Cos(4*math.Pi*b)) + 0.3
}

// F39.
func threeHumpCamel(x []float64) float64 {
	a, b := x[0], x[1]
	return elem.T(2*a*a) - elem.T(1.05*pow(a, 4)) + pow(a, 6)/6 + elem.T(a*b) + sq(b)
}

// F40.
func dekkersAarts(x []float64) float64 {
	a, b := x[0], x[1]
	q := sq(a) + sq(b)
	return elem.T(1e5*a*a) + sq(b) - sq(q) + pow(q, 4)/1e5
}

// F42.
func goldsteinPrice(x []float64) float64 {
	a, b := x[0], x[1]
	p := 19 - elem.T(14*a) + elem.T(3*a*a) - elem.T(14*b) + elem.T(6*a*b) + elem.T(3*b*b)
	q := 18 - elem.T(32*a) + elem.T(12*a*a) + elem.T(48*b) - elem.T(36*a*b) + elem.T(27*b*b)
	return (1 + elem.T(sq(a+b+1)*p)) * (30 + elem.T(sq(elem.T(2*a)-elem.T(3*b))*q))
}

// F44. The textbook form has c − 10θ; only b − 10θ gives the evaluation counts that Xu et al.
// print.
func helicalValley(x []float64) float64 {
	a, b, c := x[0], x[1], x[2]
	theta := elem.Atan(b/a) / (2 * math.Pi)
	if a < 0 {
		theta += 0.5
	}
	radius := math.Sqrt(sq(a) + sq(b))
	return elem.T(100*(sq(b-elem.T(10*theta))+sq(radius-1))) + sq(c)
}

// F45.
func hosaki(x []float64) float64 {
	a, b := x[0], x[1]
	quartic := 1 - elem.T(8*a) + elem.T(7*a*a) - 7*pow(a, 3)/3 + elem.T(pow(a, 4)/4)
	return quartic * b * b * elem.Exp(-b)
}

// F47.
func mcCormick(x []float64) float64 {
	a, b := x[0], x[1]
	return elem.Sin(a+b) + sq(a-b) - elem.T(1.5*a) + elem.T(2.5*b) + 1
}

// F48.
func mieleCantrell(x []float64) float64 {
	a, b, c, d := x[0], x[1], x[2], x[3]
	return pow(elem.Exp(a)-b, 4) + elem.T(100*pow(b-c, 6)) + pow(elem.Tan(c-d), 4) + pow(a, 8)
}

// F50: Σₖ (Bₖ − Σᵢ xᵢᵏ)², with B = (8, 18, 44, 114).
func neumaier2(x []float64) float64 {
	var first, second, third, fourth float64
	for _, v := range x {
		first += v
		second += sq(v)
		third += elem.T(v * sq(v))
		fourth += sq(sq(v))
	}
	return sq(8-first) + sq(18-second) + sq(44-third) + sq(114-fourth)
}

// F53.
func periodic(x []float64) float64 {
	a, b := x[0], x[1]
	return 1 + sq(elem.Sin(a)) + sq(elem.Sin(b)) - elem.T(0.1*elem.Exp(-sq(a)-sq(b)))
}

// F54.
func powellQuadratic(x []float64) float64 {
	a, b, c, d := x[0], x[1], x[2], x[3]
	return sq(a+elem.T(10*b)) + elem.T(5*sq(c-d)) +
		pow(b-elem.T(2*c), 4) + elem.T(10*pow(a-d, 4))
}
