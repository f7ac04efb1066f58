package foreign

// What the loggers of COCO and IOHprofiler have in common.

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/tabular"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/optim"
)

// defaultNames are what the loggers call an algorithm that was given no name.
var defaultNames = []string{"", "algorithm_name", "ALG"}

// loggedAlgorithm keeps experiments that nobody named from being pooled.
func (im *importer) loggedAlgorithm(path, name string) string {
	if !slices.Contains(defaultNames, name) {
		return name
	}
	if im.Algorithm != "" {
		return im.Algorithm
	}
	im.assume(path, "the logger's default name, so the folder names the algorithm (--algorithm)")
	folders := foldersOf(path)
	// Several experiments may each have a folder of the logger's own naming, under their own.
	for depth := range folders {
		name = strings.Join(folders[len(folders)-1-depth:], "/")
		whole := strings.Join(folders, "/")
		if owner, taken := im.folderNames[name]; !taken || owner == whole {
			im.folderNames[name] = whole
			break
		}
	}
	return name
}

// noteLog takes in what a meta file says of its suite and direction.
func (im *importer) noteLog(path, suite string, maximised bool) {
	im.reading.suite = suite
	if maximised && im.Options.Better == "" {
		im.Results.Better = vocab.Higher
		im.assume(path, "a maximisation, so higher values are better (--better)")
	}
}

func (im *importer) addLoggedRun(
	algorithm string, c recorded.Case, record harness.Record, floor float64, path string,
) error {
	if err := im.addRun(algorithm, c, record, floor, path); err != nil {
		return err
	}
	cell, _ := im.cell(algorithm, c)
	cell.Budget = max(cell.Budget, record.Evaluations)
	return nil
}

func (im *importer) textOf(file *source) (string, error) {
	text, _, err := tabular.Decode(file.path, file.content, im.Encoding)
	if err != nil {
		return "", err
	}
	return text, tabular.CheckLines(file.path, text)
}

// A headerReader says whether a line opens a run, and then where its evaluations and values are.
type headerReader func(line string, row tabular.Row) (count, value int, isHeader bool)

// readTraces returns the improvements of each run in the file of data that a meta file names. The
// last row of a block need not be its best, so it takes the best so far.
func (im *importer) readTraces(
	metaPath, named string, runs int, columnsOf headerReader,
) (traces [][]optim.Observation, err error) {
	file, err := im.openBeside(metaPath, named)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", metaPath, err)
	}
	text, err := im.textOf(file)
	if err != nil {
		return nil, err
	}
	var countColumn, valueColumn int
	number := 0 // of the line
	for line := range strings.Lines(text) {
		number++
		line = strings.TrimSpace(line)
		if line == "" || len(traces) > runs {
			continue
		}
		row := tabular.Row{Fields: strings.Fields(line)}
		if count, value, isHeader := columnsOf(line, row); isHeader {
			countColumn = count
			valueColumn = value
			traces = append(traces, nil)
			continue
		}
		evaluations, countErr := strconv.Atoi(row.At(countColumn))
		value, valueErr := loggedValue(row.At(valueColumn))
		if traces == nil || countErr != nil || valueErr != nil {
			return nil, usage.Errorf("%s, line %d: %.60q is not a row of numbers "+
				"under a header with evaluations and values", file.path, number, line)
		}
		trace := &traces[len(traces)-1]
		if im.improves(*trace, value) {
			*trace = append(*trace, optim.Observation{Evaluations: evaluations, Value: value})
		}
	}
	if len(traces) < runs {
		return nil, usage.Errorf("%s has %d runs, and %s lists %d",
			file.path, len(traces), metaPath, runs)
	}
	if len(traces) > runs {
		im.warn("%s has more runs than %s lists, as after a crash; those are dropped",
			file.path, metaPath)
	}
	return traces, nil
}

// loggedValue gives NaN for None, which stands for a value that is not finite and improves nothing.
func loggedValue(field string) (float64, error) {
	if field == "None" {
		return math.NaN(), nil
	}
	return strconv.ParseFloat(field, 64)
}

func (im *importer) improves(trace []optim.Observation, value float64) bool {
	switch {
	case len(trace) == 0:
		return !math.IsNaN(value) && math.Abs(value) != nothingFiniteYet
	case im.maximising():
		return value > trace[len(trace)-1].Value
	}
	return value < trace[len(trace)-1].Value
}
