package foreign

import (
	"cmp"
	"encoding/json"
	"fmt"
	"math"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/limits"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/tabular"
	"github.com/antipode-bench/antipode/optim"
)

// matrixName is ALGORITHM_FUNCTION_D, perhaps without the algorithm or with a suffix.
var matrixName = regexp.MustCompile(`^(?:(.*?)[_ -]+)?[fF]?(\d{1,4})[_ -]+[dD]?(\d{1,4})(?:\D*)$`)

// checkpoints are the hundredths of the budget at the rows of a matrix, by their number: CEC 2013, and 2014 to 2017.
var checkpoints = map[int][]int{
	11: {1, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100},
	14: {1, 2, 3, 5, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100},
}

// rows2022 is the number of rows of CEC 2022, whose last is a count of evaluations.
const rows2022 = 17

// manifestName is the file in which our export says what each matrix is, since a name cannot say all.
const manifestName = "antipode.manifest"

// A matrix is what is known of one file.
type matrix struct {
	recorded.Case
	Algorithm string `json:"algorithm"`
	Budget    int    `json:"budget"`

	path          string
	first, second int // the numbers in its name
}

func (im *importer) readMatrices(paths []string) error {
	var listed, named []matrix
	manifests := map[string]map[string]matrix{}
	for _, path := range paths {
		dir := filepath.Dir(path)
		if _, looked := manifests[dir]; !looked {
			var manifest map[string]matrix
			if content, err := tabular.ReadFile(filepath.Join(dir, manifestName), limits.File); err == nil && json.Unmarshal(content, &manifest) != nil {
				return usage.Errorf("%s is damaged; without it the files are read by their names", filepath.Join(dir, manifestName))
			}
			manifests[dir] = manifest
		}
		m, isListed := manifests[dir][filepath.Base(path)]
		parts := matrixName.FindStringSubmatch(stem(path))
		switch m.path = path; {
		case isListed:
			listed = append(listed, m)
		case parts == nil:
			return usage.Errorf("%s: the name of a CEC matrix must end in its function and dimension, as in PSO_5_30.txt", path)
		default:
			absolute, _ := filepath.Abs(dir) // it was just read, so it has a path
			m.Algorithm = cmp.Or(parts[1], filepath.Base(absolute))
			m.first, _ = strconv.Atoi(parts[2]) // both were just matched
			m.second, _ = strconv.Atoi(parts[3])
			named = append(named, m)
		}
	}
	for _, entry := range lists.GroupBy(named, func(m matrix) string { return m.Algorithm }) {
		listed = append(listed, im.resolveNames(entry)...)
	}
	slices.SortStableFunc(listed[len(listed)-len(named):], func(a, b matrix) int { return cmp.Or(a.Dim-b.Dim, a.first-b.first) })
	for _, m := range listed {
		if err := im.readMatrix(m); err != nil {
			return err
		}
	}
	return nil
}

// resolveNames decides, for all files of one algorithm, which number is the dimension.
func (im *importer) resolveNames(entry []matrix) []matrix {
	allDims := func(number func(matrix) int) bool {
		return !slices.ContainsFunc(entry, func(m matrix) bool { return !slices.Contains([]int{10, 20, 30, 50, 100}, number(m)) })
	}
	order := im.NameOrder
	if order == "" {
		if order = "function-dim"; !allDims(func(m matrix) int { return m.second }) && allDims(func(m matrix) int { return m.first }) {
			order = "dim-function"
		}
	}
	for i := range entry {
		m := &entry[i]
		if order == "dim-function" {
			m.first, m.second = m.second, m.first
		}
		m.Problem, m.Dim = fmt.Sprint("f", m.first), m.second
		im.assume(m.path, "a CEC matrix, named in the order "+order+" (--layout, --name-order)")
	}
	return entry
}

func (im *importer) readMatrix(m matrix) error {
	rows, err := im.numbers(m.path)
	if err != nil {
		return err
	}
	known := func(n int) bool { return checkpoints[n] != nil || n == rows2022 }
	if im.Rows == "runs" || im.Rows == "" && !known(len(rows)) && known(len(rows[0])) {
		im.assume(m.path, "a run a row (--rows checkpoints)")
		rows = transposed(rows)
	} else if im.Rows == "" && !known(len(rows)) {
		return usage.Errorf("%s has %d rows and %d columns, which fits no year's checkpoints; give --rows checkpoints or --rows runs", m.path, len(rows), len(rows[0]))
	}
	budget := cmp.Or(im.Budget, m.Budget, 10000*m.Dim)
	switch {
	case len(rows) == rows2022:
		im.assume(m.path, "the layout of CEC 2022, whose last row counts evaluations; only the final errors are used")
		rows = rows[:rows2022-1]
	case checkpoints[len(rows)] != nil && m.Budget == 0:
		im.assume(m.path, fmt.Sprintf("%d checkpoints of a budget of %d (--budget)", len(rows), budget))
	}
	if im.Floor == nil {
		im.assume(m.path, "errors below 1e-8 count as 0 (--floor)")
	}

	rises, negative := false, false
	for run, errors := range transposed(rows) {
		record := harness.Record{Run: run + 1}
		record.Error = errors[len(errors)-1]
		var trace []optim.Observation
		for i, e := range errors {
			rises, negative = rises || i > 0 && e > errors[i-1] && e > catalog.CompetitionFloor, negative || e < -catalog.CompetitionFloor
			if at := checkpoints[len(errors)]; at != nil && !math.IsNaN(e) {
				trace = append(trace, optim.Observation{Evaluations: budget * at[i] / 100, Value: e})
			}
		}
		if trace != nil {
			record.Series = map[string][]optim.Observation{optim.Convergence: trace}
		}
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
	if rises || negative {
		im.warn("%s has negative values, or a run whose value rises; it may hold raw or current values, and not the best errors", m.path)
	}
	return nil
}

// numbers returns a file's numbers, without a header row or a column of labels.
func (im *importer) numbers(path string) (rows [][]float64, err error) {
	content, err := tabular.ReadFile(path, limits.File)
	if err != nil {
		return nil, err
	}
	tables, err := tabular.Parse(path, content, im.Options.Options)
	if err != nil {
		return nil, err
	}
	t, body := tables[0], tables[0].Rows
	isText := func(field string) bool {
		return !tabular.LooksNumeric(field) && !tabular.Missing(field) && !strings.Contains(strings.ToLower(field), "inf")
	}
	for len(body) > 0 && (isText(body[0].At(len(body[0].Fields)-1)) && isText(body[0].At(len(body[0].Fields)/2)) || isText(body[0].At(0)) && len(body[0].Fields) < len(body[len(body)-1].Fields)) {
		body, t.Assumed = body[1:], append(t.Assumed, fmt.Sprintf("line %d is a header", body[0].Line))
	}
	first := 0
	if !slices.ContainsFunc(body, func(r tabular.Row) bool { return !isText(r.At(0)) }) {
		first, t.Assumed = 1, append(t.Assumed, "the first column holds labels")
	}
	if len(body) == 0 || len(body[0].Fields) <= first {
		return nil, usage.Errorf("%s has no numbers", path)
	}
	if err := t.SettleDecimal(body, func(r tabular.Row) []string { return r.Fields[first:] }); err != nil {
		return nil, err
	}
	for _, row := range body {
		if len(row.Fields) != len(body[0].Fields) {
			return nil, t.Errorf(row, min(len(row.Fields), len(body[0].Fields)), "%d values, and line %d has %d", len(row.Fields)-first, body[0].Line, len(body[0].Fields)-first)
		}
		values := make([]float64, len(row.Fields)-first)
		for i := range values {
			if values[i], err = t.Number(row, first+i); err != nil {
				return nil, err
			}
		}
		rows = append(rows, values)
	}
	im.assume(path, t.Assumed...)
	return rows, nil
}

func transposed(rows [][]float64) [][]float64 {
	columns := make([][]float64, len(rows[0]))
	for j := range columns {
		columns[j] = lists.Each(rows, func(row []float64) float64 { return row[j] })
	}
	return columns
}
