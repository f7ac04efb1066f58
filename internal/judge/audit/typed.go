package audit

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/read/published"
	"github.com/antipode-bench/antipode/internal/read/stated"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// Premises are what is known of a typed table beyond its numbers. Each may be left out, except the
// control and the runs of a table with marks.
type Premises struct {
	Runs    int
	Control string
	Plus    stated.Plus
	Test    stated.Test
	Values  stated.Values
	Better  vocab.Direction
	Minimum *float64 // of every function that has no printed optimum
	// Floor is the size below which the paper does not tell errors apart.
	Floor float64
}

// Findings are the outcome of an audit.
type Findings struct {
	Rows    []Row
	Assumed []string // what the answers rest on
	Remarks []string // what is odd, and may still be honest
}

const roundingAssumed = "a number may be off by one unit of its last digit, since digits are " +
	"rounded or cut off; 0.00E+00 is exact"

// OfTable checks a typed table against itself.
func OfTable(rows []published.Row, p Premises) (f Findings) {
	t := newTable(rows, p)
	higher, fitsHigher := t.asHigher()
	for _, c := range checks {
		found := c.run(t)
		if fitsHigher && c.directed {
			excuse(found, c.run(higher))
		}
		f.Rows = append(f.Rows, found...)
		if len(found) > 0 && c.assumes != nil {
			f.Assumed = append(f.Assumed, c.assumes(t))
		}
	}
	slices.SortStableFunc(f.Rows, func(a, b Row) int { return cmp.Compare(a.position, b.position) })
	if len(f.Rows) > 0 {
		f.Assumed = lists.Unique(append(f.Assumed, roundingAssumed))
	}
	if fitsHigher {
		f.Remarks = append(f.Remarks, "The table fits far better if higher values are the "+
			"better ones. Say which are, with --better higher or --better lower.")
	}
	for _, search := range remarks {
		f.Remarks = append(f.Remarks, search(t)...)
	}
	return f
}

// asHigher returns the table with higher values as the better ones, if nobody has said which are
// and that clears most accusations, on several functions.
func (t *table) asHigher() (higher *table, fits bool) {
	if t.Better != "" {
		return nil, false
	}
	accused := t.directedAccusations()
	if len(lists.Distinct(accused, func(r Row) string { return r.Function })) < 2 {
		return nil, false
	}
	premises := t.Premises
	premises.Better = vocab.Higher
	higher = newTable(t.rows, premises)
	higher.bestIsLeast = false
	return higher, 3*len(higher.directedAccusations()) <= len(accused)
}

func (t *table) directedAccusations() (accused []Row) {
	for _, c := range checks {
		if c.directed {
			accused = append(accused, lists.Where(c.run(t), isAccused)...)
		}
	}
	return accused
}

func isAccused(r Row) bool { return r.Answer == Inconsistent }

// excuse withdraws the accusations that do not hold if higher values are better.
func excuse(rows, ifHigher []Row) {
	stillAccused := map[published.Address]bool{}
	for _, r := range lists.Where(ifHigher, isAccused) {
		stillAccused[r.Address] = true
	}
	for i, r := range rows {
		if isAccused(r) && !stillAccused[r.Address] {
			rows[i] = r.undecidable("it fits if higher values are better (--better)")
		}
	}
}

// sameRuns is the assumption of the checks among the statistics of one cell.
func sameRuns(t *table) string {
	runs := "runs"
	if t.Runs > 1 {
		runs = fmt.Sprintf("%d runs", t.Runs)
	}
	return "the statistics of a cell are of the same " + runs + ", and an sd is their standard " +
		"deviation, with n or n − 1, not a variance or a standard error"
}
