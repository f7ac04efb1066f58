package foreign

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/read/tabular"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// A valueColumn holds runs, or one statistic, of a fixed algorithm or of the row's.
type valueColumn struct {
	index     int
	algorithm string
	statistic vocab.Metric
	run       int  // or runOfRow
	ownRuns   bool // it is the error of our own runs.csv
}

// runOfRow is the run of a column whose rows have their own numbers.
const runOfRow = -1

// record makes a run of the column's value in a row.
func (c valueColumn) record(row tabular.Row, run int, value float64) harness.Record {
	if c.run >= 0 {
		run = c.run
	}
	record := harness.Record{Run: run}
	record.Error = value
	if c.ownRuns {
		completeOwnRun(&record, row)
	}
	return record
}

// valueColumns works out the layout.
func (im *importer) valueColumns(g *grid, sheetStatistic vocab.Metric) ([]valueColumn, error) {
	others, err := g.otherColumns()
	if err != nil {
		return nil, err
	}
	onlyErrors := g.has(vocab.ErrorRole) && len(others) == 1
	looksLong := g.has(vocab.AlgorithmRole) || g.hasMeans() || onlyErrors
	if im.Layout == "long" || im.Layout == "" && looksLong {
		columns, err := im.longColumns(g, others)
		if err != nil {
			return nil, err
		}
		return columns, g.checkUnused(others, columns)
	}
	return im.wideColumns(g, others, sheetStatistic)
}

func (g *grid) hasMeans() bool { return g.header.Column(vocab.Mean.Names()...) >= 0 }

// otherColumns returns the named columns that have none of keyRoles.
func (g *grid) otherColumns() (others []int, err error) {
	for i, name := range g.header.Fields {
		if slices.ContainsFunc(keyRoles, func(role vocab.Role) bool { return g.at[role] == i }) {
			continue
		}
		if name != "" {
			others = append(others, i)
			continue
		}
		isIndex := i == 0 && g.has(vocab.AlgorithmRole) // as R and pandas number their rows
		hasValue := func(row tabular.Row) bool { return row.At(i) != "" }
		if !isIndex && slices.ContainsFunc(g.body, hasValue) {
			return nil, g.Errorf(g.header, i, "this column has values and no name")
		}
	}
	return others, nil
}

var runColumn = regexp.MustCompile(`^(run|trial|rep|r)?\d+$`)

// longColumns finds the values of a table in which a row is of one algorithm.
func (im *importer) longColumns(g *grid, others []int) (columns []valueColumn, err error) {
	switch {
	case g.hasMeans() && !g.has(vocab.RunRole) && im.Columns[vocab.ErrorRole] == "":
		g.assume("a summary a row, so there are ranks and no tests " +
			"(--column error=NAME reads runs)")
		for _, statistic := range vocab.OfErrors {
			if i := g.header.Column(statistic.Names()...); i >= 0 {
				columns = append(columns, valueColumn{index: i, statistic: statistic})
			}
		}
	case g.has(vocab.ErrorRole):
		i := g.at[vocab.ErrorRole]
		g.assume(fmt.Sprintf("a run a row, with its error in the column %q (--layout, --column)",
			g.header.At(i)))
		columns = []valueColumn{{index: i, run: runOfRow}}
	default:
		for _, i := range others {
			if runColumn.MatchString(tabular.Plain(g.header.At(i))) {
				run, _ := g.Count(g.header, i) // it was just matched
				columns = append(columns, valueColumn{index: i, run: run})
			}
		}
		if columns == nil {
			return nil, g.Errorf(g.header, -1,
				"no column holds the errors; name it with --column error=NAME")
		}
		g.assume("a run a column (--column error=NAME)")
	}
	return columns, nil
}

// wideColumns finds the values of a table in which a column is of one algorithm.
func (im *importer) wideColumns(
	g *grid, others []int, sheetStatistic vocab.Metric,
) ([]valueColumn, error) {
	if len(others) == 0 {
		return nil, g.Errorf(g.header, -1, "no column holds values")
	}
	looksSummed := !g.has(vocab.RunRole) && (sheetStatistic != "" || g.hasEachCaseOnce())
	var statistic vocab.Metric
	switch {
	case im.Rows == "problems", im.Rows == "" && looksSummed:
		statistic = cmp.Or(sheetStatistic, vocab.Mean)
		g.assume("an algorithm a column and a problem a row, without runs, " +
			"so there are ranks and no tests (--layout, --rows)")
	case im.Rows == "runs", g.has(vocab.RunRole), g.has(vocab.ProblemRole):
		g.assume("an algorithm a column and a run a row (--layout, --rows)")
	default:
		return nil, g.Errorf(g.header, -1,
			"the rows have no names; give --rows problems if they hold means, or --rows runs")
	}
	return lists.Each(others, func(i int) valueColumn {
		return valueColumn{index: i, algorithm: g.header.At(i), statistic: statistic, run: runOfRow}
	}), nil
}

func (g *grid) hasEachCaseOnce() bool {
	type typedCase struct{ problem, dim, setting string }
	cases := lists.Distinct(g.body, func(row tabular.Row) typedCase {
		return typedCase{
			problem: g.field(row, vocab.ProblemRole),
			dim:     g.field(row, vocab.DimRole),
			setting: g.field(row, vocab.SettingRole),
		}
	})
	return g.has(vocab.ProblemRole) && len(cases) == len(g.body)
}

// checkUnused says which columns are passed over, and refuses one that would be needed to tell
// cells apart.
func (g *grid) checkUnused(others []int, used []valueColumn) error {
	isUsed := make([]bool, len(g.header.Fields))
	for _, c := range used {
		isUsed[c.index] = true
	}
	unused := lists.Where(others, func(i int) bool { return !isUsed[i] })
	if len(unused) == 0 {
		return nil
	}
	names := strings.Join(lists.Each(unused, g.header.At), ", ")
	g.assume("these columns are not needed: " + names + " (--column)")
	holdsText := func(i int) bool {
		first := g.body[0].At(i)
		return first != "" && !tabular.LooksNumeric(first)
	}
	for _, role := range []vocab.Role{vocab.AlgorithmRole, vocab.ProblemRole} {
		if !g.has(role) && slices.ContainsFunc(unused, holdsText) {
			return g.Errorf(g.header, -1, "no column is called %s; if it is one of %s, "+
				"give --column %s=NAME", role, names, role)
		}
	}
	return nil
}
