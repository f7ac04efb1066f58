package audit

import (
	"fmt"
	"math"
	"slices"

	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/judge/measure"
)

// marksCheck is for significance marks, and counts of them.
var marksCheck = formulaCheck{
	applies: func(e judge.Entry) bool { return e.Meaning.Tests != nil },
	run:     retest,
}

func retest(t *judge.Tables, entry judge.Entry) Row {
	row := Row{Entry: entry, Check: "from mean, sd and n", Recomputed: math.NaN()}
	if entry.Meaning.Kind.Statistic == judge.Mark {
		return retestMark(t, row)
	}
	return recount(t, row)
}

// retestMark audits a mark from the printed means and sds.
func retestMark(t *judge.Tables, row Row) Row {
	test := row.Meaning.Tests[0]
	possible := t.PossibleMarks(test)
	if possible == nil {
		return row.undecidable(LostCells)
	}
	row.Recomputed = test.Mark(t.View)
	statistic := test.T(t.View)
	if !math.IsNaN(statistic) {
		row.Remark = fmt.Sprintf("t = %.3g", statistic)
	}
	return row.between(slices.Min(possible), slices.Max(possible))
}

// recount audits a count from the printed marks where there are any, and otherwise from the means
// and sds. The recomputed count is of the tests that count however they were rounded.
func recount(t *judge.Tables, row Row) Row {
	var certain, atMost float64
	for _, test := range row.Meaning.Tests {
		possible := t.PossibleMarks(test)
		printed := t.MarkEntry(test)
		if printed != nil && printed.Legible() {
			possible = []float64{printed.Value}
			row.Check = "from its marks"
		}
		if possible == nil {
			return row.undecidable(LostCells)
		}
		counted := measure.CountOf(possible, row.Meaning.Counting...)
		certain += measure.Indicator(counted == float64(len(possible)))
		atMost += measure.Indicator(counted > 0)
	}
	row.Recomputed = certain
	if atMost > certain {
		row.Remark = fmt.Sprintf("%s %v more", roundingDecides, atMost-certain)
	}
	return row.between(certain, atMost)
}

// between answers for a mark or a count that the printed cells confine to a range.
func (r Row) between(low, high float64) Row {
	switch {
	case r.Value < low || r.Value > high:
		r.Answer = Inconsistent
	case low < high:
		return r.undecidable(roundingDecides)
	default:
		r.Answer = Consistent
	}
	return r
}
