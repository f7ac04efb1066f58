package foreign

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/tabular"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

func (im *importer) column(header tabular.Row, role string) int {
	if name, given := im.Columns[role]; given {
		return header.Column(tabular.Plain(name))
	}
	return header.Column(vocab.Role(role).Names()...)
}

func (im *importer) namesRoles(row tabular.Row) bool {
	return len(row.Fields) > 1 && slices.ContainsFunc([]string{"algorithm", "problem", "run"}, func(role string) bool { return im.column(row, role) >= 0 })
}

func (im *importer) hasHeader(t *tabular.Table) bool {
	return slices.ContainsFunc(t.Rows[:min(20, len(t.Rows))], func(row tabular.Row) bool {
		return !slices.ContainsFunc(row.Fields, tabular.LooksNumeric) && im.namesRoles(row)
	})
}

// readTables takes the sheets that are named after vocab.OfErrors, else our own sheet of runs, else the only one.
func (im *importer) readTables(path string, tables []*tabular.Table) error {
	statisticOf := func(t *tabular.Table) vocab.Metric {
		metric, _ := vocab.MetricNamed(tabular.Plain(t.Sheet))
		if !slices.Contains(vocab.OfErrors, metric) {
			return ""
		}
		return metric
	}
	if summaries := lists.Where(tables, func(t *tabular.Table) bool { return statisticOf(t) != "" }); len(summaries) > 1 {
		tables = summaries
	} else if runs := lists.Where(tables, func(t *tabular.Table) bool { return tabular.Plain(t.Sheet) == "runs" }); len(runs) == 1 {
		tables = runs
	} else if headed := lists.Where(tables, im.hasHeader); len(tables) > 1 && len(headed) == 1 {
		tables = headed
	} else if len(tables) > 1 {
		return usage.Errorf("%s has the sheets %s; pick one with --sheet", path, words.List(lists.Each(tables, func(t *tabular.Table) string { return t.Sheet })))
	}
	for _, t := range tables {
		statistic := statisticOf(t)
		if len(tables) == 1 && statistic != "" {
			statistic = vocab.Mean // the one that was picked is the one to rank by
		}
		if err := im.readTable(t, stem(path), statistic); err != nil {
			return err
		}
		im.assume(t.Name, t.Assumed...)
	}
	return nil
}

// A valueColumn holds runs, or one statistic, of a fixed algorithm or of the row's.
type valueColumn struct {
	index     int
	algorithm string
	statistic vocab.Metric
	run       int  // below 0 to take the row's
	ownRuns   bool // it is the error of our own runs.csv
}

var runColumn = regexp.MustCompile(`^(run|trial|rep|r)?\d+$`)

func (im *importer) readTable(t *tabular.Table, fileName string, sheetStatistic vocab.Metric) error {
	header, body, found := t.Header(im.namesRoles)
	if !found { // a row of algorithms' names, and nothing else
		header, body, found = t.Header(func(row tabular.Row) bool {
			return len(row.Fields) > 1 && !slices.ContainsFunc(row.Fields, tabular.LooksNumeric)
		})
	}
	if !found || len(body) == 0 {
		return usage.Errorf("%s has no header with rows below it; the plainest form has the columns algorithm,problem,run,error", t.Name)
	}
	if err := t.CheckWidth(header, body); err != nil {
		return err
	}
	at := map[string]int{}
	for _, role := range Roles {
		if at[role] = im.column(header, role); at[role] < 0 && im.Columns[role] != "" {
			return t.Errorf(header, -1, "--column: %w", usage.Unknown("column", im.Columns[role], header.Fields))
		}
	}
	columns, err := im.valueColumns(t, header, body, at, sheetStatistic)
	if err != nil {
		return err
	}
	if err := t.SettleDecimal(body, func(row tabular.Row) []string {
		return lists.Each(columns, func(c valueColumn) string { return row.At(c.index) })
	}); err != nil {
		return err
	}
	if isOwnRuns(header) && columns[0].index == header.Column("error") {
		columns[0].ownRuns = true
		t.Assumed = append(t.Assumed, "Antipode's own list of runs, so an empty error is infinite")
	}
	for n, row := range body {
		c := recorded.Case{Problem: fileName, Setting: vocab.Setting(row.At(at["setting"]))}
		if tabular.Missing(row.At(at["dim"])) != tabular.Missing(body[0].At(at["dim"])) {
			return t.Errorf(row, at["dim"], "either this row or line %d has no dimension; give one in every row, or in none", body[0].Line)
		}
		if columns[0].statistic != "" {
			c.Problem = fmt.Sprint("f", n+1)
		}
		if err := im.readRow(t, row, at, columns, c, fileName); err != nil {
			return err
		}
	}
	return nil
}

// valueColumns works out the layout. It may give a nameless first column the role of the problem.
func (im *importer) valueColumns(t *tabular.Table, header tabular.Row, body []tabular.Row, at map[string]int, sheetStatistic vocab.Metric) (columns []valueColumn, err error) {
	assume := func(format string, args ...any) { t.Assumed = append(t.Assumed, fmt.Sprintf(format, args...)) }
	if first := body[0].At(0); at["problem"] < 0 && at["algorithm"] < 0 && at["run"] != 0 && at["dim"] != 0 &&
		(header.At(0) == "" || tabular.Plain(header.At(0)) == "f" || !tabular.LooksNumeric(first) && !tabular.Missing(first)) {
		at["problem"] = 0
	}
	var others []int
	for i, name := range header.Fields {
		if !slices.ContainsFunc(Roles[:5], func(role string) bool { return at[role] == i }) {
			if name == "" && (i > 0 || at["algorithm"] < 0) && slices.ContainsFunc(body, func(r tabular.Row) bool { return r.At(i) != "" }) {
				return nil, t.Errorf(header, i, "this column has values and no name")
			}
			if name != "" {
				others = append(others, i)
			}
		}
	}
	mean := header.Column(vocab.Mean.Names()...)
	if im.Layout == "long" || im.Layout == "" && (at["algorithm"] >= 0 || mean >= 0 || at["error"] >= 0 && len(others) == 1) {
		switch {
		case mean >= 0 && at["run"] < 0 && im.Columns["error"] == "":
			assume("a summary a row, so there are ranks and no tests (--column error=NAME reads runs)")
			for _, statistic := range vocab.OfErrors {
				if i := header.Column(statistic.Names()...); i >= 0 {
					columns = append(columns, valueColumn{index: i, statistic: statistic})
				}
			}
		case at["error"] >= 0:
			assume("a run a row, with its error in the column %q (--layout, --column)", header.At(at["error"]))
			columns = []valueColumn{{index: at["error"], run: -1}}
		default:
			for _, i := range lists.Where(others, func(i int) bool { return runColumn.MatchString(tabular.Plain(header.At(i))) }) {
				run, _ := t.Count(header, i) // it was just matched
				columns = append(columns, valueColumn{index: i, run: run})
			}
			if columns == nil {
				return nil, t.Errorf(header, -1, "no column holds the errors; name it with --column error=NAME")
			}
			assume("a run a column (--column error=NAME)")
		}
		return columns, checkUnused(t, header, body, at, others, columns)
	}

	if len(others) == 0 {
		return nil, t.Errorf(header, -1, "no column holds values")
	}
	var statistic vocab.Metric
	cases := lists.Distinct(body, func(r tabular.Row) [3]string {
		return [3]string{r.At(at["problem"]), r.At(at["dim"]), r.At(at["setting"])}
	})
	switch {
	case im.Rows == "problems", im.Rows == "" && at["run"] < 0 && (sheetStatistic != "" || at["problem"] >= 0 && len(cases) == len(body)):
		statistic = cmp.Or(sheetStatistic, vocab.Mean)
		assume("an algorithm a column and a problem a row, without runs, so there are ranks and no tests (--layout, --rows)")
	case im.Rows == "runs", at["run"] >= 0, at["problem"] >= 0:
		assume("an algorithm a column and a run a row (--layout, --rows)")
	default:
		return nil, t.Errorf(header, -1, "the rows have no names; give --rows problems if they hold means, or --rows runs")
	}
	return lists.Each(others, func(i int) valueColumn {
		return valueColumn{index: i, algorithm: header.At(i), statistic: statistic, run: -1}
	}), nil
}

// checkUnused says which columns are passed over, and refuses one that would be needed to tell cells apart.
func checkUnused(t *tabular.Table, header tabular.Row, body []tabular.Row, at map[string]int, others []int, used []valueColumn) error {
	isUsed := make([]bool, len(header.Fields))
	for _, c := range used {
		isUsed[c.index] = true
	}
	unused := lists.Where(others, func(i int) bool { return !isUsed[i] })
	if len(unused) == 0 {
		return nil
	}
	names := strings.Join(lists.Each(unused, header.At), ", ")
	t.Assumed = append(t.Assumed, "these columns are not needed: "+names+" (--column)")
	for _, role := range []string{"algorithm", "problem"} {
		if at[role] < 0 && slices.ContainsFunc(unused, func(i int) bool { return !tabular.LooksNumeric(body[0].At(i)) && body[0].At(i) != "" }) {
			return t.Errorf(header, -1, "no column is called %s; if it is one of %s, give --column %s=NAME", role, names, role)
		}
	}
	return nil
}

// spelling returns the first spelling of a name that rows give in several letter cases.
func (im *importer) spelling(t *tabular.Table, role, name string) string {
	key := [2]string{role, strings.ToLower(name)}
	first, known := im.spellings[key]
	if !known {
		first, im.spellings[key] = name, name
	}
	if first != name {
		if assumption := fmt.Sprintf("%q is the %s %q; rename it if not", name, role, first); !slices.Contains(t.Assumed, assumption) {
			t.Assumed = append(t.Assumed, assumption)
		}
	}
	return first
}

func (im *importer) readRow(t *tabular.Table, row tabular.Row, at map[string]int, columns []valueColumn, c recorded.Case, algorithm string) error {
	for role, name := range map[string]*string{"algorithm": &algorithm, "problem": &c.Problem} {
		if at[role] >= 0 {
			*name = im.spelling(t, role, row.At(at[role]))
		}
	}
	if algorithm == "" || c.Problem == "" {
		return t.Errorf(row, -1, "the algorithm or the problem is not named; every row needs its own, and a total or a note does not belong here")
	}
	dim, err := t.Count(row, at["dim"])
	if err != nil {
		return err
	}
	c.Dim = max(dim, 0)
	run, err := t.Count(row, at["run"])
	if err != nil {
		return err
	}
	for _, column := range columns {
		value, err := t.Number(row, column.index)
		if err != nil {
			return err
		}
		name, place := cmp.Or(column.algorithm, algorithm), t.Place(row, -1)
		if column.statistic != "" {
			err = im.addSummary(name, c, column.statistic, value, place)
		} else {
			record := harness.Record{Run: run}
			if record.Error = value; column.run >= 0 {
				record.Run = column.run
			}
			if column.ownRuns {
				completeOwnRun(&record, row)
			}
			err = im.addRun(name, c, record, 0, place)
		}
		if err != nil {
			return err
		}
	}
	return nil
}
