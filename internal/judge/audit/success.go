package audit

import (
	"fmt"
	"math"
	"slices"

	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// successCheck is for a success rate, which is a whole number of runs over all runs.
var successCheck = check{
	run: checkSuccessRates,
	assumes: func(t *table) string {
		return fmt.Sprintf("a success rate is the share of %d runs that succeed", t.Runs)
	},
}

func checkSuccessRates(t *table) (rows []Row) {
	if t.Runs == 0 {
		return nil
	}
	n := float64(t.Runs)
	rates := t.each(vocab.SuccessRate)
	wholes := wholesOf(rates, n)
	for _, rate := range rates {
		nearest := func(whole float64) float64 {
			successes := math.Round(rate.Value / whole * n)
			return min(max(successes, 0), n) / n * whole
		}
		fits := func(whole float64) bool { return rate.meets(around(nearest(whole), 0)) }
		likeliest := max(0, slices.IndexFunc(wholes, fits))
		row := rate.row("from n", nearest(wholes[likeliest]))
		if !fits(wholes[likeliest]) {
			row = row.inconsistent(fmt.Sprintf("no whole number of %d runs gives it", t.Runs))
		}
		rows = append(rows, row)
	}
	return rows
}

// wholesOf returns what the rates may be out of. Above 1 they may be percentages without their
// sign, or numbers of runs.
func wholesOf(rates []*number, runs float64) []float64 {
	var largest float64
	for _, rate := range rates {
		largest = max(largest, rate.Value)
	}
	switch {
	case largest <= 1:
		return []float64{1}
	case largest <= runs:
		return []float64{100, runs, 1}
	}
	return []float64{100, 1}
}
