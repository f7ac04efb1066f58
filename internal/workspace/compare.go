package workspace

import (
	"path/filepath"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/compose/studyreport"
	"github.com/antipode-bench/antipode/internal/read/foreign"
	"github.com/antipode-bench/antipode/reports"
)

// Compare reports on results that were made elsewhere. It opens no store.
func (w Workspace) Compare(
	paths []string, reading foreign.Options, options studyreport.Options,
) error {
	if err := w.spareInputs(paths); err != nil {
		return err
	}
	reading.Competition = options.Competition
	imported, err := foreign.Import(paths, reading)
	if err != nil {
		return err
	}
	report, err := studyreport.OfImport(
		imported.Results, options, imported.Assumed, imported.Warnings)
	if err != nil {
		return err
	}
	if err := w.spareFromDatasets(paths, report.Datasets()); err != nil {
		return err
	}
	w.warn(report.Warnings)
	return w.publishComparison(report)
}

// readableOutputs are the files that Compare writes, and could be asked to read.
var readableOutputs = []string{"runs.csv", "summary.csv", "tests.csv", "ranks.csv", "report.xlsx"}

// spareInputs refuses an output folder in which a file that is read could be replaced.
func (w Workspace) spareInputs(paths []string) error {
	for _, path := range paths {
		folder := path
		if slices.Contains(readableOutputs, filepath.Base(path)) {
			folder = filepath.Dir(path)
		}
		if sameFile(folder, w.Dir) {
			return w.wouldReplace(path)
		}
	}
	return nil
}

// spareFromDatasets is spareInputs for the CSV files that only some results give.
func (w Workspace) spareFromDatasets(paths []string, datasets []reports.Dataset) error {
	for _, dataset := range datasets {
		for _, path := range paths {
			if sameFile(path, filepath.Join(w.Dir, dataset.Name+".csv")) {
				return w.wouldReplace(path)
			}
		}
	}
	return nil
}

func (w Workspace) wouldReplace(path string) error {
	return usage.Errorf("the outputs in %s would replace what is read from %s; "+
		"give another --out", w.Dir, path)
}
