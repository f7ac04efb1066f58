// Package foreign reads results that were made elsewhere, and writes ours in the formats of others:
// tables, CEC competition matrices, and the folders of IOHprofiler and COCO. docs/formats.md
// describes them.
//
// Each format is one entry of the list in formats.go. Its reader hands what it finds to an
// importer, through addRun and addSummary.
package foreign

import (
	"cmp"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/roles"
	"github.com/antipode-bench/antipode/internal/read/tabular"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// NameOrders are the values that Options.NameOrder takes.
var NameOrders = []string{"function-dim", "dim-function"}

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
	// Budget is that of CEC matrices, whose rows are shares of it; 0 means the year's own.
	Budget int
	// Algorithm, Function and Names say what the names of matrices do not.
	Algorithm string
	Function  int
	Names     *NamePattern
	// Dim is the dimension of whatever names none.
	Dim int
	// Suite is that of the problems which have only a number, such as f11.
	Suite string
	// Numbering, one of Numberings, is that of CEC-2017's functions.
	Numbering string
	// Competition, if set, is the one that the results are for, and so their Suite.
	Competition string
}

// Imported are results, with what was assumed and what looked wrong in reading them.
type Imported struct {
	recorded.Results
	Assumed, Warnings []string
}

// Import reads files, and the files of folders and archives at any depth.
func Import(paths []string, o Options) (Imported, error) {
	if o.Competition != "" && cmp.Or(o.Suite, o.Competition) != o.Competition {
		return Imported{}, usage.Errorf("--suite %s is not that of --competition %s",
			o.Suite, o.Competition)
	}
	o.Suite = cmp.Or(o.Suite, o.Competition)
	im := newImporter(o)
	if err := im.readAll(paths); err != nil {
		return Imported{}, err
	}
	if err := im.joinSuites(); err != nil {
		return Imported{}, err
	}
	im.Cells = slices.DeleteFunc(im.Cells, isDropped)
	if len(im.Cells) == 0 {
		return Imported{}, usage.Errorf("%w", im.nothingFound(paths))
	}
	if err := im.settleDirection(); err != nil {
		return Imported{}, err
	}
	im.warnOfStrays()
	im.setFloors()
	im.Results = im.Directed()
	im.sortCells()
	im.markFixedDims()
	im.wordAssumptions()
	return Imported{Results: im.Results, Assumed: im.Assumed, Warnings: im.Warnings}, nil
}

// readAll reads each file once, however many of the paths lead to it.
func (im *importer) readAll(paths []string) error {
	var files []string
	named := map[string]bool{}
	for _, path := range paths {
		inside, isFolder, err := im.list(path)
		if err != nil {
			return err
		}
		named[absolute(path)] = !isFolder
		for _, file := range inside {
			if whole := absolute(file); !im.listed[whole] {
				im.listed[whole] = true
				files = append(files, file)
			}
		}
	}
	im.tables.Expect(files)
	for _, file := range files {
		if err := im.read(file, !named[absolute(file)]); err != nil {
			return err
		}
	}
	for _, f := range formats {
		if f.finish == nil {
			continue
		}
		if err := f.finish(im); err != nil {
			return err
		}
	}
	return nil
}

// read takes in one file, which the user named or which was only found in a folder.
func (im *importer) read(path string, found bool) error {
	im.found[path] = found
	file, err := im.open(path)
	if err != nil {
		return err
	}
	if isArchive(file) {
		return im.readArchive(file)
	}
	im.reading = origin{path: path}
	f, err := im.formatOf(file)
	if err != nil {
		return im.passOver(path, err)
	}
	if f == tableFormat {
		err = im.readUnlessStray(file)
	} else {
		err = f.read(im, file)
	}
	im.noteOrigins()
	return im.passOver(path, err)
}
