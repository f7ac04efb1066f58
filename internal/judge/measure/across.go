package measure

import (
	"math"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/stats"
)

// The names of the tests across problems, which need only the means (Demšar 2006).
const (
	FriedmanTest   = "friedman"
	SignedRankTest = "signed-rank"
)

// allProblems stands for the problem of a test across problems.
const allProblems = "all"

// TestsAcross returns Friedman's test of all the algorithms, which names none, and then the
// signed-rank test of each pair. A pair's effect is the share of problems that A wins, with half
// for a tie.
func (r Ranking) TestsAcross() []Pair {
	all := recorded.Case{Problem: allProblems, Dim: r.Dim, Setting: r.Setting}
	columns := make([][]float64, len(r.Algorithms))
	for i := range columns {
		columns[i] = r.MeansOf(i)
	}
	var pairs []Pair
	for i, a := range r.Algorithms {
		for j := i + 1; j < len(columns); j++ {
			test, err := stats.SignedRank(columns[i], columns[j])
			pairs = append(pairs, Pair{
				Case:     all,
				A:        a,
				B:        r.Algorithms[j],
				Test:     SignedRankTest,
				P:        OrNaN(test.P, err),
				Adjusted: math.NaN(),
				Reason:   err,
				Effect:   shareWon(columns[i], columns[j]),
			})
		}
	}
	test, err := stats.Friedman(r.Means)
	friedman := Pair{
		Case:     all,
		Test:     FriedmanTest,
		P:        OrNaN(test.P, err),
		Adjusted: OrNaN(test.P, err), // it is a family of its own
		Reason:   err,
		Effect:   math.NaN(),
	}
	return append([]Pair{friedman}, withHolm(pairs)...)
}

// MeansOf returns the means of the algorithm with some index, problem by problem.
func (r Ranking) MeansOf(algorithm int) []float64 {
	return lists.Each(r.Means, func(row []float64) float64 { return row[algorithm] })
}

func shareWon(a, b []float64) float64 {
	won := 0.0
	for i := range a {
		won += Indicator(a[i] < b[i]) + Indicator(a[i] == b[i])/2
	}
	return won / float64(len(a))
}
