package audit

import (
	"fmt"
	"math"
	"slices"

	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/judge/measure"
)

// marksCheck is for significance marks, and counts of them.
var marksCheck = check{
	applies: func(e judge.Entry) bool { return e.Meaning.Tests != nil },
	run:     retest,
}

// retest audits a mark from the printed means and sds. It audits a count from the printed marks where there are
// any, and otherwise from the means and sds too; the recomputed count is then of the tests that are certain.
func retest(t *judge.Tables, entry judge.Entry) Row {
	meaning := entry.Meaning
	row := Row{Entry: entry, Check: "from mean, sd and n", Answer: Consistent}
	var low, high float64
	for _, test := range meaning.Tests {
		possible := t.PossibleMarks(test)
		if printed := t.MarkEntry(test); printed != nil && meaning.Kind.Statistic != judge.Mark && printed.Legible() {
			possible, row.Check = []float64{printed.Value}, "from its marks"
		}
		switch {
		case possible == nil:
			return Row{entry, row.Check, math.NaN(), Undecidable, LostCells}
		case meaning.Kind.Statistic == judge.Mark:
			low, high, row.Recomputed = slices.Min(possible), slices.Max(possible), test.Mark(t.View)
			if statistic := test.T(t.View); !math.IsNaN(statistic) {
				row.Remark = fmt.Sprintf("t = %.3g", statistic)
			}
		default:
			counted := measure.CountOf(possible, meaning.Counting...)
			low, high = low+measure.Indicator(counted == float64(len(possible))), high+measure.Indicator(counted > 0)
			if row.Recomputed = low; high > low {
				row.Remark = fmt.Sprintf("rounding decides %v more", high-low)
			}
		}
	}
	if entry.Value < low || entry.Value > high {
		row.Answer = Inconsistent
	} else if low < high {
		row.Answer, row.Remark = Undecidable, "rounding decides"
	}
	return row
}
