package foreign

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/read/tabular"
)

// A course is the numbers of a matrix.
type course struct {
	lengths     []float64 // of the runs, as the last row of CEC 2022 gives them
	path        string
	runs        [][]float64 // the errors at each checkpoint
	rows        int         // as the year counts them
	evaluations []int       // at each checkpoint, if the file says
}

var (
	runHead = regexp.MustCompile(`(?i)^(r|run|trial|seed)?[ _#.-]*\d+$`)
	// checkpointHead is what a column of evaluations is called.
	checkpointHead = regexp.MustCompile(`(?i)^[#n _]*(fes?|.*eval.*|checkpoints?)$`)
)

// headsRuns reports whether a row names a column of evaluations and then one for each run.
func headsRuns(row tabular.Row) bool {
	isOther := func(field string) bool { return !runHead.MatchString(field) }
	return checkpointHead.MatchString(row.At(0)) && len(row.Fields) > 1 &&
		!slices.ContainsFunc(row.Fields[1:], isOther)
}

// hasMatrixShape reports whether a grid has a year's rows, and its last run falls along them.
func hasMatrixShape(t *tabular.Table) bool {
	if !fitsAYear(len(t.Rows)) {
		return false
	}
	last := lists.Each(t.Rows[:min(len(t.Rows), rows2020)], func(row tabular.Row) float64 {
		value, _ := strconv.ParseFloat(row.Fields[len(row.Fields)-1], 64) // else it counts as 0
		return value
	})
	return !rises(last) && last[len(last)-1] < last[0]
}

// courseOf returns a file's runs, whichever way round it has them.
func (im *importer) courseOf(file *source) (course, error) {
	c := course{path: file.path}
	t, err := matrixSheet(file)
	if err != nil {
		return c, err
	}
	rows, err := numbersOf(t)
	if err != nil {
		return c, err
	}
	c.runs = transposed(rows)
	if im.hasARunARow(rows, c.runs) {
		t.Assumed = append(t.Assumed, "a run a row (--rows checkpoints)")
		if len(c.runs) > 1 && countsUp(c.runs[0]) {
			rows = transposed(c.runs[1:])
			t.Assumed = append(t.Assumed, "the first column numbers the runs")
		}
		c.runs = rows
	}
	c.rows = len(c.runs[0])
	if im.startsWithCheckpoints(c.runs, headsRuns(t.Rows[0])) {
		t.Assumed = append(t.Assumed, "the first column gives the checkpoints, and is no run")
		c.evaluations = asEvaluations(c.runs[0])
		c.runs = c.runs[1:]
	} else if im.Rows == "" && !fitsAYear(c.rows) {
		return c, usage.Errorf("%s has %d rows and %d columns, which fits no year's checkpoints; "+
			"give --rows checkpoints or --rows runs", file.path, len(rows), len(rows[0]))
	}
	// Seventeen stated checkpoints, over which no run rises, end in errors like any others.
	areAllErrors := c.evaluations != nil && !slices.ContainsFunc(c.runs, rises)
	if c.rows == rows2022 && !areAllErrors {
		t.Assumed = append(t.Assumed, "the layout of CEC 2022, whose last row counts evaluations")
		c.lengths = lists.Each(c.runs, func(run []float64) float64 { return run[rows2020] })
		c.runs = lists.Each(c.runs, func(run []float64) []float64 { return run[:rows2020] })
		c.evaluations = c.evaluations[:min(len(c.evaluations), rows2020)]
	}
	im.assume(file.path, t.Assumed...)
	return c, nil
}

// matrixSheet picks among the sheets of a workbook, or the variables of a MATLAB file.
func matrixSheet(file *source) (*tabular.Table, error) {
	fitting := lists.Where(file.tables, func(t *tabular.Table) bool {
		const heads = 2
		hasYearsRows := len(t.Rows) >= rows2013 && len(t.Rows) <= rows2022+heads
		width := len(t.Rows[0].Fields)
		return hasYearsRows && width > 1 || fitsAYear(width) && len(t.Rows) > 1
	})
	switch len(fitting) {
	case 0:
		return file.tables[0], nil
	case 1:
		return fitting[0], nil
	}
	names := lists.Each(fitting, func(t *tabular.Table) string { return t.Sheet })
	return nil, usage.Errorf("%s has the matrices %s; pick one with --sheet",
		file.path, words.List(names))
}

// hasARunARow goes by the shape, and where both ways fit, by the way in which errors fall.
func (im *importer) hasARunARow(rows, columns [][]float64) bool {
	if im.Rows != "" {
		return im.Rows == "runs"
	}
	if len(columns) > 1 && countsUp(columns[0]) {
		columns = columns[1:]
		rows = lists.Each(rows, func(row []float64) []float64 { return row[1:] })
	}
	if !fitsAYear(len(columns)) {
		return false
	}
	anyRises := func(runs [][]float64) bool {
		return slices.ContainsFunc(runs, func(run []float64) bool {
			return rises(run[:min(len(run), rows2020)])
		})
	}
	if fitsAYear(len(rows)) {
		return anyRises(columns) && !anyRises(rows)
	}
	return !increases(columns[0]) || !anyRises(rows)
}

// startsWithCheckpoints knows them by their head, or since they rise at every step where runs fall.
func (im *importer) startsWithCheckpoints(runs [][]float64, isHeaded bool) bool {
	if len(runs) < 2 || isHeaded {
		return len(runs) > 1
	}
	length := len(runs[0])
	if length == rows2022 {
		length = rows2020
	}
	first := runs[0][:length]
	return length > 2 && increases(first) && !im.maximising() && !rises(runs[1][:length])
}

func increases(values []float64) bool {
	for i := 1; i < len(values); i++ {
		if !(values[i] > values[i-1]) {
			return false
		}
	}
	return true
}

// countsUp reports whether at least three values are 0, 1, 2 and so on, or 1, 2, 3.
func countsUp(values []float64) bool {
	for i, value := range values {
		if value != values[0]+float64(i) {
			return false
		}
	}
	return len(values) > 2 && (values[0] == 0 || values[0] == 1)
}

// asEvaluations returns nil for checkpoints that are shares, percentages or numbers of rows.
func asEvaluations(values []float64) []int {
	const percent = 100
	last := values[len(values)-1]
	if !increases(values) || countsUp(values) || values[0] < 0 || last <= percent || last > 1e15 {
		return nil
	}
	return lists.Each(values, func(v float64) int { return int(math.Round(v)) })
}

// numbersOf returns a grid's numbers, without a header row, a column of labels, or padding.
func numbersOf(t *tabular.Table) (rows [][]float64, err error) {
	body := t.Rows
	for len(body) > 0 && startsWithHeader(body) {
		t.Assumed = append(t.Assumed, fmt.Sprintf("line %d is a header", body[0].Line))
		body = body[1:]
	}
	first := 0 // the first column of numbers
	if !slices.ContainsFunc(body, func(r tabular.Row) bool { return !isText(r.At(0)) }) {
		t.Assumed = append(t.Assumed, "the first column holds labels")
		first = 1
	}
	if len(body) == 0 || len(body[0].Fields) <= first {
		return nil, usage.Errorf("%s has no numbers", t.Name)
	}
	valuesOf := func(r tabular.Row) []string { return r.Fields[first:] }
	if err := t.SettleDecimal(body, valuesOf); err != nil {
		return nil, err
	}
	isPadding := paddingOf(body)
	for _, row := range body {
		values := make([]float64, 0, len(row.Fields))
		for column := first; column < len(row.Fields); column++ {
			if isPadding(row, column) {
				continue
			}
			value, err := t.Number(row, column)
			if err != nil {
				return nil, err
			}
			values = append(values, value)
		}
		if rows != nil && len(values) != len(rows[0]) {
			column := min(len(row.Fields), len(body[0].Fields))
			return nil, t.Errorf(row, column, "%d values, and line %d has %d",
				len(values), body[0].Line, len(rows[0]))
		}
		rows = append(rows, values)
	}
	return rows, nil
}

// paddingOf tells the empty fields that only align numbers from those of missing values: they fill
// a column, or they leave every row with as many numbers.
func paddingOf(body []tabular.Row) func(row tabular.Row, column int) bool {
	var used []bool // by column
	counts := map[int]bool{}
	for _, row := range body {
		count := 0
		for column, field := range row.Fields {
			if column == len(used) {
				used = append(used, false)
			}
			if field != "" {
				used[column] = true
				count++
			}
		}
		counts[count] = true
	}
	areEven := len(counts) == 1
	return func(row tabular.Row, column int) bool {
		return !used[column] || areEven && row.Fields[column] == ""
	}
}

// startsWithHeader reports whether the first row names or numbers the columns, or is a short title.
func startsWithHeader(rows []tabular.Row) bool {
	top := rows[0]
	width := len(top.Fields)
	hasNames := isText(top.At(width-1)) && isText(top.At(width/2))
	isTitle := isText(top.At(0)) && width < len(rows[len(rows)-1].Fields)
	// Errors may count up by chance, but a run that starts at 0 is no run.
	isSpare := !fitsAYear(len(rows)) || top.At(0) != "1"
	return hasNames || isTitle || headsRuns(top) || isSpare && numbersColumns(top)
}

// numbersColumns reports whether a row counts up, perhaps after a corner, as pandas writes it.
func numbersColumns(row tabular.Row) bool {
	fields := row.Fields
	if !tabular.LooksNumeric(fields[0]) {
		fields = fields[1:]
	}
	var numbers []float64
	for _, field := range fields {
		number, err := strconv.Atoi(field)
		if err != nil {
			return false
		}
		numbers = append(numbers, float64(number))
	}
	return countsUp(numbers)
}

func isText(field string) bool {
	isInfinite := strings.Contains(strings.ToLower(field), "inf")
	return !tabular.LooksNumeric(field) && !tabular.Missing(field) && !isInfinite
}

func transposed(rows [][]float64) [][]float64 {
	columns := make([][]float64, len(rows[0]))
	for j := range columns {
		columns[j] = lists.Each(rows, func(row []float64) float64 { return row[j] })
	}
	return columns
}
