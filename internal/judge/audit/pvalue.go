package audit

import (
	"fmt"
	"math"

	"github.com/antipode-bench/antipode/internal/read/stated"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// pValueCheck is for p-values that no test can give.
var pValueCheck = check{run: checkPValues, assumes: pAssumed}

func checkPValues(t *table) (rows []Row) {
	floor := leastP(t.Test, t.Runs)
	for _, p := range t.each(vocab.P) {
		row := p.row("within its limits", unknown)
		switch {
		case p.low > 1 || p.high < 0:
			row = row.inconsistent("a p-value lies between 0 and 1")
		case p.Value > 0 && p.high < floor:
			why := fmt.Sprintf("%s on %d runs gives no smaller p", testNames[t.Test], t.Runs)
			row = p.row(row.Check, floor).inconsistent(why)
		}
		rows = append(rows, row)
	}
	return rows
}

// leastP returns the least one-sided p of a test on so many runs a side: the lower of the exact
// test's, and of the normal approximation's with as many ties as there can be.
func leastP(test stated.Test, runs int) float64 {
	if runs < 2 {
		return 0
	}
	n := float64(runs)
	tail := func(z float64) float64 { return math.Erfc(z/math.Sqrt2) / 2 }
	switch test {
	case stated.RankSum:
		ofAll, _ := math.Lgamma(2*n + 1)
		ofSide, _ := math.Lgamma(n + 1)
		return min(math.Exp(2*ofSide-ofAll), tail(math.Sqrt(2*n-1)))
	case stated.SignedRank:
		return min(math.Exp2(-n), tail(math.Sqrt(n)))
	}
	return 0
}

func pAssumed(t *table) string {
	if leastP(t.Test, t.Runs) == 0 {
		return "p-values are uncorrected; a least p is known only for a rank test (--test, --runs)"
	}
	return fmt.Sprintf("p-values are uncorrected, and of %s on %d runs a side",
		testNames[t.Test], t.Runs)
}
