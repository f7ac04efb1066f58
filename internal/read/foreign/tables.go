package foreign

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/tabular"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// tableFormat is a long or wide table, of runs or of summaries.
var tableFormat = &format{
	extensions: tabularExtensions,
	detect:     func(*importer, *source) (bool, error) { return true, nil },
	read:       (*importer).readTables,
}

// tabularExtensions are those of the files that package tabular parses.
var tabularExtensions = []string{".csv", ".tsv", ".txt", ".dat", ".xlsx"}

func (im *importer) readTables(file *source) error {
	tables, err := im.tablesOf(file)
	if err != nil {
		return err
	}
	tables, err = im.pickSheets(file.path, tables)
	if err != nil {
		return err
	}
	for _, t := range tables {
		statistic := statisticOf(t)
		if len(tables) == 1 && statistic != "" {
			statistic = vocab.Mean // the one that was picked is the one to rank by
		}
		if err := im.readTable(t, stem(file.path), statistic); err != nil {
			return err
		}
		im.assume(t.Name, t.Assumed...)
	}
	return nil
}

// pickSheets takes the sheets that are named after statistics, else our own sheet of runs, else the
// only one with a header.
func (im *importer) pickSheets(path string, tables []*tabular.Table) ([]*tabular.Table, error) {
	if len(tables) <= 1 {
		return tables, nil
	}
	isSummary := func(t *tabular.Table) bool { return statisticOf(t) != "" }
	if summaries := lists.Where(tables, isSummary); len(summaries) > 1 {
		return summaries, nil
	}
	isRuns := func(t *tabular.Table) bool { return tabular.Plain(t.Sheet) == "runs" }
	if runs := lists.Where(tables, isRuns); len(runs) == 1 {
		return runs, nil
	}
	if headed := lists.Where(tables, im.hasHeader); len(headed) == 1 {
		return headed, nil
	}
	names := lists.Each(tables, func(t *tabular.Table) string { return t.Sheet })
	return nil, usage.Errorf("%s has the sheets %s; pick one with --sheet", path, words.List(names))
}

// statisticOf returns the one of vocab.OfErrors that a sheet is named after, or else "".
func statisticOf(t *tabular.Table) vocab.Metric {
	metric, _ := vocab.MetricNamed(tabular.Plain(t.Sheet))
	if !slices.Contains(vocab.OfErrors, metric) {
		return ""
	}
	return metric
}

// readTable takes the file's name for an algorithm or a problem that has no column.
func (im *importer) readTable(t *tabular.Table, fileName string, statistic vocab.Metric) error {
	g, err := im.gridOf(t)
	if err != nil {
		return err
	}
	columns, err := im.valueColumns(g, statistic)
	if err != nil {
		return err
	}
	valuesOf := func(row tabular.Row) []string {
		return lists.Each(columns, func(c valueColumn) string { return row.At(c.index) })
	}
	if err := g.SettleDecimal(g.body, valuesOf); err != nil {
		return err
	}
	if isOwnRuns(g.header) && columns[0].index == g.header.Column("error") {
		columns[0].ownRuns = true
		g.assume("Antipode's own list of runs, so an empty error is infinite")
	}
	lacksDim := func(row tabular.Row) bool { return tabular.Missing(g.field(row, vocab.DimRole)) }
	for n, row := range g.body {
		if lacksDim(row) != lacksDim(g.body[0]) {
			return g.Errorf(row, g.at[vocab.DimRole], "either this row or line %d has no "+
				"dimension; give one in every row, or in none", g.body[0].Line)
		}
		unnamed := fileName
		if columns[0].statistic != "" {
			unnamed = fmt.Sprint("f", n+1) // each row of summaries is a problem of its own
		}
		algorithm := im.nameIn(g, row, vocab.AlgorithmRole, fileName)
		problem := im.nameIn(g, row, vocab.ProblemRole, unnamed)
		if err := im.readRow(g, row, columns, algorithm, problem); err != nil {
			return err
		}
	}
	return nil
}

type spellingKey struct {
	role      vocab.Role
	lowerCase string
}

// nameIn returns a row's algorithm or problem, or the fallback if the role has no column. Of a name
// that rows give in several letter cases, it returns the first spelling.
func (im *importer) nameIn(g *grid, row tabular.Row, role vocab.Role, fallback string) string {
	if !g.has(role) {
		return fallback
	}
	name := g.field(row, role)
	key := spellingKey{role: role, lowerCase: strings.ToLower(name)}
	first, known := im.spellings[key]
	if !known {
		im.spellings[key] = name
		return name
	}
	if first != name {
		assumption := fmt.Sprintf("%q is the %s %q; rename it if not", name, role, first)
		if !slices.Contains(g.Assumed, assumption) {
			g.assume(assumption)
		}
	}
	return first
}

func (im *importer) readRow(
	g *grid, row tabular.Row, columns []valueColumn, algorithm, problem string,
) error {
	if algorithm == "" || problem == "" {
		return g.Errorf(row, -1, "the algorithm or the problem is not named; "+
			"every row needs its own, and a total or a note does not belong here")
	}
	dim, err := g.Count(row, g.at[vocab.DimRole])
	if err != nil {
		return err
	}
	run, err := g.Count(row, g.at[vocab.RunRole])
	if err != nil {
		return err
	}
	c := recorded.Case{
		Problem: problem,
		Dim:     max(dim, 0),
		Setting: vocab.Setting(g.field(row, vocab.SettingRole)),
	}
	place := g.Place(row, -1)
	for _, column := range columns {
		value, err := g.Number(row, column.index)
		if err != nil {
			return err
		}
		name := cmp.Or(column.algorithm, algorithm)
		if column.statistic != "" {
			err = im.addSummary(name, c, column.statistic, value, place)
		} else {
			err = im.addRun(name, c, column.record(row, run, value), 0, place)
		}
		if err != nil {
			return err
		}
	}
	return nil
}
