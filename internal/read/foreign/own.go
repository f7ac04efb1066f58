package foreign

import (
	"math"
	"path/filepath"
	"slices"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/tabular"
)

// withoutOwnRepeats keeps only runs.csv of a folder that Antipode wrote, which has the same runs in
// several files.
func (im *importer) withoutOwnRepeats(dir string, files []string) []string {
	runs := filepath.Join(dir, "runs.csv")
	summary := filepath.Join(dir, "summary.csv")
	if !slices.Contains(files, runs) || !slices.Contains(files, summary) {
		return files
	}
	im.assume(dir, "an output folder of Antipode, so only runs.csv is read")
	return []string{runs}
}

// isOwnRuns reports whether a header is that of the runs.csv which Antipode writes.
func isOwnRuns(header tabular.Row) bool {
	n := len(recorded.RunColumns)
	return len(header.Fields) >= n && slices.Equal(header.Fields[:n], recorded.RunColumns)
}

// isOwnColumn reports whether a column is one that Antipode wrote, so that nobody need hear of it.
func isOwnColumn(header tabular.Row, head string) bool {
	isOurs := slices.Contains(recorded.RunColumns, head) || head == recorded.BetterColumn
	return isOwnRuns(header) && isOurs
}

// completeOwnRun adds what only our own runs.csv says: a missing run has no row there, so an empty
// error is an infinite one; and runs that reached the target tie.
func completeOwnRun(record *harness.Record, row tabular.Row) {
	field := func(name string) string { return row.At(slices.Index(recorded.RunColumns, name)) }
	if field("error") == "" {
		record.Error = math.Inf(1)
	}
	record.Success = field("success") == "1"
}

// setFloors gives a problem that is named as ours the floor that a study would give it.
func (im *importer) setFloors() {
	if im.Floor != nil {
		return
	}
	for i := range im.Cells {
		im.Cells[i].Floor = catalog.SuiteOf(im.Cells[i].Problem).Floor
	}
}
