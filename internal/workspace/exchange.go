package workspace

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"github.com/antipode-bench/antipode/harness/store"
	"github.com/antipode-bench/antipode/internal/analysis"
	"github.com/antipode-bench/antipode/internal/comparison"
	"github.com/antipode-bench/antipode/internal/exchange"
	"github.com/antipode-bench/antipode/internal/output"
	"github.com/antipode-bench/antipode/internal/usage"
	"github.com/antipode-bench/antipode/internal/version"
	"github.com/antipode-bench/antipode/internal/words"
	"github.com/antipode-bench/antipode/reports"
)

// Compare reports on results that were made elsewhere. It opens no store.
func (w Workspace) Compare(paths []string, options exchange.Options, control string) error {
	if err := w.spareInputs(paths); err != nil {
		return err
	}
	imported, err := exchange.Import(paths, options)
	if err != nil {
		return err
	}
	c, err := comparison.New(imported.Results, control)
	if err != nil {
		return err
	}
	notices := append(c.Gaps(), imported.Warnings...)
	w.warn(notices)
	_, runs, _ := c.Totals()
	card := fmt.Sprintf("%s of %s\n", words.Count(runs, "run"), c.Subject())
	if runs == 0 {
		card = fmt.Sprintf("Summaries of %s\n", c.Subject())
	}
	for _, assumption := range imported.Assumed {
		card += words.Labelled("Assumed", assumption)
	}
	return w.publish(w.Dir, c.Datasets(), func() *reports.Document {
		return &reports.Document{
			Title: "A comparison of " + words.Count(len(c.Algorithms), "algorithm"), Subtitle: c.Subject(), Footer: "Antipode " + version.String(),
			Notices: notices, Sections: append(c.Sections(), assumptions(imported.Assumed)...), Datasets: []reports.Dataset{c.RunsDataset()},
		}
	}, card+c.Scorecard())
}

// spareInputs refuses an output folder in which a file that is read could be replaced.
func (w Workspace) spareInputs(paths []string) error {
	out, err := os.Stat(w.Dir)
	if errors.Is(err, os.ErrNotExist) {
		return nil
	}
	for _, path := range paths {
		folder := path
		if ours := []string{"runs.csv", "summary.csv", "tests.csv", "ranks.csv", "report.xlsx"}; slices.Contains(ours, filepath.Base(path)) {
			folder = filepath.Dir(path)
		}
		if in, err := os.Stat(folder); err == nil && os.SameFile(in, out) {
			return usage.Errorf("the outputs in %s would replace what is read from %s; give another --out", w.Dir, path)
		}
	}
	return nil
}

func assumptions(assumed []string) []reports.Section {
	if len(assumed) == 0 {
		return nil
	}
	list := reports.List(analysis.Each(assumed, func(text string) reports.Paragraph { return reports.Paragraph{Text: text, Small: true} }))
	return []reports.Section{{Title: "What was assumed", Blocks: []reports.Block{list}}}
}

// Export writes the runs of the latest study in the formats of others.
func (w Workspace) Export(to string, exporters []exchange.Exporter) error {
	return w.withExistingStore(func(s *store.Store, _ string) error {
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
		cells := analysis.Where(results.Cells, exchange.Exportable)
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
