package analysis

import (
	"cmp"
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
		samples := lists.Each(rivals, sampleOf)
		pairs = append(pairs, family(samples, Welch, welch)...)
		pairs = append(pairs, family(samples, RankSum, rankSum)...)
	}
	return pairs
}

// A sample is a cell's errors, prepared once for all of its pairs.
type sample struct {
	Cell
	sorted     []float64
	summary    stats.Summary
	summaryErr error
}

func sampleOf(c Cell) *sample {
	s := &sample{Cell: c, sorted: c.Errors()}
	s.summary, s.summaryErr = stats.Summarize(s.sorted)
	slices.Sort(s.sorted)
	return s
}

func welch(a, b *sample) (stats.Test, error) {
	if err := cmp.Or(a.summaryErr, b.summaryErr); err != nil {
		return stats.Test{}, err
	}
	return stats.WelchTFromSummaries(a.summary, b.summary)
}

func rankSum(a, b *sample) (stats.Test, error) { return stats.RankSum(a.sorted, b.sorted) }

func family(rivals []*sample, name string, test func(a, b *sample) (stats.Test, error)) (pairs []Pair) {
	var answered []float64
	for i, a := range rivals {
		for _, b := range rivals[i+1:] {
			pair := Pair{Case: a.Case, A: a.Algorithm, B: b.Algorithm, Test: name, P: math.NaN(), Adjusted: math.NaN()}
			pair.Effect = OrNaN(stats.VarghaDelaney(a.sorted, b.sorted))
			if result, err := test(a, b); err != nil {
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
