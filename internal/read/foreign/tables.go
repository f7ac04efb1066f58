package foreign

import (
	"slices"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/roles"
	"github.com/antipode-bench/antipode/internal/read/tabular"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// tableFormat is a table of runs or of summaries, in any form that package roles knows.
var tableFormat = &format{
	extensions: append([]string{".tex", ".md"}, tabularExtensions...),
	detect:     func(*importer, *source) (bool, error) { return true, nil },
	read:       (*importer).readTables,
}

// tabularExtensions are those of the files that may hold a table or a matrix.
var tabularExtensions = []string{".csv", ".tsv", ".txt", ".dat", ".xlsx"}

// tableState is what the tables of one import share.
type tableState struct {
	reader roles.Reader
	// first is the first number that was read, whose direction the others must have.
	first *roles.Number
}

func (im *importer) readTables(file *source) error {
	tables, err := im.tablesOf(file)
	if err != nil {
		return err
	}
	reader := &im.tables.reader
	reader.Options = im.RoleOptions
	if err := reader.Read(file.path, tables, im.addNumber); err != nil {
		return err
	}
	for _, t := range tables {
		im.assume(t.Name, t.Assumed...)
	}
	for _, warning := range reader.Warnings {
		im.warn("%s", warning)
	}
	reader.Warnings = nil
	return nil
}

func (im *importer) hasHeader(t *tabular.Table) bool {
	reader := roles.Reader{Options: im.RoleOptions}
	return reader.HasHeader(t)
}

// addNumber takes a run or a statistic of errors, and passes over marks, ranks and the like.
func (im *importer) addNumber(n roles.Number) error {
	if n.Metric != "" && !slices.Contains(vocab.OfErrors, n.Metric) {
		return nil
	}
	if err := im.noteDirection(n); err != nil {
		return err
	}
	c := recorded.Case{Problem: n.Problem, Dim: n.Dim, Setting: n.Setting}
	place := n.Grid.Place(n.Row, -1)
	value := n.Value - n.Optimum
	if n.Metric != "" {
		return im.addSummary(n.Algorithm, c, n.Metric, value, place)
	}
	record := harness.Record{Run: n.Run}
	record.Error = value
	if isOwnRuns(n.Header) && n.Header.At(n.Column) == "error" {
		completeOwnRun(&record, n)
	}
	return im.addRun(n.Algorithm, c, record, 0, place)
}

// noteDirection follows a name such as accuracy, unless the user has said which values are better.
func (im *importer) noteDirection(n roles.Number) error {
	if im.Options.Better != "" {
		return nil
	}
	if im.tables.first == nil {
		first := n
		im.tables.first = &first
		if n.Higher {
			im.Results.Better = vocab.Higher
			im.assume(n.Grid.Name, "higher values are better, by the name of the measure (--better)")
		}
	}
	if first := im.tables.first; first.Higher != n.Higher {
		return n.Grid.Errorf(n.Row, -1, "higher values seem better either here or at %s, but not "+
			"at both; compare one measure at a time, with --only COLUMN=VALUE or --sheet",
			first.Grid.Place(first.Row, -1))
	}
	return nil
}
