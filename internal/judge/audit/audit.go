// Package audit checks a paper's printed numbers against one another, without any run.
package audit

import (
	"slices"

	"github.com/antipode-bench/antipode/internal/judge"
)

// checks lists the checks of a table that somebody typed in. Each allows for every honest way to
// make such a table that its assumption does not rule out.
var checks = []check{
	significanceCheck,
	countsCheck,
	functionRankCheck,
	summaryRankCheck,
	rankTotalCheck,
	orderCheck,
	optimumCheck,
	signCheck,
	floorCheck,
	rangeCheck,
	leastSpreadCheck,
	pValueCheck,
	boldCheck,
	successCheck,
	twiceCheck,
}

// A check gives a row to each number that it can compare with others.
type check struct {
	run func(*table) []Row
	// assumes, if set, words what the check takes for granted. It is printed if there are rows.
	assumes func(*table) string
	// directed says that the check rests on which values are the better ones.
	directed bool
}

// remarks lists the searches for what is odd, and may still be honest.
var remarks = []func(*table) []string{
	plusRemark,
	boldRemark,
	twinsRemark,
	zerosRemark,
}

// formulaChecks lists the checks of a built-in paper, which states its test and the formula of each
// derived number.
var formulaChecks = []formulaCheck{
	marksCheck,
	derivedCheck,
	repeatCheck,
}

// A formulaCheck compares one printed number, which is legible, with the others.
type formulaCheck struct {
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

	position int // of the number in a typed table
}

func (r Row) inconsistent(why string) Row {
	r.Answer = Inconsistent
	r.Remark = why
	return r
}

func (r Row) undecidable(why string) Row {
	r.Answer = Undecidable
	r.Remark = why
	return r
}

// Run checks the tables of a built-in paper against themselves.
func Run(t *judge.Tables) (rows []Row) {
	for _, entry := range slices.Concat(t.Entries, t.Stated) {
		for _, c := range formulaChecks {
			if entry.Legible() && c.applies(entry) {
				rows = append(rows, c.run(t, entry))
			}
		}
	}
	return rows
}
