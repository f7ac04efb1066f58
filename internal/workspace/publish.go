package workspace

import (
	"fmt"
	"path/filepath"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/workspace/output"
	"github.com/antipode-bench/antipode/reports"
)

// A publication is what a command has to show.
type publication interface {
	Datasets() []reports.Dataset
	Document() *reports.Document
	Scorecard() string
}

// publish writes a command's CSV files and report into a folder, and prints its scorecard.
func (w Workspace) publish(dir string, p publication) error {
	datasets := p.Datasets()
	scorecard := p.Scorecard()
	folder := output.Folder{Path: dir}
	first := datasets[0].Name + ".csv" // the file to point the reader to
	names := lists.Each(datasets, func(d reports.Dataset) string { return d.Name + ".csv" })
	var doc *reports.Document
	if len(w.Formats) > 0 {
		doc = p.Document()
		first = w.Formats[0].File
		names = append(names, output.ReportFiles(doc, w.Formats)...)
	}
	if err := folder.Claim(w.Force, names...); err != nil {
		return err
	}
	if err := folder.WriteDatasets(datasets...); err != nil {
		return err
	}
	if doc != nil {
		if err := folder.WriteReport(doc, w.Formats); err != nil {
			return err
		}
	}
	if w.Shard.Count > 0 {
		scorecard = fmt.Sprintf("Shard %d of %d is done. "+
			"`antipode merge` gathers the shards, and writes the reports.\n",
			w.Shard.Index, w.Shard.Count)
	}
	_, err := fmt.Fprintf(w.Results, "%s  Read     %s\n\n",
		words.Visible(scorecard), filepath.Join(dir, first))
	return err
}

func (w Workspace) warn(warnings []string) {
	for _, warning := range warnings {
		fmt.Fprintln(w.Log, "warning:", words.Visible(warning))
	}
}

func (w Workspace) warnf(format string, args ...any) {
	w.warn([]string{fmt.Sprintf(format, args...)})
}
