package guo2016

import (
	"math"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/stats"
)

// tests returns the t-tests of a rival against EOjDE in Table 1.
func tests(rival string) []measure.TTest {
	return lists.Each(functions, func(f string) measure.TTest {
		return measure.Against(plain.cell(f, rival), eojde)
	})
}

// rankSums tallies the rank-sum tests of a rival against EOjDE, on the functions that can be
// shifted.
func (e experiment) rankSums(v measure.View, rival string) measure.Tally {
	return e.tally(v, rival, rankSum)
}

func (e experiment) tally(v measure.View, algorithm string, test vocab.Metric) measure.Tally {
	marks := lists.Each(movable, func(f string) float64 { return v(e.cell(f, algorithm), test) })
	return measure.TallyOf(marks)
}

// tTests tallies the t-tests of a rival against EOjDE in Table 1.
func tTests(v measure.View, rival string) measure.Tally {
	return measure.TallyOf(measure.Marks(v, tests(rival)))
}

// meansOn returns each algorithm's mean error on a function.
func (e experiment) meansOn(v measure.View, function string) []float64 {
	return lists.Each(algorithms, func(a string) float64 {
		return v(e.cell(function, a), vocab.Mean)
	})
}

func (e experiment) means(v measure.View, on []string) [][]float64 {
	return lists.Each(on, func(f string) []float64 { return e.meansOn(v, f) })
}

// ranks returns each algorithm's average rank of the mean error.
func (e experiment) ranks(v measure.View, on []string) []float64 {
	ranks, err := stats.FriedmanRanks(e.means(v, on))
	if err != nil {
		return slices.Repeat([]float64{math.NaN()}, len(algorithms))
	}
	return ranks
}

func (e experiment) ranksByName(v measure.View, on []string) map[string]float64 {
	byName := map[string]float64{}
	for i, rank := range e.ranks(v, on) {
		byName[algorithms[i]] = rank
	}
	return byName
}
