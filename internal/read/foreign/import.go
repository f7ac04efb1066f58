// Package foreign reads results that were made elsewhere, and writes ours in the formats of others:
// tables, CEC competition matrices and IOHprofiler folders. docs/formats.md describes them.
//
// Each format is one entry of the list in formats.go. Its reader hands what it finds to an
// importer, through addRun and addSummary.
package foreign

import (
	"path/filepath"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/roles"
	"github.com/antipode-bench/antipode/internal/read/tabular"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// The values that Options take.
var (
	Layouts    = []string{"long", "wide", "cec"}
	RowKinds   = []string{"runs", "problems", "checkpoints"}
	NameOrders = []string{"function-dim", "dim-function"}
	Roles      = append(slices.Clone(keyRoles), vocab.ErrorRole)
)

// RoleOptions has a name of its own, so that both kinds of options can be embedded.
type RoleOptions = roles.Options

// Options override what would be assumed.
type Options struct {
	tabular.Options
	RoleOptions
	// Better, if set, overrides the direction that the files suggest.
	Better    vocab.Direction
	NameOrder string
	// Floor is the error below which one counts as 0. If nil, that is 1e-8 for CEC matrices and 0
	// for the rest.
	Floor *float64
	// Budget is that of CEC matrices, whose rows are shares of it; 0 means 10000·D.
	Budget int
}

// Imported are results, with what was assumed and what looked wrong in reading them.
type Imported struct {
	recorded.Results
	Assumed, Warnings []string
}

// Import reads files, and the folders' files at any depth.
func Import(paths []string, o Options) (Imported, error) {
	im := newImporter(o)
	if err := im.readAll(paths); err != nil {
		return Imported{}, err
	}
	if len(im.Cells) == 0 {
		return Imported{}, usage.Errorf("no results were found in %s", words.List(paths))
	}
	im.setFloors()
	im.sortCells()
	im.markFixedDims()
	im.wordAssumptions()
	return im.Imported, nil
}

// readAll reads each file once, however many of the paths lead to it.
func (im *importer) readAll(paths []string) error {
	seen := map[string]bool{}
	for _, path := range paths {
		files, err := im.list(path)
		if err != nil {
			return err
		}
		for _, file := range files {
			absolute, _ := filepath.Abs(file) // it was just found, so it has a path
			if seen[absolute] {
				continue
			}
			seen[absolute] = true
			if err := im.read(file); err != nil {
				return err
			}
		}
	}
	for _, f := range formats {
		if waiting := im.waiting[f]; waiting != nil {
			if err := f.readTogether(im, waiting); err != nil {
				return err
			}
		}
	}
	return nil
}

// read takes in one file, or sets it aside if its format reads all its files together.
func (im *importer) read(path string) error {
	file, err := im.open(path)
	if err != nil {
		return err
	}
	f, err := im.formatOf(file)
	if err != nil {
		return err
	}
	if f.readTogether != nil {
		im.waiting[f] = append(im.waiting[f], path)
		return nil
	}
	return f.read(im, file)
}
