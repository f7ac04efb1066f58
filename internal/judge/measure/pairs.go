package measure

import (
	"cmp"
	"math"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/stats"
)

// The names of the tests between two samples.
const (
	Student = "student"
	Welch   = "welch"
	RankSum = "rank-sum"
)

// A Pair is one test between two algorithms in one case.
type Pair struct {
	recorded.Case
	A, B, Test  string
	P, Adjusted float64 // NaN if the test has no answer
	Reason      error   // why it has none
	Effect      float64 // above 0.5 when A has the better values
}

// Note says why the test has no answer, if it has none.
func (p Pair) Note() string {
	if p.Reason == nil {
		return ""
	}
	return p.Reason.Error()
}

// Pairs returns the rows of tests.csv: Welch's and the rank-sum test, as PairsUnder makes them.
func Pairs(cells []recorded.Cell) []Pair { return PairsUnder(cells, Welch, RankSum) }

// PairsUnder tests every pair of algorithms in every case. Holm's correction runs over the pairs of
// one case and test.
func PairsUnder(cells []recorded.Cell, tests ...string) (pairs []Pair) {
	withRuns := lists.Where(cells, func(c recorded.Cell) bool { return c.Summary == nil })
	for _, rivals := range lists.GroupBy(withRuns, recorded.CaseOf) {
		samples := lists.Each(rivals, sampleOf)
		for _, test := range tests {
			pairs = append(pairs, family(samples, test)...)
		}
	}
	return pairs
}

// A sample is a cell's costs, prepared once for all of its pairs.
type sample struct {
	recorded.Cell
	costs, sorted []float64
	places        map[int]int // in costs, by the number of the run
	summary       stats.Summary
	summaryErr    error
}

func sampleOf(c recorded.Cell) *sample {
	s := &sample{Cell: c, costs: lists.Each(c.Errors(), c.Cost)}
	s.summary, s.summaryErr = stats.Summarize(s.costs)
	s.sorted = slices.Clone(s.costs)
	slices.Sort(s.sorted)
	return s
}

// compare makes one test, and also returns its effect.
func compare(name string, a, b *sample) (test stats.Test, size float64, err error) {
	switch name {
	case SignedRankTest:
		return signedRank(a, b)
	case Student:
		test, err = onSummaries(stats.StudentTFromSummaries, a, b)
	case Welch:
		test, err = onSummaries(stats.WelchTFromSummaries, a, b)
	default:
		test, err = rankSum(a, b)
	}
	return test, effect(a, b), err
}

func onSummaries(
	test func(a, b stats.Summary) (stats.Test, error), a, b *sample,
) (stats.Test, error) {
	if err := cmp.Or(a.summaryErr, b.summaryErr); err != nil {
		return stats.Test{}, err
	}
	return test(a.summary, b.summary)
}

func rankSum(a, b *sample) (stats.Test, error) {
	if differByRoundingAlone(a, b) {
		return stats.Test{}, stats.ErrNearlyConstant
	}
	return stats.RankSum(a.sorted, b.sorted)
}

func effect(a, b *sample) float64 {
	if differByRoundingAlone(a, b) {
		return 0.5
	}
	return OrNaN(stats.VarghaDelaney(a.sorted, b.sorted))
}

func differByRoundingAlone(a, b *sample) bool {
	if len(a.sorted) == 0 || len(b.sorted) == 0 {
		return false
	}
	least := min(a.sorted[0], b.sorted[0])
	most := max(a.sorted[len(a.sorted)-1], b.sorted[len(b.sorted)-1])
	return least != most && EqualButForRounding(least, most)
}

// family makes one test of every pair, and corrects those that have an answer.
func family(rivals []*sample, name string) []Pair {
	var pairs []Pair
	for i, a := range rivals {
		for _, b := range rivals[i+1:] {
			result, size, err := compare(name, a, b)
			pairs = append(pairs, Pair{
				Case:     a.Case,
				A:        a.Algorithm,
				B:        b.Algorithm,
				Test:     name,
				P:        OrNaN(result.P, err),
				Adjusted: math.NaN(),
				Reason:   err,
				Effect:   size,
			})
		}
	}
	return withHolm(pairs)
}

// withHolm corrects the pairs that have an answer, as one family.
func withHolm(pairs []Pair) []Pair {
	var answered []float64
	for _, p := range pairs {
		if p.Reason == nil {
			answered = append(answered, p.P)
		}
	}
	adjusted, _ := stats.Holm(answered) // p-values are always in range
	for i := range pairs {
		if pairs[i].Reason == nil {
			pairs[i].Adjusted = adjusted[0]
			adjusted = adjusted[1:]
		}
	}
	return pairs
}
