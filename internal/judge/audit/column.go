package audit

import (
	"fmt"
	"math"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// A column is one algorithm's printed counts, with what they count.
type column struct {
	counts []*number
	// possible holds, for each function, the marks that it may have in print.
	possible [][]float64
	check    string // where those come from; empty if from nowhere
	means    int    // how many are known
}

var anyMark = []float64{measure.ControlWorse, measure.Similar, measure.ControlBetter}

// columnOf takes the scope with as many functions as the counts sum to, or else the first.
func (t *table) columnOf(counts []*number, scopes [][]*number, readings []float64) column {
	c := column{counts: counts}
	isOwn := func(n *number) bool { return n.Algorithm == counts[0].Algorithm }
	var functions []*number
	for _, scope := range scopes {
		own := lists.Where(scope, isOwn)
		isSettled := float64(len(functions)) == c.total()
		if len(functions) == 0 || !isSettled && float64(len(own)) == c.total() {
			functions = own
		}
	}
	for _, n := range functions {
		if t.find(n, n.Algorithm, vocab.Mean).known() {
			c.means++
		}
		mark := t.find(n, n.Algorithm, vocab.Mark)
		d := t.duelOf(n)
		switch {
		case mark.known():
			c.possible = append(c.possible, []float64{mark.Value})
			c.check = fromMarks
		case t.Test.IsTTest() && d.lacks() == "":
			c.possible = append(c.possible, asPrinted(d.tMarks(atMost), readings))
			if c.check == "" {
				c.check = fromCells
			}
		default:
			c.possible = append(c.possible, anyMark)
		}
	}
	return c
}

// asPrinted returns how some marks may be printed, under each reading of +.
func asPrinted(marks, readings []float64) (printed []float64) {
	for _, sign := range readings {
		for _, mark := range marks {
			printed = append(printed, sign*mark)
		}
	}
	return printed
}

// total returns the sum of the three counts, or NaN if one is not printed.
func (c column) total() (sum float64) {
	if len(c.counts) != len(judge.CountedMarks) {
		return math.NaN()
	}
	for _, count := range c.counts {
		sum += count.Value
	}
	return sum
}

func (c column) undecidable(why string) []Row {
	return lists.Each(c.counts, func(n *number) Row {
		return n.row(fromMarks, math.NaN()).undecidable(why)
	})
}

func (c column) fits(side float64) bool {
	return c.check != "" && !slices.ContainsFunc(c.recount(side), isAccused)
}

// recountFrom takes a side of 0 for either one.
func (c column) recountFrom(side float64) []Row {
	if side != 0 {
		return c.recount(side)
	}
	rows := c.recount(1)
	if c.fits(1) == c.fits(-1) {
		return rows
	}
	for i, turned := range c.recount(-1) {
		if turned.Answer != rows[i].Answer {
			rows[i] = rows[i].undecidable("as many columns count wins from the other side")
		}
	}
	return rows
}

// recount takes wins for the marks that equal side.
func (c column) recount(side float64) []Row {
	return lists.Each(c.counts, func(count *number) Row {
		counted := side * judge.CountedMarks[count.Metric]
		var certain, most float64
		for _, marks := range c.possible {
			matches := measure.CountOf(marks, counted)
			certain += measure.Indicator(matches == float64(len(marks)))
			most += measure.Indicator(matches > 0)
		}
		row := count.row(c.check, certain)
		if most > certain {
			row.Remark = fmt.Sprintf("%s %v more", roundingDecides, most-certain)
		}
		row = row.between(certain, most)
		if most > certain && c.check == fromMarks {
			row.Remark = fmt.Sprintf("functions without a mark may add %v", most-certain)
		}
		return row
	})
}
