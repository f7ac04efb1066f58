package foreign

import (
	"slices"
	"strconv"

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

func (im *importer) readTables(file *source) error {
	tables, err := im.tablesOf(file)
	if err != nil {
		return err
	}
	im.tables.IsReadElsewhere = func(header tabular.Row, head string) bool {
		return isOwnColumn(header, head) || im.isLength(head)
	}
	if err := im.tables.Read(file.path, tables, im.addNumber); err != nil {
		return err
	}
	for _, t := range tables {
		im.assume(t.Name, t.Assumed...)
	}
	for _, warning := range im.tables.Warnings {
		im.warn("%s", warning)
	}
	im.tables.Warnings = nil
	return nil
}

func (im *importer) hasHeader(t *tabular.Table) bool { return im.tables.HasHeader(t) }

// addNumber takes a run or a statistic of errors, and passes over marks, ranks and the like.
func (im *importer) addNumber(n roles.Number) error {
	if n.Metric != "" && !slices.Contains(vocab.OfErrors, n.Metric) {
		return nil
	}
	c := recorded.Case{Problem: n.Problem, Dim: n.Dim, Setting: n.Setting}
	if n.Higher && im.Options.Better == "" && !isOwnRuns(n.Header) {
		// The direction holds for this cell alone, since a file may have several measures.
		im.Results.Better = vocab.Higher
		defer func() { im.Results.Better = "" }()
		cell, _ := im.cell(n.Algorithm, c)
		cell.Better = vocab.Higher
		assumeOnce(n.Grid, "higher values are better where a name such as accuracy or "+
			"hypervolume says so (--better)")
	}
	place := n.Grid.Place(n.Row, -1)
	value := n.Value - n.Optimum
	if n.Metric != "" {
		return im.addSummary(n.Algorithm, c, n.Metric, value, place)
	}
	record := harness.Record{Run: n.Run}
	record.Error = value
	if isOwnRuns(n.Header) && n.Header.At(n.Column) == "error" {
		assumeOnce(n.Grid, "Antipode's own list of runs, so an empty error is infinite")
		completeOwnRun(&record, n.Row)
	}
	if column := slices.IndexFunc(n.Header.Fields, im.isLength); column >= 0 {
		record.Evaluations, _ = strconv.Atoi(n.Row.At(column)) // 0 means that they are not known
	}
	return im.addRun(n.Algorithm, c, record, 0, place)
}

// isLength reports whether a column has the evaluations that each run took, and they are needed:
// the score of CEC-2022 breaks ties by them.
func (im *importer) isLength(head string) bool {
	names := []string{"evaluations", "evals", "fes", "feterm", "nfe", "nfev"}
	return im.Competition != "" && slices.Contains(names, vocab.Plain(head))
}

func assumeOnce(t *tabular.Table, assumption string) {
	if !slices.Contains(t.Assumed, assumption) {
		t.Assumed = append(t.Assumed, assumption)
	}
}
