package workspace

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/compose/studyreport"
	"github.com/antipode-bench/antipode/internal/workspace/output"
	"github.com/antipode-bench/antipode/reports"
)

// A publication is what a command has to show.
type publication interface {
	Datasets() []reports.Dataset
	Document() *reports.Document
	Scorecard() string
}

// folder is where a command's files go.
func (w Workspace) folder(path string) output.Folder {
	return output.Folder{Path: path, Busy: w.Busy}
}

// publish writes a command's CSV files and report into a folder, and prints its scorecard.
// Of the occasional datasets, it removes those that an earlier command wrote and this one lacks.
func (w Workspace) publish(dir string, p publication, occasional ...string) error {
	datasets := p.Datasets()
	scorecard := p.Scorecard()
	folder := w.folder(dir)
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
	isStale := func(file string) bool {
		name, isCSV := strings.CutSuffix(file, ".csv")
		return isCSV && slices.Contains(occasional, name) && !slices.Contains(names, file)
	}
	if err := folder.Remove(isStale); err != nil {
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

// publishComparison publishes the report of a study, or of results from elsewhere.
func (w Workspace) publishComparison(p publication) error {
	return w.publish(w.Dir, p, studyreport.OccasionalDatasets...)
}

func (w Workspace) warn(warnings []string) {
	for _, warning := range warnings {
		fmt.Fprintln(w.Log, "warning:", words.Visible(warning))
	}
}

func (w Workspace) warnf(format string, args ...any) {
	w.warn([]string{fmt.Sprintf(format, args...)})
}
