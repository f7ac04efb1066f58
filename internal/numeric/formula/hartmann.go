package formula

import "github.com/antipode-bench/antipode/internal/numeric/elem"

// A Hartmann is the tables A and P of Hartmann's function (Yao f19 and f20).
type Hartmann struct{ A, P [4][]float64 }

// Hartmann3 returns the tables for three coordinates.
func Hartmann3() *Hartmann {
	return &Hartmann{
		A: [4][]float64{{3, 10, 30}, {0.1, 10, 35}, {3, 10, 30}, {0.1, 10, 35}},
		P: [4][]float64{
			{0.3689, 0.117, 0.2673},
			{0.4699, 0.4387, 0.747},
			{0.1091, 0.8732, 0.5547},
			{0.03815, 0.5743, 0.8828},
		},
	}
}

// Hartmann6 returns the tables for six coordinates.
func Hartmann6() *Hartmann {
	return &Hartmann{
		A: [4][]float64{
			{10, 3, 17, 3.5, 1.7, 8},
			{0.05, 10, 17, 0.1, 8, 14},
			{3, 3.5, 1.7, 10, 17, 8},
			{17, 8, 0.05, 10, 0.1, 14},
		},
		P: [4][]float64{
			{0.1312, 0.1696, 0.5569, 0.0124, 0.8283, 0.5886},
			{0.2329, 0.4135, 0.8307, 0.3736, 0.1004, 0.9991},
			{0.2348, 0.1451, 0.3522, 0.2883, 0.3047, 0.665},
			{0.4047, 0.8828, 0.8732, 0.5743, 0.1091, 0.0381},
		},
	}
}

// Value is −Σₖ wₖ·exp(−Σⱼ Aₖⱼ(xⱼ − Pₖⱼ)²), with w = (1, 1.2, 3, 3.2).
func (h *Hartmann) Value(x []float64) (sum float64) {
	for k, w := range [...]float64{1, 1.2, 3, 3.2} {
		exponent := 0.0
		for j, v := range x {
			exponent -= elem.T(h.A[k][j] * Sq(v-h.P[k][j]))
		}
		sum -= elem.T(w * elem.Exp(exponent))
	}
	return sum
}
