package workspace

import (
	"path/filepath"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/compose/studyreport"
	"github.com/antipode-bench/antipode/internal/read/foreign"
)

// Compare reports on results that were made elsewhere. It opens no store.
func (w Workspace) Compare(paths []string, options foreign.Options, control string) error {
	if err := w.spareInputs(paths); err != nil {
		return err
	}
	imported, err := foreign.Import(paths, options)
	if err != nil {
		return err
	}
	report, err := studyreport.OfImport(
		imported.Results, control, imported.Assumed, imported.Warnings)
	if err != nil {
		return err
	}
	w.warn(report.Warnings)
	return w.publish(w.Dir, report)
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
			return usage.Errorf("the outputs in %s would replace what is read from %s; "+
				"give another --out", w.Dir, path)
		}
	}
	return nil
}
