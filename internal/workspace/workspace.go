// Package workspace does the work of the commands on one output folder: it runs plans into the
// folder's store, and makes the outputs from what is stored.
package workspace

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/catalog/dataset"
	"github.com/antipode-bench/antipode/internal/workspace/database"
	"github.com/antipode-bench/antipode/internal/workspace/output"
	"github.com/antipode-bench/antipode/internal/workspace/slurm"
)

// A Workspace is an output folder, and how to work in it.
type Workspace struct {
	Busy *output.Busy // if set, notes the outputs that are open elsewhere, which then stop nothing

	Dir     string
	Jobs    int
	Data    *catalog.Data
	Formats []output.Format
	Force   bool // replace files that we did not write
	Shard   harness.Shard
	Slurm   *slurm.Options // if set, plans are submitted and not run
	order   *order         // of the submission that this is a shard of
	// Consent is asked before a program from a file is started, and returns an error to refuse.
	Consent func(commands []string) error
	// TypedAlgorithms and TypedProblems say that these came from the command line, and need none.
	TypedAlgorithms, TypedProblems bool
	// MayFetch is asked before the data that a paper lacks are downloaded. If nil, they never are.
	MayFetch func(paper string, set *dataset.Set) (bool, error)
	Results  io.Writer
	Log      io.Writer // progress and warnings
}

// withStore opens the store for the length of some work, and creates it if there is none.
func (w Workspace) withStore(work func(*database.Store) error) error {
	release, err := lockFolder(w.Dir)
	if err != nil {
		return err
	}
	defer release()
	s, err := database.Open(storeIn(w.Dir))
	if err != nil {
		return err
	}
	return errors.Join(work(s), s.Close())
}

// withExistingStore is withStore for commands that only read. If Dir is the folder of one paper, it
// moves up to the store's, and tells work that paper's name.
func (w *Workspace) withExistingStore(work func(s *database.Store, only string) error) error {
	only := ""
	s, err := database.OpenExisting(storeIn(w.Dir))
	if errors.Is(err, fs.ErrNotExist) && isPaperFolder(w.Dir) {
		absolute, _ := filepath.Abs(w.Dir) // it was just found, so it has a path
		only = filepath.Base(absolute)
		w.Dir = filepath.Join(w.Dir, "..")
		s, err = database.OpenExisting(storeIn(w.Dir))
	}
	if errors.Is(err, fs.ErrNotExist) {
		return noStore(w.Dir)
	}
	if err != nil {
		return err
	}
	return errors.Join(work(s, only), s.Close())
}

func storeIn(dir string) string { return filepath.Join(dir, database.FileName) }

func noStore(dir string) error {
	return usage.Errorf("%s has no %s; give the folder that --out named", dir, database.FileName)
}

func isPaperFolder(dir string) bool {
	_, err := os.Stat(filepath.Join(dir, "cells.csv"))
	return err == nil
}

func sameFile(a, b string) bool {
	first, errA := os.Stat(a)
	second, errB := os.Stat(b)
	return errA == nil && errB == nil && os.SameFile(first, second)
}
