package audit

import "github.com/antipode-bench/antipode/internal/judge"

// repeatCheck is for a cell that is printed more than once.
var repeatCheck = formulaCheck{
	applies: func(e judge.Entry) bool { return e.Repeats != nil && e.Meaning.Derived == nil },
	run:     compareWithFirst,
}

func compareWithFirst(_ *judge.Tables, entry judge.Entry) Row {
	first := entry.Repeats.Printed()
	row := Row{
		Entry:      entry,
		Check:      "printed twice",
		Recomputed: first.Value,
		Answer:     Consistent,
		Remark:     "first in " + entry.Repeats.Place(),
	}
	gap := entry.Printed().Gap(first.Value)
	rangesAtMostTouch := gap > 0 && gap >= first.Rounding*(1-1e-9)
	if rangesAtMostTouch {
		row.Answer = Inconsistent
	}
	return row
}
