package foreign

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/limits"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/roles"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// An importer gathers the cells of all files.
type importer struct {
	Options
	recorded.Results
	Assumed, Warnings []string

	cells       map[cellKey]int     // each cell's index in Cells
	runs        map[runKey]string   // where each run was read
	assumptions map[string][]string // the files of each
	order       []string            // of the assumptions, as first made
	tables      roles.Reader

	archives    archives
	listed      map[string]bool   // the files on disk, by their absolute paths
	found       map[string]bool   // the files that the user did not name
	hasMatrices bool              // whether some file of a folder is named as one
	strays      []error           // why files were passed over
	courses     []course          // the matrices, until all names are known
	folderNames map[string]string // the folder of each algorithm that is named after one
	reading     origin            // of the file that is being read
	origins     []origin          // of each cell of the files before it
}

// An origin is the file that a cell was first met in.
type origin struct {
	path  string
	suite string // that it names
	shape string // the suite that its number of rows suggests
}

// noteOrigins ends the reading of a file, whose direction holds for its own cells alone.
func (im *importer) noteOrigins() {
	for i := len(im.origins); i < len(im.Cells); i++ {
		im.Cells[i].Better = cmp.Or(im.Options.Better, im.Cells[i].Better, im.Results.Better)
		im.origins = append(im.origins, im.reading)
	}
	im.Results.Better = ""
}

type cellKey struct {
	recorded.Case
	algorithm string
}

type runKey struct{ cell, run int }

// nextRun stands for the number of a run that has none, and takes the next of its cell.
const nextRun = -1

func newImporter(o Options) *importer {
	return &importer{
		Options:     o,
		cells:       map[cellKey]int{},
		runs:        map[runKey]string{},
		assumptions: map[string][]string{},
		tables:      roles.Reader{Options: o.RoleOptions},
		archives:    archives{entries: map[string]entry{}},
		listed:      map[string]bool{},
		found:       map[string]bool{},
		folderNames: map[string]string{},
	}
}

func (im *importer) assume(file string, assumptions ...string) {
	for _, assumption := range assumptions {
		if im.assumptions[assumption] == nil {
			im.order = append(im.order, assumption)
		}
		im.assumptions[assumption] = append(im.assumptions[assumption], file)
	}
}

func (im *importer) warn(format string, args ...any) {
	im.Warnings = append(im.Warnings, fmt.Sprintf(format, args...))
}

// cell returns a cell with its index, and makes it if it is new.
func (im *importer) cell(algorithm string, c recorded.Case) (*recorded.Cell, int) {
	c.Dim = cmp.Or(c.Dim, im.Dim)
	key := cellKey{Case: c, algorithm: algorithm}
	i, known := im.cells[key]
	if !known {
		i = len(im.Cells)
		im.cells[key] = i
		cell := recorded.Cell{Case: c, Algorithm: algorithm, Function: c.Problem}
		im.Cells = append(im.Cells, cell)
	}
	return &im.Cells[i], i
}

// checkSize stops the reading as soon as it has met too much.
func (im *importer) checkSize(place string) error {
	err := cmp.Or(
		limits.Check(len(im.Cells), limits.Cells, "cells"),
		limits.Check(len(im.runs)+1, limits.PlannedRuns, "runs"),
	)
	if err != nil {
		return fmt.Errorf("%s: %w", place, err)
	}
	return nil
}

// addRun adds a run whose error may be NaN for a missing one. Its number may be nextRun.
func (im *importer) addRun(
	algorithm string, c recorded.Case, record harness.Record, floor float64, place string,
) error {
	cell, i := im.cell(algorithm, c)
	if err := im.checkSize(place); err != nil {
		return err
	}
	if cell.Summary != nil {
		return usage.Errorf("%s: %s on %s has both runs and a summary", place, algorithm, c.Problem)
	}
	cell.Runs++
	if record.Run < 0 {
		record.Run = cell.Runs
	}
	key := runKey{cell: i, run: record.Run}
	if earlier, twice := im.runs[key]; twice {
		return usage.Errorf("%s: run %d of %s on %s is also at %s; "+
			"is a column such as the dimension not recognised (--column)?",
			place, record.Run, algorithm, c.Problem, earlier)
	}
	im.runs[key] = place
	if im.Floor != nil {
		floor = *im.Floor
	}
	if floor > 0 && record.Error < floor && !im.maximising() {
		record.Error = 0
	}
	if !math.IsNaN(record.Error) {
		cell.Records = append(cell.Records, record)
	}
	return nil
}

func (im *importer) addSummary(
	algorithm string, c recorded.Case, statistic vocab.Metric, value float64, place string,
) error {
	cell, _ := im.cell(algorithm, c)
	if err := im.checkSize(place); err != nil {
		return err
	}
	if _, twice := cell.Summary[statistic]; twice || cell.Runs > 0 {
		return usage.Errorf("%s: %s on %s has been read already", place, algorithm, c.Problem)
	}
	if cell.Summary == nil {
		cell.Summary = map[vocab.Metric]float64{}
	}
	hasFloor := im.Floor != nil && *im.Floor > 0 && !im.maximising()
	if hasFloor && value < *im.Floor && statistic != vocab.SD {
		value = 0
	}
	cell.Summary[statistic] = value
	return nil
}

// sortCells puts the cells of a case together, with the algorithms in the order in which they were
// first met, and each cell's runs in the order of their numbers.
func (im *importer) sortCells() {
	position := map[string]int{}
	for i, name := range lists.Distinct(im.Cells, recorded.AlgorithmOf) {
		position[name] = i
	}
	cases := lists.GroupBy(im.Cells, recorded.CaseOf)
	for _, rivals := range cases {
		slices.SortFunc(rivals, func(a, b recorded.Cell) int {
			return position[a.Algorithm] - position[b.Algorithm]
		})
	}
	im.Cells = slices.Concat(cases...)
	for _, c := range im.Cells {
		slices.SortFunc(c.Records, func(a, b harness.Record) int {
			return cmp.Compare(a.Run, b.Run)
		})
	}
}

// markFixedDims takes problems that each come in one dimension, and not all in the same, for a
// suite of mixed dimensions.
func (im *importer) markFixedDims() {
	hasSeveralDims := func(cells []recorded.Cell) bool {
		return len(lists.Distinct(cells, func(c recorded.Cell) int { return c.Dim })) > 1
	}
	problems := lists.GroupBy(im.Cells, func(c recorded.Cell) string { return c.Problem })
	mixed := hasSeveralDims(im.Cells) && !slices.ContainsFunc(problems, hasSeveralDims)
	for i := range im.Cells {
		im.Cells[i].FixedDim = mixed
	}
}

// wordAssumptions says each assumption once, with the first file that it concerns.
func (im *importer) wordAssumptions() {
	for _, assumption := range im.order {
		files := im.assumptions[assumption]
		where := files[0]
		if len(files) > 1 {
			where += " and " + words.Count(len(files)-1, "other")
		}
		im.Assumed = append(im.Assumed, where+": "+assumption)
	}
}
