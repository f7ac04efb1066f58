package audit

import (
	"math"
	"regexp"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// summaryRankCheck is for a row of average ranks, of their sums, or of their order.
var summaryRankCheck = check{run: checkSummaryRanks, assumes: ranksAssumed, directed: true}

// A rankRow is the known ranks of one summary row.
type rankRow struct {
	ranks []*number
	field
	// scopes are the sets of means, or else of ranks on one function, that it may be about.
	scopes [][]*number
}

func (t *table) rankRows() (rows []rankRow) {
	ranks := lists.Where(t.numbers, func(n *number) bool {
		return n.Metric == vocab.Rank && n.Summary && n.known()
	})
	for _, line := range lists.GroupBy(ranks, lineOf) {
		r := rankRow{ranks: withCommonUnit(line), scopes: t.scopes(line[0], vocab.Mean)}
		if r.scopes == nil {
			r.scopes = t.scopes(line[0], vocab.Rank)
		}
		r.field = fieldOf(t.lines[lineOf(line[0])], slices.Concat(r.scopes...))
		rows = append(rows, r)
	}
	return rows
}

// withCommonUnit takes a 2 among averages such as 2.4 for 2.0, which is not exact.
func withCommonUnit(ranks []*number) []*number {
	var unit float64
	for _, rank := range ranks {
		unit = max(unit, rank.unit)
	}
	return lists.Each(ranks, func(rank *number) *number {
		rounded := *rank
		if rank.unit == 0 {
			rounded.span = around(rank.Value, unit)
		}
		return &rounded
	})
}

// isWhole reports whether the row may be an order, as 2, 1, 3 or 1.5, 1.5, 3 or 2.00, 1.00, 3.00.
func (r rankRow) isWhole() bool {
	for _, tied := range lists.GroupBy(r.ranks, func(n *number) float64 { return n.Value }) {
		isHalf := tied[0].Value != float64(int(tied[0].Value))
		if isAverage(tied[0]) || isHalf && len(tied) == 1 {
			return false
		}
	}
	return len(r.ranks) > 1
}

func (r rankRow) exceedsField() bool {
	return slices.ContainsFunc(r.ranks, func(n *number) bool { return n.low > float64(r.size) })
}

func (r rankRow) check(places map[string]standing) []Row {
	return lists.Each(r.ranks, func(n *number) Row { return checkRank(n, places[n.Algorithm]) })
}

const notOrdinary = "a rank exceeds the number of algorithms, so these may be aligned ranks or sums"

func checkSummaryRanks(t *table) (rows []Row) {
	all := t.rankRows()
	for i, r := range all {
		rows = append(rows, t.checkSummary(r, r.orders(all[:i]))...)
	}
	return rows
}

var (
	sumLabel     = regexp.MustCompile(`(?i)\b(sum|total|score)`)
	averageLabel = regexp.MustCompile(`(?i)\b(ave|avg|mean)`)
	generalWords = regexp.MustCompile(`(?i)rank(ing)?s?|averaged?|mean|total|overall|final|` +
		`friedman|test|value|order|score|functions|problems|over|across`)
	furtherWords = regexp.MustCompile(`\d|\pL{4}`)
)

// mayBePartial reports whether a label says more than "average rank", as do "Mean rank (F1–F7)" and
// "Rank, unimodal".
func mayBePartial(label string) bool {
	return furtherWords.MatchString(generalWords.ReplaceAllString(label, " "))
}

// orders returns the rows above that a row of whole ranks may be the order of, the nearest first.
func (r rankRow) orders(above []rankRow) []rankRow {
	own := r.ranks[0]
	isSum := r.exceedsField() && sumLabel.MatchString(own.Function)
	if !r.isWhole() || isSum {
		return nil
	}
	sources := lists.Where(above, func(other rankRow) bool {
		first := other.ranks[0]
		isScore := !other.isWhole() || other.exceedsField() ||
			averageLabel.MatchString(first.Function)
		return isScore && first.Table == own.Table && first.Setting == own.Setting
	})
	slices.Reverse(sources)
	return sources
}

// checkSummary accepts a row under any reading that fits it whole, and else reports the likeliest.
func (t *table) checkSummary(r rankRow, sources []rankRow) []Row {
	var readings [][]Row
	for _, source := range sources {
		readings = append(readings, r.check(t.standingsBy(source.ranks, r.field)))
	}
	for _, scope := range r.scopes {
		readings = append(readings, t.readingsOver(r, scope)...)
	}
	for _, rows := range readings {
		if !slices.ContainsFunc(rows, isAccused) {
			return rows
		}
	}
	if readings == nil {
		return nil
	}
	rows := readings[0]
	lacksCells := func(row Row) bool { return math.IsNaN(row.Recomputed) }
	why := r.doubt(len(sources) > 0)
	if why == "" && slices.ContainsFunc(rows, lacksCells) {
		why = "a function that lacks a mean may have been left out"
	}
	for i, row := range rows {
		if why != "" && isAccused(row) {
			rows[i] = row.undecidable(why)
		}
	}
	return rows
}

// doubt says how a row that does not follow from the table may still be honest, if it may.
func (r rankRow) doubt(hasSource bool) string {
	first := r.ranks[0]
	isOrder := hasSource && (isBare(first.Row) || !averageLabel.MatchString(first.Function))
	switch {
	case mayBePartial(first.Function):
		return "by its label, the row may be of some functions only"
	case isOrder:
		return ""
	case r.exceedsField():
		return notOrdinary
	case hasFullSum(r.ranks, r.size):
		return ofRuns
	case r.isWhole():
		return "the table does not show what these ranks are the order of"
	}
	return ""
}

// readingsOver checks a row as the averages of the ranks in a scope and, where it may be one of
// these, as their order and as their sums.
func (t *table) readingsOver(r rankRow, scope []*number) [][]Row {
	lines := lists.GroupBy(scope, lineOf)
	sums := map[string]standing{}
	for _, line := range lines {
		for algorithm, s := range t.standingsBy(line, r.field) {
			sum := sums[algorithm]
			sums[algorithm] = standing{span: sum.plus(s.span), face: sum.face + s.face}
		}
	}
	averages := map[string]standing{}
	var scores []score
	count := float64(len(lines))
	for _, algorithm := range r.ranked {
		sum := sums[algorithm]
		averages[algorithm] = standing{span: sum.over(count), face: sum.face / count}
		scores = append(scores, score{algorithm: algorithm, span: sum.span})
	}
	readings := [][]Row{r.check(averages)}
	if r.isWhole() {
		readings = append(readings, r.check(standings(scores, r.size)))
	}
	if r.exceedsField() || sumLabel.MatchString(r.ranks[0].Function) {
		readings = append(readings, r.check(sums))
	}
	return readings
}
