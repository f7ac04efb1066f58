package analysis

import (
	"math"
	"slices"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/stats"
)

// A Case is what several algorithms are compared on. Dim is 0 if it is not known.
type Case struct {
	Problem string
	Dim     int
	Setting string
}

// A Sample is the final errors of one algorithm in one case.
type Sample struct {
	Case
	Algorithm string
	Errors    []float64
	// OwnDim says that the dimension comes with the function, so that its suite is ranked as a whole.
	OwnDim bool
	// Unranked keeps a diagnostic variant out of its suite's ranks.
	Unranked bool
}

// Samples returns the sample of each of a plan's cells.
func Samples(plan harness.Plan, records [][]harness.Record) (samples []Sample) {
	for i, cell := range plan.Cells {
		p := cell.Problem
		s := Sample{Case: Case{p.Name(), p.Dim(), cell.Setting}, Algorithm: cell.Algorithm.Label, OwnDim: p.FixedDim, Unranked: p.Variant}
		for _, record := range records[i] {
			s.Errors = append(s.Errors, record.Error)
		}
		samples = append(samples, s)
	}
	return samples
}

// GroupBy splits items by a key, in the order in which the keys first appear.
func GroupBy[T any, K comparable](items []T, keyOf func(T) K) (groups [][]T) {
	index := map[K]int{}
	for _, item := range items {
		key := keyOf(item)
		i, seen := index[key]
		if !seen {
			i, index[key], groups = len(groups), len(groups), append(groups, nil)
		}
		groups[i] = append(groups[i], item)
	}
	return groups
}

// Distinct returns the items' keys, in the order in which they first appear.
func Distinct[T any, K comparable](items []T, keyOf func(T) K) (keys []K) {
	for _, group := range GroupBy(items, keyOf) {
		keys = append(keys, keyOf(group[0]))
	}
	return keys
}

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
func Pairs(samples []Sample) (pairs []Pair) {
	for _, rivals := range GroupBy(samples, func(s Sample) Case { return s.Case }) {
		pairs = append(pairs, family(rivals, Welch, stats.WelchT)...)
		pairs = append(pairs, family(rivals, RankSum, stats.RankSum)...)
	}
	return pairs
}

func family(rivals []Sample, name string, test func(x, y []float64) (stats.Test, error)) (pairs []Pair) {
	var answered []float64
	for i, a := range rivals {
		for _, b := range rivals[i+1:] {
			pair := Pair{Case: a.Case, A: a.Algorithm, B: b.Algorithm, Test: name, P: math.NaN(), Adjusted: math.NaN()}
			pair.Effect = OrNaN(stats.VarghaDelaney(a.Errors, b.Errors))
			if result, err := test(a.Errors, b.Errors); err != nil {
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

// A Ranking holds Friedman's average ranks of the mean error, at one dimension and setting.
type Ranking struct {
	Dim        int // 0 for a suite of mixed dimensions
	Setting    string
	Algorithms []string
	Ranks      []float64
	Means      [][]float64 // a row for each problem that every algorithm has run
}

// Rankings ranks the algorithms wherever at least two have run the same problems.
func Rankings(samples []Sample) (rankings []Ranking) {
	scopeOf := func(s Sample) Case {
		if s.OwnDim {
			return Case{Setting: s.Setting}
		}
		return Case{Dim: s.Dim, Setting: s.Setting}
	}
	ranked := slices.DeleteFunc(slices.Clone(samples), func(s Sample) bool { return s.Unranked || len(s.Errors) == 0 })
	for _, group := range GroupBy(ranked, scopeOf) {
		scope := scopeOf(group[0])
		r := Ranking{Dim: scope.Dim, Setting: scope.Setting, Algorithms: Distinct(group, func(s Sample) string { return s.Algorithm })}
		for _, rivals := range GroupBy(group, func(s Sample) Case { return s.Case }) {
			if len(rivals) != len(r.Algorithms) {
				continue
			}
			means := make([]float64, len(rivals))
			for _, s := range rivals {
				mean, err := stats.Mean(s.Errors)
				if err != nil {
					mean = math.Inf(1) // a run without a finite value ranks last
				}
				means[slices.Index(r.Algorithms, s.Algorithm)] = mean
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
