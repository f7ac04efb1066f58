package audit

import (
	"fmt"
	"strconv"
)

// rankTotalCheck is for the sum of a row of average ranks. A smaller sum than the full one is
// honest where ties share the lowest rank.
var rankTotalCheck = check{
	run: checkRankTotals,
	assumes: func(*table) string {
		return "average ranks are ordinary ranks among the algorithms that the table shows, and " +
			"ties share the mean or the lowest of their places"
	},
}

func checkRankTotals(t *table) (rows []Row) {
	for _, r := range t.rankRows() {
		isSum := sumLabel.MatchString(r.ranks[0].Function) && r.exceedsField()
		if len(r.ranks) < 2 || r.isWhole() || isSum {
			continue
		}
		row := r.total().row("summed over its row", fullSum(r.size))
		switch {
		case sumOf(r.ranks).low <= fullSum(r.size):
		case r.exceedsField():
			row = row.undecidable(notOrdinary)
		case sumLabel.MatchString(row.Function):
			row = row.undecidable("these may be sums of ranks")
		default:
			const why = "the ranks of %d algorithms sum to at most %v"
			row = row.inconsistent(fmt.Sprintf(why, r.size, fullSum(r.size)))
		}
		rows = append(rows, row)
	}
	return rows
}

// total returns the sum of the row as a number of no algorithm.
func (r rankRow) total() *number {
	total := *r.ranks[len(r.ranks)-1]
	total.Algorithm = ""
	var sum float64
	var decimals int
	for _, rank := range r.ranks {
		own, exponent, _ := rank.Digits()
		decimals = max(decimals, own-exponent)
		sum += rank.Value
	}
	const mostDecimals = 15
	total.Text = strconv.FormatFloat(sum, 'f', min(decimals, mostDecimals), 64)
	total.Value, _ = strconv.ParseFloat(total.Text, 64) // it was just formatted
	return &total
}
