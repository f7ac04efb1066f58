// Package foreign reads results that were made elsewhere, and writes ours in the formats of others: tables, CEC
// competition matrices and IOHprofiler folders. docs/formats.md describes them.
package foreign

import (
	"cmp"
	"fmt"
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/limits"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/tabular"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// The values that Options take.
var (
	Layouts    = []string{"long", "wide", "cec"}
	RowKinds   = []string{"runs", "problems", "checkpoints"}
	NameOrders = []string{"function-dim", "dim-function"}
	Roles      = []string{"algorithm", "problem", "dim", "setting", "run", "error"}
)

// Options override what would be assumed.
type Options struct {
	tabular.Options
	Layout    string
	Rows      string // what a row of a wide table or a matrix is
	NameOrder string
	Columns   map[string]string // a role's column, by name
	// Floor is the error below which one counts as 0. If nil, that is 1e-8 for CEC matrices and 0 for the rest.
	Floor *float64
	// Budget is that of CEC matrices, whose rows are shares of it; 0 means 10000·D.
	Budget int
}

// Imported are results, with what was assumed and what looked wrong in reading them.
type Imported struct {
	recorded.Results
	Assumed, Warnings []string
}

// An importer gathers the cells of all files.
type importer struct {
	Options
	Imported
	cells       map[cellKey]int
	runs        map[runKey]string // where each run was read
	assumptions map[string][]string
	order       []string
	spellings   map[[2]string]string
}

type cellKey struct {
	recorded.Case
	algorithm string
}

type runKey struct{ cell, run int }

// Import reads files, and the folders' files at any depth.
func Import(paths []string, o Options) (Imported, error) {
	im := &importer{
		Options: o, cells: map[cellKey]int{}, runs: map[runKey]string{}, assumptions: map[string][]string{},
		spellings: map[[2]string]string{},
	}
	var matrices []string
	seen := map[string]bool{}
	for _, path := range paths {
		files, err := im.list(path)
		if err != nil {
			return Imported{}, err
		}
		for _, file := range files {
			absolute, _ := filepath.Abs(file) // it was just found, so it has a path
			if seen[absolute] {
				continue
			}
			seen[absolute] = true
			isMatrix, err := im.read(file)
			if err != nil {
				return Imported{}, err
			}
			if isMatrix {
				matrices = append(matrices, file)
			}
		}
	}
	if err := im.readMatrices(matrices); err != nil {
		return Imported{}, err
	}
	if len(im.Cells) == 0 {
		return Imported{}, usage.Errorf("no results were found in %s", words.List(paths))
	}
	im.setFloors()
	im.finish()
	return im.Imported, nil
}

// list leaves out what IOHprofiler's meta files lead to, and says which other files of a folder it passes over.
func (im *importer) list(path string) (files []string, err error) {
	if info, err := os.Stat(path); err != nil {
		return nil, usage.Errorf("%w", err)
	} else if !info.IsDir() {
		return []string{path}, nil
	}
	err = filepath.WalkDir(path+string(filepath.Separator), func(file string, entry fs.DirEntry, err error) error {
		if err != nil {
			return usage.Errorf("%w", err)
		}
		name := entry.Name()
		switch extension := strings.ToLower(filepath.Ext(name)); {
		case entry.IsDir(), strings.HasPrefix(name, "."), strings.HasPrefix(name, "~$"), name == manifestName:
		case extension == ".dat" && (strings.HasPrefix(name, "IOHprofiler_") || strings.HasPrefix(name, "bbobexp")):
		case slices.Contains([]string{".csv", ".tsv", ".txt", ".dat", ".xlsx", ".json", ".info"}, extension):
			files = append(files, filepath.Clean(file))
		default:
			im.assume(file, "not a file of results, by its extension")
		}
		return nil
	})
	// A folder that Antipode wrote has the same runs in several files.
	if own := filepath.Join(path, "runs.csv"); slices.Contains(files, own) && slices.Contains(files, filepath.Join(path, "summary.csv")) {
		im.assume(path, "an output folder of Antipode, so only runs.csv is read")
		return []string{own}, err
	}
	return files, err
}

// read takes in one file, unless it is a CEC matrix; those are read together, since their names explain each other.
func (im *importer) read(path string) (isMatrix bool, err error) {
	content, err := tabular.ReadFile(path, limits.File)
	if err != nil {
		return false, err
	}
	switch strings.ToLower(filepath.Ext(path)) {
	case ".json":
		return false, im.readIOH(path, content)
	case ".info":
		return false, usage.Errorf("%s is in COCO's format, or IOHprofiler's from before 0.3.3; neither is read. IOHanalyzer can convert it to CSV", path)
	}
	tables, err := tabular.Parse(path, content, im.Options.Options)
	if err != nil {
		return false, err
	}
	if im.Layout == "cec" || im.Layout == "" && matrixName.MatchString(stem(path)) && !im.hasHeader(tables[0]) {
		return true, nil
	}
	return false, im.readTables(path, tables)
}

func stem(path string) string { return strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)) }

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

func (im *importer) cell(algorithm string, c recorded.Case) (*recorded.Cell, int) {
	key := cellKey{c, algorithm}
	i, known := im.cells[key]
	if !known {
		i, im.cells[key] = len(im.Cells), len(im.Cells)
		im.Cells = append(im.Cells, recorded.Cell{Case: c, Algorithm: algorithm, Function: c.Problem})
	}
	return &im.Cells[i], i
}

// checkSize stops the reading as soon as it has met too much.
func (im *importer) checkSize(place string) error {
	if err := cmp.Or(limits.Check(len(im.Cells), limits.Cells, "cells"), limits.Check(len(im.runs)+1, limits.PlannedRuns, "runs")); err != nil {
		return fmt.Errorf("%s: %w", place, err)
	}
	return nil
}

// addRun adds a run whose error may be NaN for a missing one. A run number below 0 means the next.
func (im *importer) addRun(algorithm string, c recorded.Case, record harness.Record, floor float64, place string) error {
	cell, i := im.cell(algorithm, c)
	if err := im.checkSize(place); err != nil {
		return err
	}
	if cell.Summary != nil {
		return usage.Errorf("%s: %s on %s has both runs and a summary", place, algorithm, c.Problem)
	}
	if cell.Runs++; record.Run < 0 {
		record.Run = cell.Runs
	}
	if earlier, twice := im.runs[runKey{i, record.Run}]; twice {
		return usage.Errorf("%s: run %d of %s on %s is also at %s; is a column such as the dimension not recognised (--column)?", place, record.Run, algorithm, c.Problem, earlier)
	}
	im.runs[runKey{i, record.Run}] = place
	if im.Floor != nil {
		floor = *im.Floor
	}
	if floor > 0 && record.Error < floor {
		record.Error = 0
	}
	if !math.IsNaN(record.Error) {
		cell.Records = append(cell.Records, record)
	}
	return nil
}

func (im *importer) addSummary(algorithm string, c recorded.Case, statistic vocab.Metric, value float64, place string) error {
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
	if im.Floor != nil && *im.Floor > 0 && value < *im.Floor && statistic != vocab.SD {
		value = 0
	}
	cell.Summary[statistic] = value
	return nil
}

// finish puts the cells in the order of their cases, and words the assumptions.
func (im *importer) finish() {
	algorithms := map[string]int{}
	for i, name := range lists.Distinct(im.Cells, recorded.AlgorithmOf) {
		algorithms[name] = i
	}
	cases := lists.GroupBy(im.Cells, recorded.CaseOf)
	for _, rivals := range cases {
		slices.SortFunc(rivals, func(a, b recorded.Cell) int { return algorithms[a.Algorithm] - algorithms[b.Algorithm] })
	}
	im.Cells = slices.Concat(cases...)
	// Problems that each come in one dimension, and not all in the same, are a suite of mixed dimensions.
	problems := lists.GroupBy(im.Cells, func(c recorded.Cell) string { return c.Problem })
	dimOf := func(c recorded.Cell) int { return c.Dim }
	mixed := len(lists.Distinct(im.Cells, dimOf)) > 1 && !slices.ContainsFunc(problems, func(cells []recorded.Cell) bool {
		return len(lists.Distinct(cells, dimOf)) > 1
	})
	for i := range im.Cells {
		im.Cells[i].FixedDim = mixed
		slices.SortFunc(im.Cells[i].Records, func(a, b harness.Record) int { return cmp.Compare(a.Run, b.Run) })
	}
	for _, assumption := range im.order {
		files := im.assumptions[assumption]
		where := files[0]
		if len(files) > 1 {
			where += " and " + words.Count(len(files)-1, "other")
		}
		im.Assumed = append(im.Assumed, where+": "+assumption)
	}
}
