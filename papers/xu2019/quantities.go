package xu2019

import (
	"math"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/stats"
)

// A table works out the paper's derived quantities from our runs, a resample of them, or the
// printed cells. A function on which a quantity is undefined, because an algorithm never succeeds,
// drops out of means.
type table measure.View

// of leaves out the counts of the cells where the paper has a dash. Its means and wins do not cover
// them, so ours would otherwise be taken over other functions. Those cells are judged by their
// success rates.
func (t table) of(metric vocab.Metric, function string, at trial) float64 {
	if metric != sr && dashed(function, at) {
		return math.NaN()
	}
	return t.anywhere(metric, function, at)
}

// anywhere also gives the cells where the paper has a dash.
func (t table) anywhere(metric vocab.Metric, function string, at trial) float64 {
	return t(at.cell(function), metric)
}

// ar is the acceleration rate of first against second.
func (t table) ar(function string, first, second trial) float64 {
	firstCost := t.of(nfe, function, first)
	secondCost := t.of(nfe, function, second)
	return measure.OrNaN(stats.AccelerationRate(firstCost, secondCost))
}

func (t table) ars(functions []string, first, second trial) (rates []float64) {
	for _, function := range functions {
		rates = append(rates, t.ar(function, first, second))
	}
	return measure.Defined(rates)
}

func (t table) meanAR(functions []string, first, second trial) float64 {
	return measure.MeanOfDefined(t.ars(functions, first, second))
}

// meanGain is the mean of NFE(DE)/NFE(ODE) − 1, the older measure of acceleration that the paper
// argues against.
func (t table) meanGain(functions []string, s setting) float64 {
	var gains []float64
	for _, function := range functions {
		baseline := t.of(nfe, function, s.baseline())
		opposed := t.of(nfe, function, trial{ode, s})
		gains = append(gains, baseline/opposed-1)
	}
	return measure.MeanOfDefined(gains)
}

// embeddingAR is the mean AR(ODE:ODE(Ind)) of a type, as in Table 4.
func (t table) embeddingAR(g group) float64 {
	return t.meanAR(g.functions, trial{ode, plain}, trial{odeInd, plain})
}

// embeddingARs returns that of each type.
func (t table) embeddingARs() []float64 { return lists.Each(groups, t.embeddingAR) }

// jumpingAR is an entry of Table 5's last row, which leaves out F4.
func (t table) jumpingAR(s setting) float64 {
	return t.meanAR(without(allFunctions, "F4"), trial{odeInd, plain}, trial{odeInd, s})
}

// translationARs returns every AR(Tr = 0 : Tr) of an algorithm in a panel of Fig. 4, with its Tr.
func (t table) translationARs(g group, algorithm string) (factors, rates []float64) {
	for _, s := range movedOptima {
		for _, rate := range t.ars(g.plotted(), trial{algorithm, plain}, trial{algorithm, s}) {
			factors = append(factors, s.tr)
			rates = append(rates, rate)
		}
	}
	return factors, rates
}

// extremeAR returns the AR(Tr = 0 : Tr) of the largest size in a panel of Fig. 4.
func (t table) extremeAR(g group) float64 {
	extreme := math.NaN()
	for _, algorithm := range table2Algorithms {
		_, rates := t.translationARs(g, algorithm)
		for _, rate := range rates {
			if !(math.Abs(rate) <= math.Abs(extreme)) { // also while extreme is NaN
				extreme = rate
			}
		}
	}
	return extreme
}

func (t table) winners(function string, rivals []string, s setting) []bool {
	costs := make([]float64, len(rivals))
	for i, algorithm := range rivals {
		costs[i] = t.of(nfe, function, trial{algorithm, s})
	}
	return stats.Winners(costs)
}

// wins counts each rival's lowest NFEs over functions and settings.
func (t table) wins(functions, rivals []string, settings ...setting) map[string]float64 {
	wins := map[string]float64{}
	for _, s := range settings {
		for _, function := range functions {
			for i, won := range t.winners(function, rivals, s) {
				wins[rivals[i]] += measure.Indicator(won)
			}
		}
	}
	return wins
}
