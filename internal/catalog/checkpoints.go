package catalog

import "github.com/antipode-bench/antipode/internal/numeric/elem"

// Checkpoints are the evaluations at which a competition records a run's error.
type Checkpoints func(budget, dim int) []int

// The checkpoints of CEC-2013, and of CEC-2014 to 2017.
var (
	Checkpoints2013 = hundredths(1, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100)
	Checkpoints2014 = hundredths(1, 2, 3, 5, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100)
)

func hundredths(shares ...int) Checkpoints {
	return func(budget, _ int) (at []int) {
		for _, share := range shares {
			at = append(at, budget*share/100)
		}
		return at
	}
}

// Checkpoints2020 are those of CEC-2020 to 2022: ⌊budget·D^(k/5 − 3)⌋ for k from 0 to 15.
func Checkpoints2020(budget, dim int) (at []int) {
	const slack = 1e-6 // so that a whole number is not rounded down to the one below
	for k := range 16 {
		share := elem.Pow(float64(dim), float64(k)/5-3)
		at = append(at, int(elem.T(share*float64(budget))+slack))
	}
	return at
}
