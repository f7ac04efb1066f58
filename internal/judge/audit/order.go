package audit

import (
	"fmt"

	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// orderCheck is for the best and the worst run, between which all else must lie.
var orderCheck = check{run: checkOrder, assumes: orderAssumed, directed: true}

// ends returns the metrics of the least and of the greatest run.
func (t *table) ends() (least, greatest vocab.Metric) {
	if t.bestIsLeast {
		return vocab.Best, vocab.Worst
	}
	return vocab.Worst, vocab.Best
}

// bestIsMostlyLeast tells whether "best" and "worst" stand for heads such as min and max, which
// keep their meaning when higher values are better.
func (t *table) bestIsMostlyLeast() bool {
	var lead int
	vote := func(low, high *number) {
		switch {
		case !low.known() || !high.known():
		case low.below(high.span):
			lead++
		case high.below(low.span):
			lead--
		}
	}
	for _, best := range t.each(vocab.Best) {
		for _, metric := range []vocab.Metric{vocab.Mean, vocab.Median, vocab.Worst} {
			vote(best, t.beside(best, metric))
		}
	}
	for _, worst := range t.each(vocab.Worst) {
		for _, metric := range []vocab.Metric{vocab.Mean, vocab.Median} {
			vote(t.beside(worst, metric), worst)
		}
	}
	return lead > 0
}

func checkOrder(t *table) (rows []Row) {
	least, greatest := t.ends()
	for _, n := range t.each(least) {
		isOut := func(other *number) bool { return other.below(n.span) }
		rows = append(rows, t.checkEnd(n, "above", isOut, vocab.Mean, vocab.Median, greatest)...)
	}
	for _, n := range t.each(greatest) {
		isOut := func(other *number) bool { return n.below(other.span) }
		rows = append(rows, t.checkEnd(n, "below", isOut, vocab.Mean, vocab.Median)...)
	}
	return rows
}

// checkEnd gives a row to an end of the range, if any of some other metrics is printed beside it.
func (t *table) checkEnd(
	end *number, side string, isOut func(*number) bool, others ...vocab.Metric,
) (rows []Row) {
	row := end.row("in order", unknown)
	for _, metric := range others {
		other := t.beside(end, metric)
		if !other.known() {
			continue
		}
		if isOut(other) {
			why := fmt.Sprintf("it lies %s the %s, %s", side, metric, other.Text)
			return []Row{row.inconsistent(why)}
		}
		rows = []Row{row}
	}
	return rows
}

func orderAssumed(t *table) string {
	if t.Better == vocab.Higher && t.bestIsLeast {
		return "best and worst are the least and the greatest run of their cell, as most cells show"
	}
	return sameRuns(t)
}
