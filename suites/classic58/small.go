package classic58

import "math"

// The functions of this file have two to four coordinates, a, b, c and d, and read as their formulas.

// F9.
func beale(x []float64) float64 {
	a, b := x[0], x[1]
	return sq(1.5-a*(1-b)) + sq(2.25-a*(1-b*b)) + sq(2.625-a*(1-b*b*b))
}

// F10 and F58, which are one function under two names.
func colville(x []float64) float64 {
	a, b, c, d := x[0], x[1], x[2], x[3]
	return 100*sq(b-a*a) + sq(1-a) + 90*sq(d-c*c) + sq(1-c) + 10.1*(sq(b-1)+sq(d-1)) + 19.8*(b-1)*(d-1)
}

// F11.
func easom(x []float64) float64 {
	a, b := x[0], x[1]
	return -math.Cos(a) * math.Cos(b) * math.Exp(-sq(a-math.Pi)-sq(b-math.Pi))
}

// F14.
func sixHumpCamel(x []float64) float64 {
	a, b := x[0], x[1]
	return 4*a*a - 2.1*pow(a, 4) + pow(a, 6)/3 + a*b - 4*b*b + 4*pow(b, 4)
}

// F16.
func matyas(x []float64) float64 {
	a, b := x[0], x[1]
	return 0.26*(a*a+b*b) - 0.48*a*b
}

// F17: Σₖ [Σᵢ (iᵏ + 0.5)((xᵢ/i)ᵏ − 1)]², for k and i from 1 to 4.
func perm(x []float64) (sum float64) {
	var inner [4]float64
	for j, v := range x {
		i := float64(j + 1)
		iPower, ratioPower := 1.0, 1.0
		for k := range inner {
			iPower *= i
			ratioPower *= v / i
			inner[k] += (iPower + 0.5) * (ratioPower - 1)
		}
	}
	for _, term := range inner {
		sum += sq(term)
	}
	return sum
}

// F20.
func branin(x []float64) float64 {
	const pi = math.Pi
	a, b := x[0], x[1]
	return sq(b-5.1*a*a/(4*pi*pi)+5*a/pi-6) + 10*(1-1/(8*pi))*math.Cos(a) + 10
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
	return pow(a, 4)/4 - a*a/2 + a/10 + b*b/2
}

// F36.
func beckerLago(x []float64) float64 {
	a, b := x[0], x[1]
	return sq(math.Abs(a)-5) + sq(math.Abs(b)-5)
}

// F37.
func bohachevsky1(x []float64) float64 {
	a, b := x[0], x[1]
	return a*a + 2*b*b - 0.3*math.Cos(3*math.Pi*a) - 0.4*math.Cos(4*math.Pi*b) + 0.7
}

// F38.
func bohachevsky2(x []float64) float64 {
	a, b := x[0], x[1]
	return a*a + 2*b*b - 0.3*math.Cos(3*math.Pi*a)*math.Cos(4*math.Pi*b) + 0.3
}

// F39.
func threeHumpCamel(x []float64) float64 {
	a, b := x[0], x[1]
	return 2*a*a - 1.05*pow(a, 4) + pow(a, 6)/6 + a*b + b*b
}

// F40.
func dekkersAarts(x []float64) float64 {
	a, b := x[0], x[1]
	q := a*a + b*b
	return 1e5*a*a + b*b - sq(q) + pow(q, 4)/1e5
}

// F42.
func goldsteinPrice(x []float64) float64 {
	a, b := x[0], x[1]
	return (1 + sq(a+b+1)*(19-14*a+3*a*a-14*b+6*a*b+3*b*b)) *
		(30 + sq(2*a-3*b)*(18-32*a+12*a*a+48*b-36*a*b+27*b*b))
}

// F44. The textbook form has c − 10θ; only b − 10θ gives the evaluation counts that Xu et al. print.
func helicalValley(x []float64) float64 {
	a, b, c := x[0], x[1], x[2]
	theta := math.Atan(b/a) / (2 * math.Pi)
	if a < 0 {
		theta += 0.5
	}
	return 100*(sq(b-10*theta)+sq(math.Sqrt(a*a+b*b)-1)) + c*c
}

// F45.
func hosaki(x []float64) float64 {
	a, b := x[0], x[1]
	return (1 - 8*a + 7*a*a - 7*pow(a, 3)/3 + pow(a, 4)/4) * b * b * math.Exp(-b)
}

// F47.
func mcCormick(x []float64) float64 {
	a, b := x[0], x[1]
	return math.Sin(a+b) + sq(a-b) - 1.5*a + 2.5*b + 1
}

// F48.
func mieleCantrell(x []float64) float64 {
	a, b, c, d := x[0], x[1], x[2], x[3]
	return pow(math.Exp(a)-b, 4) + 100*pow(b-c, 6) + pow(math.Tan(c-d), 4) + pow(a, 8)
}

// F50.
func neumaier2(x []float64) (sum float64) {
	a, b, c, d := x[0], x[1], x[2], x[3]
	for i, target := range [...]float64{8, 18, 44, 114} {
		k := i + 1
		sum += sq(target - (pow(a, k) + pow(b, k) + pow(c, k) + pow(d, k)))
	}
	return sum
}

// F53.
func periodic(x []float64) float64 {
	a, b := x[0], x[1]
	return 1 + sq(math.Sin(a)) + sq(math.Sin(b)) - 0.1*math.Exp(-a*a-b*b)
}

// F54.
func powellQuadratic(x []float64) float64 {
	a, b, c, d := x[0], x[1], x[2], x[3]
	return sq(a+10*b) + 5*sq(c-d) + pow(b-2*c, 4) + 10*pow(a-d, 4)
}
