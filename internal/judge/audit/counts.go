package audit

import (
	"fmt"
	"math"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/read/published"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// countsCheck is for the counts of marks at the foot of a table.
var countsCheck = check{run: checkCounts, assumes: countsAssumed}

const fromMarks = "from its marks"

func checkCounts(t *table) (rows []Row) {
	for _, f := range t.footers() {
		side := f.side()
		for _, c := range f {
			switch {
			case c.check == "" && f.hasMarks():
				rows = append(rows, c.undecidable("its marks are not printed")...)
			case c.check == "":
				rows = append(rows, f.checkTotal(c)...)
			case f.isOfOtherFunctions(c):
				why := fmt.Sprintf("the counts are of %v functions, and the table has %d",
					c.total(), len(c.possible))
				rows = append(rows, c.undecidable(why)...)
			default:
				rows = append(rows, c.recountFrom(side)...)
			}
		}
	}
	return rows
}

// A footer is the counts of all columns of one table and setting.
type footer []column

func (t *table) footers() (footers []footer) {
	counts := lists.Where(t.numbers, func(n *number) bool {
		_, isCount := judge.CountedMarks[n.Metric]
		return isCount && n.known()
	})
	// A second count of one kind in a column opens another footer.
	seen := map[published.Address]int{}
	type place struct {
		published.Address
		repeat int
	}
	placeOf := func(n *number) place {
		kind := n.Address
		kind.Function = ""
		seen[kind]++
		return place{published.Address{Table: n.Table, Setting: n.Setting}, seen[kind]}
	}
	readings := signs(t.plus())
	for _, group := range lists.GroupBy(counts, placeOf) {
		marks := t.scopes(group[0], vocab.Mark)
		means := t.scopes(group[0], vocab.Mean)
		var f footer
		for _, own := range lists.GroupBy(group, algorithmOf) {
			f = append(f, t.columnOf(own, slices.Concat(means, marks), readings))
		}
		footers = append(footers, f)
	}
	return footers
}

func (f footer) hasMarks() bool {
	return slices.ContainsFunc(f, func(c column) bool { return c.check == fromMarks })
}

// side returns 1 if more columns count wins as + than as −, −1 if fewer do, and else 0.
func (f footer) side() float64 {
	if f[0].counts[0].Function == "all" { // the long form names the mark that it counts
		return 1
	}
	var lead float64
	for _, c := range f {
		lead += measure.Indicator(c.fits(1)) - measure.Indicator(c.fits(-1))
	}
	return max(-1, min(1, lead))
}

// CountsWinsAsMinus reports whether a table's counts are from the other side than its marks.
func CountsWinsAsMinus(rows []published.Row, p Premises) bool {
	var lead float64
	for _, f := range newTable(rows, p).footers() {
		lead += f.side()
	}
	return lead < 0
}

// usualTotal returns the sum of the three counts in most columns, or NaN.
func (f footer) usualTotal() float64 {
	whole := lists.Where(f, func(c column) bool { return !math.IsNaN(c.total()) })
	for _, alike := range lists.GroupBy(whole, column.total) {
		if 2*len(alike) > len(whole) {
			return alike[0].total()
		}
	}
	return math.NaN()
}

// isOfOtherFunctions reports whether a column and most others count more functions than were typed
// in, or fewer, as below a table that goes on over two pages.
func (f footer) isOfOtherFunctions(c column) bool {
	isOff := c.total() != float64(len(c.possible)) && !c.fits(1) && !c.fits(-1)
	return isOff && c.total() == f.usualTotal()
}

// checkTotal is all that counts without marks allow.
func (f footer) checkTotal(c column) []Row {
	usual := f.usualTotal()
	if math.IsNaN(c.total()) || len(f) < 2 {
		return c.undecidable("its marks are not printed")
	}
	row := c.counts[0].row("from the other columns", math.NaN())
	hasMoreMeans := func(other column) bool { return other.means != c.means }
	switch {
	case c.total() == usual:
	case math.IsNaN(usual) || slices.ContainsFunc(f, hasMoreMeans):
		row = row.undecidable("the columns count different numbers of functions")
	case c.total() == usual*float64(len(f)-1):
		row = row.undecidable("it may be the total of the other columns")
	default:
		const why = "its three counts sum to %v, and those of most columns to %v"
		row = row.inconsistent(fmt.Sprintf(why, c.total(), usual))
	}
	return []Row{row}
}

func countsAssumed(t *table) string {
	text := "a row of counts is over the same functions in every column, and counts wins from " +
		"the side that more columns fit"
	if t.Test.IsTTest() && t.Control != "" && len(t.each(vocab.Mark)) == 0 {
		text += "; " + testAssumed(t)
	}
	return text
}
