package foreign

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/tabular"
	"github.com/antipode-bench/antipode/optim"
)

// matrixFormat is that of the CEC competitions: a file for each function and dimension, with a row
// for each checkpoint and a column for each run.
var matrixFormat = &format{
	extensions:   tabularExtensions,
	isSideFile:   func(name string) bool { return name == manifestName },
	detect:       (*importer).isMatrix,
	readTogether: (*importer).readMatrices, // since their names explain each other
	export:       &Exporter{Name: "cec", files: matrixFiles},
}

// checkpoints are the hundredths of the budget at the rows of a matrix, by their number.
var checkpoints = map[int][]int{
	rows2013: {1, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100},
	rows2014: {1, 2, 3, 5, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100},
}

// The numbers of rows in the competitions' years.
const (
	rows2013 = 11
	rows2014 = 14 // up to 2017
	rows2022 = 17 // of which the last is a count of evaluations
)

// A matrix is what is known of one file.
type matrix struct {
	recorded.Case
	Algorithm string `json:"algorithm"`
	Budget    int    `json:"budget"`

	path     string
	function int // its number, if that comes from the name
}

func (im *importer) isMatrix(file *source) (bool, error) {
	tables, err := im.tablesOf(file)
	if err != nil {
		return false, err
	}
	if im.Layout != "" {
		return im.Layout == "cec", nil
	}
	return matrixName.MatchString(stem(file.path)) && !im.hasHeader(tables[0]), nil
}

func (im *importer) readMatrices(paths []string) error {
	matrices, err := im.identify(paths)
	if err != nil {
		return err
	}
	for _, m := range matrices {
		if err := im.readMatrix(m); err != nil {
			return err
		}
	}
	return nil
}

func (im *importer) readMatrix(m matrix) error {
	rows, err := im.checkpointRows(m.path)
	if err != nil {
		return err
	}
	budget := cmp.Or(im.Budget, m.Budget, 10000*m.Dim)
	switch {
	case len(rows) == rows2022:
		im.assume(m.path, "the layout of CEC 2022, whose last row counts evaluations; "+
			"only the final errors are used")
		rows = rows[:rows2022-1]
	case checkpoints[len(rows)] != nil && m.Budget == 0:
		im.assume(m.path,
			fmt.Sprintf("%d checkpoints of a budget of %d (--budget)", len(rows), budget))
	}
	if im.Floor == nil {
		im.assume(m.path, "errors below 1e-8 count as 0 (--floor)")
	}

	runs := transposed(rows)
	for i, errors := range runs {
		record := matrixRecord(i+1, errors, budget)
		floor := catalog.CompetitionFloor
		if record.Error < -catalog.CompetitionFloor {
			floor = 0 // no error, so not one to round away
		}
		if err := im.addRun(m.Algorithm, m.Case, record, floor, m.path); err != nil {
			return err
		}
	}
	cell, _ := im.cell(m.Algorithm, m.Case)
	cell.Budget = budget
	if slices.ContainsFunc(runs, risesOrIsNegative) {
		im.warn("%s has negative values, or a run whose value rises; "+
			"it may hold raw or current values, and not the best errors", m.path)
	}
	return nil
}

// checkpointRows returns a file's numbers with a checkpoint a row, whichever way round it has them.
func (im *importer) checkpointRows(path string) ([][]float64, error) {
	rows, err := im.numbers(path)
	if err != nil {
		return nil, err
	}
	fitsAYear := func(n int) bool { return checkpoints[n] != nil || n == rows2022 }
	inDoubt := im.Rows == "" && !fitsAYear(len(rows))
	switch {
	case im.Rows == "runs", inDoubt && fitsAYear(len(rows[0])):
		im.assume(path, "a run a row (--rows checkpoints)")
		return transposed(rows), nil
	case inDoubt:
		return nil, usage.Errorf("%s has %d rows and %d columns, which fits no year's "+
			"checkpoints; give --rows checkpoints or --rows runs", path, len(rows), len(rows[0]))
	}
	return rows, nil
}

// matrixRecord makes a run of its errors. It has a trace if their checkpoints are known.
func matrixRecord(run int, errors []float64, budget int) harness.Record {
	record := harness.Record{Run: run}
	record.Error = errors[len(errors)-1]
	var trace []optim.Observation
	for i, hundredths := range checkpoints[len(errors)] {
		if !math.IsNaN(errors[i]) {
			evaluations := budget * hundredths / 100
			trace = append(trace, optim.Observation{Evaluations: evaluations, Value: errors[i]})
		}
	}
	if trace != nil {
		record.Series = map[string][]optim.Observation{optim.Convergence: trace}
	}
	return record
}

// risesOrIsNegative reports whether a run does, beyond the floor, what best errors never do.
func risesOrIsNegative(errors []float64) bool {
	for i, e := range errors {
		rises := i > 0 && e > errors[i-1] && e > catalog.CompetitionFloor
		if rises || e < -catalog.CompetitionFloor {
			return true
		}
	}
	return false
}

// numbers returns a file's numbers, without a header row or a column of labels.
func (im *importer) numbers(path string) (rows [][]float64, err error) {
	file, err := im.open(path)
	if err != nil {
		return nil, err
	}
	tables, err := im.tablesOf(file)
	if err != nil {
		return nil, err
	}
	t := tables[0]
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
		return nil, usage.Errorf("%s has no numbers", path)
	}
	valuesOf := func(r tabular.Row) []string { return r.Fields[first:] }
	if err := t.SettleDecimal(body, valuesOf); err != nil {
		return nil, err
	}
	width := len(body[0].Fields)
	for _, row := range body {
		if len(row.Fields) != width {
			return nil, t.Errorf(row, min(len(row.Fields), width), "%d values, and line %d has %d",
				len(row.Fields)-first, body[0].Line, width-first)
		}
		values := make([]float64, width-first)
		for i := range values {
			values[i], err = t.Number(row, first+i)
			if err != nil {
				return nil, err
			}
		}
		rows = append(rows, values)
	}
	im.assume(path, t.Assumed...)
	return rows, nil
}

// startsWithHeader reports whether the first row has names over the numbers, or is a short title.
func startsWithHeader(rows []tabular.Row) bool {
	top := rows[0]
	width := len(top.Fields)
	hasNames := isText(top.At(width-1)) && isText(top.At(width/2))
	isTitle := isText(top.At(0)) && width < len(rows[len(rows)-1].Fields)
	return hasNames || isTitle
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
