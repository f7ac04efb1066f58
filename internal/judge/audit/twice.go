package audit

import "github.com/antipode-bench/antipode/internal/base/lists"

// twiceCheck is for a statistic that two typed tables print.
var twiceCheck = check{
	run: checkTwice,
	assumes: func(*table) string {
		return "tables that name the same function, algorithm and setting show the same runs"
	},
}

func checkTwice(t *table) (rows []Row) {
	ofRuns := lists.Where(t.numbers, func(n *number) bool {
		return n.known() && !n.Summary && n.isOfOneCell()
	})
	for _, same := range lists.GroupBy(ofRuns, cellOf) {
		first := same[0]
		for _, n := range same[1:] {
			row := n.row("printed twice", first.Value)
			row.Remark = "first in " + first.Place()
			// Whether rounded or cut off, two numbers that are a whole unit apart may be one.
			if n.gap(around(first.Value, 0)) > 0 && first.gap(around(n.Value, 0)) > 0 {
				row.Answer = Inconsistent
			}
			rows = append(rows, row)
		}
	}
	differing := len(lists.Where(rows, isAccused))
	if differing < 3 || 2*differing <= len(rows) {
		return rows
	}
	for i, row := range rows {
		if isAccused(row) {
			rows[i] = row.undecidable("most numbers differ, so the tables seem to be of other runs")
		}
	}
	return rows
}
