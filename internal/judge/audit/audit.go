// Package audit checks a paper's printed numbers against one another, without any run.
package audit

import (
	"slices"

	"github.com/antipode-bench/antipode/internal/judge"
)

// checks lists every check. Each that applies to a number gives it a row.
var checks = []check{
	marksCheck,
	derivedCheck,
	repeatCheck,
}

// A check compares one printed number, which is legible, with the others.
type check struct {
	applies func(judge.Entry) bool
	run     func(*judge.Tables, judge.Entry) Row
}

// An Answer is the outcome of a check.
type Answer string

// The answers.
const (
	Consistent   Answer = "consistent"
	Inconsistent Answer = "inconsistent"
	Undecidable  Answer = "undecidable"
)

// LostCells is the Remark of a check that lacks some of its numbers.
const LostCells = "some of its cells are illegible in our copy"

const roundingDecides = "rounding decides"

// A Row is one check of a printed number.
type Row struct {
	judge.Entry
	Check      string // follows the name of the metric, as in "from its cells"
	Recomputed float64
	Answer     Answer
	Remark     string
}

func (r Row) undecidable(why string) Row {
	r.Answer = Undecidable
	r.Remark = why
	return r
}

// Run checks the printed tables against themselves.
func Run(t *judge.Tables) (rows []Row) {
	for _, entry := range slices.Concat(t.Entries, t.Stated) {
		for _, c := range checks {
			if entry.Legible() && c.applies(entry) {
				rows = append(rows, c.run(t, entry))
			}
		}
	}
	return rows
}
