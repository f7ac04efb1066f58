package audit

import (
	"fmt"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// boldCheck is for a bold mean that is not the best of its row.
var boldCheck = check{
	run: func(t *table) []Row {
		if b := t.boldMeans(); b.marksTheBest() {
			return b.rows
		}
		return nil
	},
	assumes: func(*table) string {
		return "bold marks the best mean of a row, not a statistical tie with it"
	},
}

// boldMeans are the checks of all bold means, and how many lines have any, and any that fail.
type boldMeans struct {
	rows           []Row
	lines, failing int
}

func (b boldMeans) marksTheBest() bool { return 3*b.failing <= b.lines }

func (t *table) boldMeans() (b boldMeans) {
	for _, line := range lists.GroupBy(t.each(vocab.Mean), lineOf) {
		bold := lists.Where(line, func(n *number) bool { return n.Bold })
		if len(bold) == 0 || len(line) < 2 {
			continue
		}
		best := line[0]
		for _, n := range line {
			if t.cost(n.span).high < t.cost(best.span).high {
				best = n
			}
		}
		rows := lists.Each(bold, func(n *number) Row {
			row := n.row("in bold", unknown)
			if t.cost(best.span).below(t.cost(n.span)) {
				const why = "it is bold, but %s has the better mean, %s"
				return row.inconsistent(fmt.Sprintf(why, best.Algorithm, best.Text))
			}
			return row
		})
		b.rows = append(b.rows, rows...)
		b.lines++
		if slices.ContainsFunc(rows, isAccused) {
			b.failing++
		}
	}
	return b
}

func boldRemark(t *table) []string {
	b := t.boldMeans()
	if b.marksTheBest() {
		return nil
	}
	return []string{fmt.Sprintf("In %d of %d rows a bold mean is not the best, so bold seems to "+
		"mean something else, and is not checked.", b.failing, b.lines)}
}
