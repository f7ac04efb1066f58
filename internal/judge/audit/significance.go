package audit

import (
	"fmt"
	"math"
	"slices"

	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/read/stated"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// significanceCheck is for the marks of a typed table.
var significanceCheck = check{run: checkMarks, assumes: testAssumed}

const fromCells = "from mean, sd and n"

func checkMarks(t *table) (rows []Row) {
	readings := signs(t.plus())
	for _, mark := range t.each(vocab.Mark) {
		row := t.checkMark(mark, readings[0])
		for _, sign := range readings[1:] {
			if t.checkMark(mark, sign).Answer != row.Answer {
				row = row.undecidable("the meaning of + decides (--plus)")
			}
		}
		rows = append(rows, row)
	}
	return rows
}

// checkMark takes the printed mark, times sign, for how the control fares.
func (t *table) checkMark(mark *number, sign float64) Row {
	d := t.duelOf(mark)
	row := mark.row(fromCells, math.NaN())
	if why := d.lacks(); why != "" {
		return row.undecidable(why)
	}
	row.Recomputed = sign * d.tMarks(atFaceValue)[0]
	if statistic := sign * d.statistic(); !math.IsNaN(statistic) && !math.IsInf(statistic, 0) {
		row.Remark = fmt.Sprintf("t = %.3g", statistic+0) // adding 0 drops the sign of −0
	}
	if t.Test.IsTTest() {
		return d.byTTest(row, sign*mark.Value)
	}
	return d.byAnyTest(row, sign*mark.Value)
}

func (d duel) byTTest(row Row, mark float64) Row {
	switch {
	case !slices.Contains(d.tMarks(atMost), mark):
		row.Answer = Inconsistent
	case !slices.Equal(d.tMarks(ifRounded), []float64{mark}):
		return row.undecidable(roundingDecides)
	}
	return row
}

func (d duel) byAnyTest(row Row, mark float64) Row {
	switch {
	case mark == -d.leader() && d.isClear():
		return row.inconsistent("it favours the worse mean, by a gap that no test can reverse")
	case mark == measure.Similar && d.isApart():
		return row.inconsistent("the two sets of runs cannot overlap")
	case row.Recomputed != row.Value:
		symbol := judge.MarkSymbols[row.Recomputed]
		return row.undecidable("a t-test gives " + symbol + "; a rank test may differ")
	}
	return row
}

var testNames = map[stated.Test]string{
	"":                "a t-test or a rank test",
	stated.Student:    "Student's test",
	stated.Welch:      "Welch's test",
	stated.RankSum:    "the rank-sum test",
	stated.SignedRank: "the signed-rank test",
}

func testAssumed(t *table) string {
	return fmt.Sprintf("marks are of %s (--test) against %s (--control), two-sided at 0.05 and "+
		"uncorrected, on the runs behind each mean and sd; %s",
		testNames[t.Test], t.Control, plusAssumed(t))
}
