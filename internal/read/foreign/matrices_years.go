package foreign

import "math"

// The numbers of rows in the competitions' years.
const (
	rows2013 = 11
	rows2014 = 14 // up to 2017
	rows2020 = 16
	rows2022 = 17 // of which the last is a count of evaluations
)

// checkpoints are the hundredths of the budget at the rows of a matrix, by their number.
var checkpoints = map[int][]int{
	rows2013: {1, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100},
	rows2014: {1, 2, 3, 5, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100},
}

// A year is what a number of rows says of a matrix.
type year struct {
	suite   string
	budgets map[int]int // by dimension, where they are not 10000·D
}

var years = map[int]year{
	rows2013: {suite: "cec2013"},
	rows2014: {suite: "cec2014 or cec2017"},
	rows2020: {
		suite:   "cec2020",
		budgets: map[int]int{5: 50_000, 10: 1_000_000, 15: 3_000_000, 20: 10_000_000},
	},
	rows2022: {suite: "cec2022", budgets: map[int]int{10: 200_000, 20: 1_000_000}},
}

func fitsAYear(rows int) bool { return years[rows].suite != "" }

// checkpoints returns the evaluations at so many rows of errors, or nil if they are not known.
func (y year) checkpoints(rows, dim, budget int) (at []int) {
	for _, hundredths := range checkpoints[rows] {
		at = append(at, budget*hundredths/100)
	}
	if rows == rows2020 && y.budgets[dim] != 0 {
		for k := range rows {
			share := math.Pow(float64(dim), float64(k)/5-3)
			const slack = 1e-6 // so that a whole number is not rounded down to the one below
			at = append(at, int(share*float64(budget)+slack))
		}
	}
	return at
}
