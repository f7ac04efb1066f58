// Package roles says what each column, row, sheet, file name and folder of a table is, and turns a
// grid of text into numbers with their meaning. `compare`, `audit` and papers all read through it.
package roles

import (
	"errors"

	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// ErrNoTable is wrapped by the error for a grid that has no form of results at all.
var ErrNoTable = errors.New("no table of results")

// Options override what the evidence in a table would say.
type Options struct {
	Layout  string
	Rows    string                // what a row of a wide table or a matrix is
	Columns map[vocab.Role]string // a role's column, by name
	// Cells is the metric of a number that nothing else names. By default that is the mean.
	Cells vocab.Metric
}
