// Package roles says what each column, row, sheet, file name and folder of a table is, and turns a
// grid of text into numbers with their meaning. `compare`, `audit` and papers all read through it.
//
// A grid goes through these steps, a file each:
//
//	header.go   cuts it into blocks, each a header with the rows below it
//	columns.go  finds the columns that say whose number a row holds
//	rows.go     sets summaries and headings aside, and fills in blank labels
//	layout.go   decides what the other columns hold; long.go and wide.go have the two forms
//	splits.go   keeps apart the rows that must not be pooled
//	traces.go   reduces a run's checkpoints to the last
//	names.go    takes what is still unnamed from the sheet, the file and the folder
//	numbers.go  hands over each number, with cells.go, optima.go and summaries.go
package roles

import (
	"errors"

	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// ErrNoTable is wrapped by the error for a grid that has no form of results at all.
var ErrNoTable = errors.New("no table of results")

// What the rows, columns, sheets, files or folders may be, as the flags take it.
const (
	Algorithms  = "algorithms"
	Problems    = "problems"
	Runs        = "runs"
	Checkpoints = "checkpoints"
	Dims        = "dims"
	Settings    = "settings"
	Statistics  = "statistics"
	Parts       = "parts" // of one table, so that their names mean nothing
)

// The values that Options take.
var (
	Layouts     = []string{"long", "wide", "cec"}
	RowKinds    = []string{Runs, Problems, Checkpoints, Algorithms}
	ColumnKinds = []string{Algorithms, Problems, Runs, Checkpoints}
	NameKinds   = []string{Algorithms, Problems, Dims, Settings, Statistics, Parts}
	// Settable are the roles that Options.Columns may give.
	Settable = []vocab.Role{
		vocab.AlgorithmRole, vocab.ProblemRole, vocab.DimRole, vocab.SettingRole, vocab.RunRole,
		vocab.ErrorRole, vocab.MeanRole, vocab.MetricRole, vocab.OptimumRole, vocab.CheckpointRole,
	}
)

// Options override what the evidence in a table would say.
type Options struct {
	Layout  string
	Rows    string                // what a row of a wide table or a matrix is
	Columns map[vocab.Role]string // a role's column, by name or number
	// Cells is the metric of a number that nothing else names. By default that is the mean.
	Cells vocab.Metric

	ColumnsAre                      string // one of ColumnKinds
	SheetsAre, FilesAre, FoldersAre string // of NameKinds

	Ignore []string          // columns to leave out, by name or number
	Only   map[string]string // by a column's name, the value of the rows to keep
}
