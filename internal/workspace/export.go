package workspace

import (
	"fmt"
	"path/filepath"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/compose/parts"
	"github.com/antipode-bench/antipode/internal/read/foreign"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/workspace/database"
	"github.com/antipode-bench/antipode/internal/workspace/output"
)

// Export writes the runs of the latest study in the formats of others.
func (w Workspace) Export(to string, exporters []foreign.Exporter) error {
	return w.withExistingStore(func(s *database.Store, _ string) error {
		latest, err := latestPlans(s)
		if err != nil {
			return err
		}
		plan, isStored := latest[studyName]
		if !isStored {
			return usage.Errorf("%s holds no study of `antipode run`; "+
				"a paper's runs keep no trace, which both formats need", w.Dir)
		}
		results, err := plan.results(s)
		if err != nil {
			return err
		}
		w.warn(parts.BelowMinimumWarnings(results))
		w.warn(parts.Notices(results))
		cells := lists.Where(results.Directed().Cells, foreign.Exportable)
		if leftOut := len(results.Cells) - len(cells); leftOut > 0 {
			w.warnf("%s left out, for lack of runs or of any finite value",
				words.Count(leftOut, "cell"))
		}
		folder := w.folder(to)
		for _, exporter := range exporters {
			cells := w.fitFor(exporter, cells)
			if err := w.export(folder, exporter.Name, exporter.Files(cells)); err != nil {
				return err
			}
			fmt.Fprintf(w.Results, "%s in %s\n",
				words.Count(len(cells), "cell"), filepath.Join(to, exporter.Name))
		}
		return nil
	})
}

// fitFor leaves a user's objectives out of CEC matrices, which hold errors and round the small and
// the negative to 0.
func (w Workspace) fitFor(exporter foreign.Exporter, cells []recorded.Cell) []recorded.Cell {
	isFit := func(c recorded.Cell) bool { return !c.Own || exporter.Name != "cec" }
	fit := lists.Where(cells, isFit)
	if len(fit) < len(cells) {
		w.warnf("%s of your own objectives left out of the CEC matrices, which hold errors",
			words.Count(len(cells)-len(fit), "cell"))
	}
	return fit
}

// export puts files in the place of an earlier export's.
func (w Workspace) export(folder output.Folder, format string, files []foreign.File) error {
	names := lists.Each(files, func(f foreign.File) string { return f.Path })
	if err := folder.Claim(w.Force, names...); err != nil {
		return err
	}
	for _, file := range files {
		if err := folder.Write(file.Path, file.Write); err != nil {
			return err
		}
	}
	return folder.Prune(format, names)
}
