package foreign

import (
	"cmp"
	"fmt"
	"math"
	"path/filepath"
	"slices"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/optim"
)

// matrixFormat is that of the CEC competitions: a file for each function and dimension, with a row
// for each checkpoint and a column for each run.
var matrixFormat = &format{
	extensions: []string{".csv", ".tsv", ".txt", ".dat", ".xlsx", ".npy", ".mat"},
	isSideFile: func(path string) bool { return filepath.Base(path) == manifestName },
	detect:     (*importer).isMatrix,
	read:       (*importer).keepMatrix,
	finish:     (*importer).addMatrices, // since their names explain each other
	export:     &Exporter{Name: "cec", files: matrixFiles},
}

// A matrix is what is known of one file.
type matrix struct {
	recorded.Case
	Algorithm string `json:"algorithm"`
	Budget    int    `json:"budget"`

	course
	function int  // its number, if that comes from the name
	isPart   bool // whether other files have further runs of its cell
}

func (im *importer) isMatrix(file *source) (bool, error) {
	_, isNamed := im.splitName(file.path)
	tables, err := im.tablesOf(file)
	switch {
	case err != nil && isNamed && im.promisesMatrix(file.path):
		return false, err
	case err != nil:
		return false, unparsed(file, err)
	case im.Layout != "":
		return im.Layout == "cec", nil
	case isNamed && headsRuns(tables[0].Rows[0]):
		return true, nil
	case matrixName.MatchString(stem(file.path)), isNamed && im.namesAreGiven():
		return !im.hasHeader(tables[0]), nil
	}
	// Any other name needs the support of the content.
	return isBareNumbers(file) && (isNamed || im.Rows == "" && hasMatrixShape(tables[0])), nil
}

// keepMatrix reads a file's numbers, which wait there until all names are known.
func (im *importer) keepMatrix(file *source) error {
	c, err := im.courseOf(file)
	if err != nil && !im.promisesMatrix(file.path) {
		return noFormError{err}
	}
	if err == nil {
		im.courses = append(im.courses, c)
	}
	return err
}

func (im *importer) addMatrices() error {
	matrices, err := im.identify(im.courses)
	if err != nil {
		return err
	}
	im.dropOwnSummaries(matrices)
	for _, m := range matrices {
		im.reading = origin{path: m.path, shape: years[m.rows].suite}
		if err := im.addMatrix(m); err != nil {
			return err
		}
		im.noteOrigins()
	}
	return nil
}

func (im *importer) addMatrix(m matrix) error {
	at, budget := im.checkpointsOf(m)
	if im.Floor == nil && !im.maximising() {
		im.assume(m.path, "errors below 1e-8 count as 0, as does 1e-8 itself (--floor)")
	}
	for i, errors := range m.runs {
		record := matrixRecord(errors, at)
		if !m.isPart {
			record.Run = i + 1
		}
		if im.isWrittenAsSolved(record.Error) {
			record.Error = 0
		}
		if m.lengths != nil && im.Competition != "" {
			record.Evaluations = im.lengthOf(m, i, at)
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
	if !im.maximising() && slices.ContainsFunc(m.runs, risesOrIsNegative) {
		im.warn("%s has negative values, or a run whose value rises; "+
			"it may hold raw or current values, and not the best errors", m.path)
	}
	return nil
}

// lengthOf returns the evaluations that a run of CEC 2022 took. Some entrants' last rows hold other
// things, so a count stands only where it agrees with the run's errors.
func (im *importer) lengthOf(m matrix, run int, at []int) int {
	solved := slices.IndexFunc(m.runs[run], func(e float64) bool {
		return e <= catalog.CompetitionFloor
	})
	if at == nil {
		return 0
	}
	if solved < 0 {
		return at[len(at)-1]
	}
	unsolvedAt := 0
	if solved > 0 {
		unsolvedAt = at[solved-1]
	}
	// Entrants round the checkpoints in both directions.
	if length := m.lengths[run]; length >= float64(unsolvedAt) && length <= float64(at[solved]+1) {
		return int(length)
	}
	im.assume(m.path, "where the last row contradicts a run's errors, "+
		"it was solved at its first solved checkpoint")
	return at[solved]
}

// isWrittenAsSolved follows CEC 2022, whose entrants write the floor itself for a solved run.
func (im *importer) isWrittenAsSolved(value float64) bool {
	hasUsualFloor := im.Floor == nil || *im.Floor == catalog.CompetitionFloor
	return value == catalog.CompetitionFloor && hasUsualFloor && !im.maximising()
}

// checkpointsOf returns the evaluations at a matrix's rows, if they are known, and its budget.
func (im *importer) checkpointsOf(m matrix) (at []int, budget int) {
	if m.evaluations != nil {
		return m.evaluations, cmp.Or(im.Budget, slices.Max(m.evaluations))
	}
	y := years[m.rows]
	budget = cmp.Or(im.Budget, m.Budget, y.budgets[m.Dim], 10000*m.Dim)
	at = y.checkpoints(len(m.runs[0]), m.Dim, budget)
	if at != nil && m.Budget == 0 {
		im.assume(m.path,
			fmt.Sprintf("%d checkpoints of a budget of %d (--budget)", len(at), budget))
	}
	return at, budget
}

// matrixRecord makes a run of its errors. It has a trace if their checkpoints are known.
func matrixRecord(errors []float64, at []int) harness.Record {
	record := harness.Record{Run: nextRun}
	record.Error = errors[len(errors)-1]
	trace := make([]optim.Observation, 0, len(at))
	for i, evaluations := range at {
		if !math.IsNaN(errors[i]) {
			trace = append(trace, optim.Observation{Evaluations: evaluations, Value: errors[i]})
		}
	}
	if len(trace) > 0 {
		record.Series = map[string][]optim.Observation{optim.Convergence: trace}
	}
	return record
}

// risesOrIsNegative reports whether a run does, beyond the floor, what best errors never do.
func risesOrIsNegative(errors []float64) bool {
	isNegative := func(e float64) bool { return e < -catalog.CompetitionFloor }
	return rises(errors) || slices.ContainsFunc(errors, isNegative)
}

func rises(errors []float64) bool {
	for i := 1; i < len(errors); i++ {
		if errors[i] > errors[i-1] && errors[i] > catalog.CompetitionFloor {
			return true
		}
	}
	return false
}
