package audit

import "github.com/antipode-bench/antipode/internal/read/vocab"

// signCheck is for an sd below 0. Any other gets no row, since that would say nothing.
var signCheck = check{run: checkSigns}

func checkSigns(t *table) (rows []Row) {
	for _, sd := range t.each(vocab.SD) {
		if sd.known() && sd.Value < 0 {
			row := sd.row("against 0", unknown)
			rows = append(rows, row.inconsistent("a standard deviation cannot be negative"))
		}
	}
	return rows
}
