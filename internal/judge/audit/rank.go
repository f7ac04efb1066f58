package audit

import (
	"fmt"
	"math"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// functionRankCheck is for the ranks on one function.
var functionRankCheck = check{run: checkFunctionRanks, assumes: ranksAssumed, directed: true}

const (
	fromMeans = "from its cells"
	ofRuns    = "the row has the sum of Friedman's ranks, which may be taken over runs"
)

var unknown = math.NaN()

func checkFunctionRanks(t *table) (rows []Row) {
	for _, ranks := range lists.GroupBy(t.each(vocab.Rank), lineOf) {
		means := t.meansBeside(ranks)
		f := fieldOf(t.lines[lineOf(ranks[0])], means)
		places := t.standingsBy(means, f)
		mayBeOfRuns := slices.ContainsFunc(ranks, isAverage) && hasFullSum(ranks, f.size)
		for _, rank := range ranks {
			row := checkRank(rank, places[rank.Algorithm])
			why := lacking("its mean", t.find(rank, rank.Algorithm, vocab.Mean))
			switch {
			case why != "":
				row = row.undecidable(why)
			case isAccused(row) && mayBeOfRuns:
				row = row.undecidable(ofRuns)
			}
			rows = append(rows, row)
		}
	}
	return rows
}

// meansBeside returns the means of all algorithms on the function of some ranks.
func (t *table) meansBeside(ranks []*number) []*number {
	var means []*number
	for _, rank := range ranks {
		if mean := t.find(rank, rank.Algorithm, vocab.Mean); mean != nil {
			means = append(means, mean)
		}
	}
	for _, mean := range lists.FirstOfEach(means, lineOf) {
		means = append(means, t.lines[lineOf(mean)]...)
	}
	return lists.FirstOfEach(means, algorithmOf)
}

// isAverage reports whether a rank is neither whole nor the half that a tie gives.
func isAverage(rank *number) bool { return math.Mod(rank.Value, 0.5) != 0 }

func checkRank(rank *number, s standing) Row {
	row := rank.row(fromMeans, s.face)
	switch {
	case rank.meets(s.span):
	case s.low == s.high:
		row.Answer = Inconsistent
	default:
		shown := row.Meaning.Kind.Format.Text
		const why = "rounding and ties allow %s to %s"
		return row.inconsistent(fmt.Sprintf(why, shown(s.low), shown(s.high)))
	}
	return row
}

// fullSum is the sum of the ranks of k algorithms, if ties share the mean of their places.
func fullSum(k int) float64 { return float64(k*(k+1)) / 2 }

func sumOf(numbers []*number) (sum span) {
	for _, n := range numbers {
		sum = sum.plus(n.span)
	}
	return sum
}

// hasFullSum reports whether some ranks may have the full sum, with those that are not printed.
func hasFullSum(ranks []*number, k int) bool {
	sum := sumOf(ranks)
	missing := float64(k - len(ranks))
	withMissing := sum.plus(span{low: missing, high: missing * float64(k)})
	isFull := func(s span, k int) bool { return s.meets(around(fullSum(k), 0)) }
	return len(ranks) > 1 && (isFull(sum, len(ranks)) || isFull(withMissing, k))
}

func ranksAssumed(*table) string {
	return "ranks are ordinary ranks of the means, from 1 for the best, among the algorithms and " +
		"over the functions that the table shows"
}
