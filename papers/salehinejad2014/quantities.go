package salehinejad2014

import (
	"github.com/antipode-bench/antipode/internal/analysis"
	"github.com/antipode-bench/antipode/internal/lists"
	"github.com/antipode-bench/antipode/internal/paper"
	"github.com/antipode-bench/antipode/stats"
)

// A table works out the paper's derived quantities from our runs, a resample of them, or the printed cells.
type table analysis.View

func (t table) of(metric, function, algorithm string) float64 {
	return t(analysis.Key{Function: function, Algorithm: algorithm, Setting: setting}, metric)
}

func (t table) mean(metric, algorithm string) float64 {
	return analysis.MeanOfDefined(lists.Each(functions, func(f string) float64 { return t.of(metric, f, algorithm) }))
}

// ratio is the paper's AR: above 1 when the algorithm is faster than the rival.
func (t table) ratio(function, rival, algorithm string) float64 {
	return t.of(nfc, function, rival) / t.of(nfc, function, algorithm)
}

func (t table) ratios(rival, algorithm string) []float64 {
	return lists.Each(functions, func(f string) float64 { return t.ratio(f, rival, algorithm) })
}

// faster counts the functions on which ODE-II needs fewer evaluations than a rival, and all of them.
func (t table) faster(rival string) []float64 {
	return paper.CountOfDefined(t.ratios(rival, odeII), func(ratio float64) bool { return ratio > 1 })
}

// performances returns each algorithm's SP = NFC/SR, which is infinite if it never succeeds.
func (t table) performances(function string) []float64 {
	return lists.Each(algorithms, func(a string) float64 { return t.of(nfc, function, a) / t.of(sr, function, a) })
}

// bestPerformances counts, for each algorithm, the functions on which it has the lowest SP.
func (t table) bestPerformances() []float64 {
	wins, _ := stats.Wins(lists.Each(functions, t.performances)) // the rows are of one length
	return lists.Each(wins, func(n int) float64 { return float64(n) })
}

func (t table) chance(scheme string, dim int) float64 { return t(chanceCell(scheme, dim), closer) }
