package analysis

import (
	"math"
	"slices"

	"github.com/antipode-bench/antipode/internal/lists"
	"github.com/antipode-bench/antipode/stats"
)

// The names of the tests between two samples.
const (
	Welch   = "welch"
	RankSum = "rank-sum"
)

// A Pair is one test between two algorithms in one case.
type Pair struct {
	Case
	A, B, Test  string
	P, Adjusted float64 // NaN if the test has no answer
	Reason      string  // why it has none
	Effect      float64 // above 0.5 when A has the lower errors
}

// Pairs tests every pair of algorithms in every case. Holm's correction runs over the pairs of one case and test.
func Pairs(cells []Cell) (pairs []Pair) {
	for _, rivals := range lists.GroupBy(lists.Where(cells, func(c Cell) bool { return c.Summary == nil }), CaseOf) {
		pairs = append(pairs, family(rivals, Welch, stats.WelchT)...)
		pairs = append(pairs, family(rivals, RankSum, stats.RankSum)...)
	}
	return pairs
}

func family(rivals []Cell, name string, test func(x, y []float64) (stats.Test, error)) (pairs []Pair) {
	var answered []float64
	errors := lists.Each(rivals, Cell.Errors)
	for i, a := range rivals {
		for j := i + 1; j < len(rivals); j++ {
			pair := Pair{Case: a.Case, A: a.Algorithm, B: rivals[j].Algorithm, Test: name, P: math.NaN(), Adjusted: math.NaN()}
			pair.Effect = OrNaN(stats.VarghaDelaney(errors[i], errors[j]))
			if result, err := test(errors[i], errors[j]); err != nil {
				pair.Reason = err.Error()
			} else {
				pair.P, answered = result.P, append(answered, result.P)
			}
			pairs = append(pairs, pair)
		}
	}
	adjusted, _ := stats.Holm(answered) // p-values are always in range
	for i := range pairs {
		if pairs[i].Reason == "" {
			pairs[i].Adjusted, adjusted = adjusted[0], adjusted[1:]
		}
	}
	return pairs
}

// A Ranking holds Friedman's average ranks of the mean error, in one scope.
type Ranking struct {
	Scope
	Algorithms []string
	Ranks      []float64
	Means      [][]float64 // a row for each problem that every algorithm has run
	// FromSummaries says that some means came without their runs.
	FromSummaries bool
}

// A Scope is the cases that are ranked together.
type Scope struct {
	Dim     int // 0 for a suite of mixed dimensions
	Setting string
}

// Scope returns the scope that the cell is ranked in.
func (c Cell) Scope() Scope {
	if c.FixedDim {
		return Scope{Setting: c.Setting}
	}
	return Scope{c.Dim, c.Setting}
}

// Rankings ranks the algorithms wherever at least two have run the same problems.
func Rankings(cells []Cell) (rankings []Ranking) {
	for _, group := range lists.GroupBy(lists.Where(cells, func(c Cell) bool { return !c.Unranked && (len(c.Records) > 0 || !math.IsNaN(c.Statistic("mean"))) }), Cell.Scope) {
		r := Ranking{Scope: group[0].Scope(), Algorithms: lists.Distinct(group, AlgorithmOf)}
		for _, rivals := range lists.GroupBy(group, CaseOf) {
			if len(rivals) != len(r.Algorithms) {
				continue
			}
			means := make([]float64, len(rivals))
			for _, cell := range rivals {
				mean := cell.Statistic("mean")
				if r.FromSummaries = r.FromSummaries || cell.Summary != nil; math.IsNaN(mean) {
					mean = math.Inf(1) // a run without a finite value ranks last
				}
				means[slices.Index(r.Algorithms, cell.Algorithm)] = mean
			}
			r.Means = append(r.Means, means)
		}
		var err error
		if r.Ranks, err = stats.FriedmanRanks(r.Means); err == nil && len(r.Algorithms) > 1 {
			rankings = append(rankings, r)
		}
	}
	return rankings
}

// CaseOf returns a cell's case.
func CaseOf(c Cell) Case { return c.Case }

// AlgorithmOf returns a cell's algorithm.
func AlgorithmOf(c Cell) string { return c.Algorithm }
