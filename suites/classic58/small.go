package classic58

import (
	"math"

	"github.com/antipode-bench/antipode/internal/numeric/elem"
)

// The functions of this file have two to four coordinates, a, b, c and d, and read as their formulas.

// F9.
func beale(x []float64) float64 {
	a, b := x[0], x[1]
	return sq(1.5-t(a*(1-b))) + sq(2.25-t(a*(1-sq(b)))) + sq(2.625-t(a*(1-pow(b, 3))))
}

// F10 and F58, which are one function under two names.
func colville(x []float64) float64 {
	a, b, c, d := x[0], x[1], x[2], x[3]
	return t(100*sq(b-sq(a))) + sq(1-a) + t(90*sq(d-sq(c))) + sq(1-c) + t(10.1*(sq(b-1)+sq(d-1))) + t(19.8*(b-1)*(d-1))
}

// F11.
func easom(x []float64) float64 {
	a, b := x[0], x[1]
	return -elem.Cos(a) * elem.Cos(b) * elem.Exp(-sq(a-math.Pi)-sq(b-math.Pi))
}

// F14.
func sixHumpCamel(x []float64) float64 {
	a, b := x[0], x[1]
	return t(4*a*a) - t(2.1*pow(a, 4)) + pow(a, 6)/3 + t(a*b) - t(4*b*b) + t(4*pow(b, 4))
}

// F16.
func matyas(x []float64) float64 {
	a, b := x[0], x[1]
	return t(0.26*(sq(a)+sq(b))) - t(0.48*a*b)
}

// F17: Σₖ [Σᵢ (iᵏ + 0.5)((xᵢ/i)ᵏ − 1)]², for k and i from 1 to 4.
func perm(x []float64) float64 {
	var first, second, third, fourth float64
	for j, v := range x {
		i := float64(j + 1)
		ratio := v / i
		first += t((i + 0.5) * (ratio - 1))
		second += t((sq(i) + 0.5) * (sq(ratio) - 1))
		third += t((t(i*sq(i)) + 0.5) * (t(ratio*sq(ratio)) - 1))
		fourth += t((sq(sq(i)) + 0.5) * (sq(sq(ratio)) - 1))
	}
	return sq(first) + sq(second) + sq(third) + sq(fourth)
}

// F20.
func branin(x []float64) float64 {
	const pi = math.Pi
	a, b := x[0], x[1]
	return sq(b-5.1*a*a/(4*pi*pi)+5*a/pi-6) + t(10*(1-1/(8*pi))*elem.Cos(a)) + 10
}

// F29.
func tripod(x []float64) float64 {
	switch a, b := x[0], x[1]; {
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
	return t(pow(a, 4)/4) - t(a*a/2) + a/10 + t(b*b/2)
}

// F36.
func beckerLago(x []float64) float64 {
	a, b := x[0], x[1]
	return sq(math.Abs(a)-5) + sq(math.Abs(b)-5)
}

// F37.
func bohachevsky1(x []float64) float64 {
	a, b := x[0], x[1]
	return sq(a) + t(2*b*b) - t(0.3*elem.Cos(3*math.Pi*a)) - t(0.4*elem.Cos(4*math.Pi*b)) + 0.7
}

// F38.
func bohachevsky2(x []float64) float64 {
	a, b := x[0], x[1]
	return sq(a) + t(2*b*b) - t(0.3*elem.Cos(3*math.Pi*a)*elem.Cos(4*math.Pi*b)) + 0.3
}

// F39.
func threeHumpCamel(x []float64) float64 {
	a, b := x[0], x[1]
	return t(2*a*a) - t(1.05*pow(a, 4)) + pow(a, 6)/6 + t(a*b) + sq(b)
}

// F40.
func dekkersAarts(x []float64) float64 {
	a, b := x[0], x[1]
	q := sq(a) + sq(b)
	return t(1e5*a*a) + sq(b) - sq(q) + pow(q, 4)/1e5
}

// F42.
func goldsteinPrice(x []float64) float64 {
	a, b := x[0], x[1]
	return (1 + t(sq(a+b+1)*(19-t(14*a)+t(3*a*a)-t(14*b)+t(6*a*b)+t(3*b*b)))) *
		(30 + t(sq(t(2*a)-t(3*b))*(18-t(32*a)+t(12*a*a)+t(48*b)-t(36*a*b)+t(27*b*b))))
}

// F44. The textbook form has c − 10θ; only b − 10θ gives the evaluation counts that Xu et al. print.
func helicalValley(x []float64) float64 {
	a, b, c := x[0], x[1], x[2]
	theta := elem.Atan(b/a) / (2 * math.Pi)
	if a < 0 {
		theta += 0.5
	}
	return t(100*(sq(b-t(10*theta))+sq(math.Sqrt(sq(a)+sq(b))-1))) + sq(c)
}

// F45.
func hosaki(x []float64) float64 {
	a, b := x[0], x[1]
	return (1 - t(8*a) + t(7*a*a) - 7*pow(a, 3)/3 + t(pow(a, 4)/4)) * b * b * elem.Exp(-b)
}

// F47.
func mcCormick(x []float64) float64 {
	a, b := x[0], x[1]
	return elem.Sin(a+b) + sq(a-b) - t(1.5*a) + t(2.5*b) + 1
}

// F48.
func mieleCantrell(x []float64) float64 {
	a, b, c, d := x[0], x[1], x[2], x[3]
	return pow(elem.Exp(a)-b, 4) + t(100*pow(b-c, 6)) + pow(elem.Tan(c-d), 4) + pow(a, 8)
}

// F50: Σₖ (Bₖ − Σᵢ xᵢᵏ)², with B = (8, 18, 44, 114).
func neumaier2(x []float64) float64 {
	var first, second, third, fourth float64
	for _, v := range x {
		first, second, third, fourth = first+v, second+sq(v), third+t(v*sq(v)), fourth+sq(sq(v))
	}
	return sq(8-first) + sq(18-second) + sq(44-third) + sq(114-fourth)
}

// F53.
func periodic(x []float64) float64 {
	a, b := x[0], x[1]
	return 1 + sq(elem.Sin(a)) + sq(elem.Sin(b)) - t(0.1*elem.Exp(-sq(a)-sq(b)))
}

// F54.
func powellQuadratic(x []float64) float64 {
	a, b, c, d := x[0], x[1], x[2], x[3]
	return sq(a+t(10*b)) + t(5*sq(c-d)) + pow(b-t(2*c), 4) + t(10*pow(a-d, 4))
}
