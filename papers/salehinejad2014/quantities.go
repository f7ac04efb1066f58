package salehinejad2014

import (
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/stats"
)

// A table works out the paper's derived quantities from our runs, a resample of them, or the
// printed cells.
type table measure.View

func (t table) of(metric vocab.Metric, function, algorithm string) float64 {
	return t(cellOf(function, algorithm), metric)
}

func (t table) mean(metric vocab.Metric, algorithm string) float64 {
	values := lists.Each(functions, func(f string) float64 { return t.of(metric, f, algorithm) })
	return measure.MeanOfDefined(values)
}

// ratio is the paper's AR: above 1 when the algorithm is faster than the rival.
func (t table) ratio(function, rival, algorithm string) float64 {
	return t.of(nfc, function, rival) / t.of(nfc, function, algorithm)
}

func (t table) ratios(rival, algorithm string) []float64 {
	return lists.Each(functions, func(f string) float64 { return t.ratio(f, rival, algorithm) })
}

// faster counts the functions on which ODE-II needs fewer evaluations than a rival.
func (t table) faster(rival string) judge.Share {
	return judge.ShareOf(t.ratios(rival, odeII), func(ratio float64) bool { return ratio > 1 })
}

// means returns each algorithm's mean of a metric over the functions.
func (t table) means(metric vocab.Metric) map[string]float64 {
	means := map[string]float64{}
	for _, algorithm := range algorithms {
		means[algorithm] = t.mean(metric, algorithm)
	}
	return means
}

// saving is the percentage of DE's evaluations, over all functions, that an algorithm saves.
func (t table) saving(algorithm string) float64 {
	return 100 - 100*t.mean(nfc, algorithm)/t.mean(nfc, de)
}

// performances returns each algorithm's SP = NFC/SR, which is infinite if it never succeeds.
func (t table) performances(function string) []float64 {
	return lists.Each(algorithms, func(a string) float64 {
		return t.of(nfc, function, a) / t.of(sr, function, a)
	})
}

// bestPerformances counts, for each algorithm, the functions on which it has the lowest SP.
func (t table) bestPerformances() map[string]float64 {
	wins := map[string]float64{}
	for _, function := range functions {
		for i, won := range stats.Winners(t.performances(function)) {
			wins[algorithms[i]] += measure.Indicator(won)
		}
	}
	return wins
}

func (t table) chance(scheme string, dim int) float64 { return t(chanceCell(scheme, dim), closer) }
