package foreign

import "github.com/antipode-bench/antipode/internal/catalog"

// The numbers of rows in the competitions' years.
const (
	rows2013 = 11
	rows2014 = 14 // up to 2017
	rows2020 = 16
	rows2022 = 17 // of which the last is a count of evaluations
)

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
func (y year) checkpoints(rows, dim, budget int) []int {
	switch {
	case rows == rows2013:
		return catalog.Checkpoints2013(budget, dim)
	case rows == rows2014:
		return catalog.Checkpoints2014(budget, dim)
	case rows == rows2020 && y.budgets[dim] != 0:
		return catalog.Checkpoints2020(budget, dim)
	}
	return nil
}
