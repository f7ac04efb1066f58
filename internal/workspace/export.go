package workspace

import (
	"fmt"
	"os"
	"path/filepath"

	"github.com/antipode-bench/antipode/internal/exchange"
	"github.com/antipode-bench/antipode/internal/lists"
	"github.com/antipode-bench/antipode/internal/output"
	"github.com/antipode-bench/antipode/internal/runsdb"
	"github.com/antipode-bench/antipode/internal/usage"
	"github.com/antipode-bench/antipode/internal/words"
)

// Export writes the runs of the latest study in the formats of others.
func (w Workspace) Export(to string, exporters []exchange.Exporter) error {
	return w.withExistingStore(func(s *runsdb.Store, _ string) error {
		latest, err := latestPlans(s)
		if err != nil {
			return err
		}
		plan, isStored := latest[studyName]
		if !isStored {
			return usage.Errorf("%s holds no study of `antipode run`; a paper's runs keep no trace, which both formats need", w.Dir)
		}
		results, err := plan.results(s)
		if err != nil {
			return err
		}
		cells := lists.Where(results.Cells, exchange.Exportable)
		if w.warn(results.Notices()); len(cells) < len(results.Cells) {
			w.warn([]string{words.Count(len(results.Cells)-len(cells), "cell") + " left out, for lack of runs or of any finite value"})
		}
		for _, exporter := range exporters {
			if entries, _ := os.ReadDir(filepath.Join(to, exporter.Name)); len(entries) > 0 {
				return usage.Errorf("%s exists, and its files would be mixed with the new ones; remove it, or give another --out", filepath.Join(to, exporter.Name))
			}
		}
		for _, exporter := range exporters {
			if err := exporter.Export(output.Folder{Path: to}, cells); err != nil {
				return err
			}
			fmt.Fprintf(w.Results, "%s in %s\n", words.Count(len(cells), "cell"), filepath.Join(to, exporter.Name))
		}
		return nil
	})
}
