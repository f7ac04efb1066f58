package audit

import (
	"math"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/read/published"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// A table is the typed numbers of a paper, indexed for the checks.
type table struct {
	Premises
	rows    []published.Row
	numbers []*number

	at map[published.Address]*number
	// anywhere holds the numbers under their address without its table.
	anywhere map[published.Address][]*number
	// lines holds the numbers of all algorithms under their address without the algorithm.
	lines map[published.Address][]*number
	// prints says which table prints which metric for its functions.
	prints map[published.Address]bool

	bestIsLeast bool
}

func newTable(rows []published.Row, p Premises) *table {
	t := &table{
		Premises: p,
		rows:     rows,
		at:       map[published.Address]*number{},
		anywhere: map[published.Address][]*number{},
		lines:    map[published.Address][]*number{},
		prints:   map[published.Address]bool{},
	}
	allBare := !slices.ContainsFunc(rows, func(r published.Row) bool {
		return isStatistic(r) && !isBare(r)
	})
	for position, row := range rows {
		n := &number{Row: row, position: position, unit: 2 * row.Rounding(0)}
		if allBare && isStatistic(row) { // in a table of whole numbers, 0 is rounded too
			n.unit = 1
		}
		t.add(n)
	}
	t.bestIsLeast = t.Better != vocab.Higher || t.bestIsMostlyLeast()
	return t
}

func isStatistic(r published.Row) bool { return slices.Contains(vocab.OfErrors, r.Metric) }

func (t *table) add(n *number) {
	n.Summary = IsSummary(n.Row)
	if n.Metric == vocab.Mark {
		n.Value = judge.MarkValue(n.Text)
	}
	isExact := n.Metric == vocab.Rank && isBare(n.Row) || n.Metric == vocab.Optimum && n.Value == 0
	if isExact {
		n.unit = 0
	}
	n.span = around(n.Value, n.unit)
	if isStatistic(n.Row) {
		n.span = around(n.Value, n.unit+t.Floor)
	}
	t.numbers = append(t.numbers, n)
	t.at[n.Address] = n
	t.anywhere[tableless(n.Address)] = append(t.anywhere[tableless(n.Address)], n)
	t.lines[lineOf(n)] = append(t.lines[lineOf(n)], n)
	if !n.Summary {
		t.prints[published.Address{Table: n.Table, Metric: n.Metric}] = true
	}
}

func tableless(a published.Address) published.Address {
	a.Table = ""
	return a
}

// lineOf is the same for one metric of all algorithms on one function.
func lineOf(n *number) published.Address {
	a := n.Address
	a.Algorithm = ""
	return a
}

// each returns the known numbers of a metric that are about one function.
func (t *table) each(metric vocab.Metric) []*number {
	return lists.Where(t.numbers, func(n *number) bool {
		return n.Metric == metric && n.known() && !n.Summary
	})
}

// beside returns another metric of a number's cell in the same table, or nil.
func (t *table) beside(n *number, metric vocab.Metric) *number {
	a := n.Address
	a.Metric = metric
	return t.at[a]
}

// find returns a metric of an algorithm on a number's function, or nil. A table that lacks the
// metric altogether takes it from another, unless those that print it disagree.
func (t *table) find(n *number, algorithm string, metric vocab.Metric) *number {
	a := n.Address
	a.Algorithm = algorithm
	a.Metric = metric
	if t.prints[published.Address{Table: a.Table, Metric: metric}] {
		return t.at[a]
	}
	others := t.anywhere[tableless(a)]
	differs := func(other *number) bool { return !other.meets(others[0].span) }
	if len(others) == 0 || slices.ContainsFunc(others, differs) {
		return nil
	}
	return others[0]
}

// cost returns a span such that the lower is the better.
func (t *table) cost(s span) span {
	if t.Better == vocab.Higher {
		return s.negated()
	}
	return s
}

// underflowed reports whether an sd is unknown, because its squares were too small for a computer.
func underflowed(mean, sd *number) bool {
	const tinyMean, tinySD = 1e-150, 1e-155
	return mean.Value != 0 && math.Abs(mean.Value) < tinyMean && sd.Value < tinySD
}

// scopes returns the sets of numbers of a metric that a summary row may be about, the likeliest
// first: those of its setting, and those of all settings.
func (t *table) scopes(summary *number, metric vocab.Metric) (scopes [][]*number) {
	hasOwn := t.prints[published.Address{Table: summary.Table, Metric: metric}]
	all := lists.Where(t.numbers, func(n *number) bool {
		return n.Metric == metric && !n.Summary && (!hasOwn || n.Table == summary.Table)
	})
	for _, inTable := range lists.GroupBy(all, func(n *number) string { return n.Table }) {
		alike := lists.Where(inTable, func(n *number) bool { return n.Setting == summary.Setting })
		if len(alike) > 0 && len(alike) < len(inTable) {
			scopes = append(scopes, alike)
		}
		if len(alike) > 0 || summary.Setting == "" {
			scopes = append(scopes, inTable)
		}
	}
	if !hasOwn { // the functions may be spread over several tables
		alike := lists.Where(all, func(n *number) bool { return n.Setting == summary.Setting })
		if len(alike) > 0 {
			scopes = slices.Insert(scopes, 0, lists.FirstOfEach(alike, cellOf))
		}
	}
	return scopes
}

func cellOf(n *number) published.Address { return tableless(n.Address) }

func algorithmOf(n *number) string { return n.Algorithm }
