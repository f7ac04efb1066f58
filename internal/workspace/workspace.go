// Package workspace does the work of the commands on one output folder: it runs plans into the folder's store,
// and makes the outputs from what is stored.
package workspace

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/antipode-bench/antipode/harness/store"
	"github.com/antipode-bench/antipode/internal/cecdata"
	"github.com/antipode-bench/antipode/internal/output"
	"github.com/antipode-bench/antipode/internal/usage"
	"github.com/antipode-bench/antipode/reports"
)

const storeFile = "runs.db"

// A Workspace is an output folder, and how to work in it.
type Workspace struct {
	Dir     string
	Jobs    int
	Data    *cecdata.Source
	Formats []output.Format
	// Consent is asked before a program from a file is started, and returns an error to refuse.
	Consent func(commands []string) error
	Results io.Writer
	Log     io.Writer // progress and warnings
}

// withStore opens the store for the length of some work, and creates it if there is none.
func (w Workspace) withStore(work func(*store.Store) error) error {
	if err := os.MkdirAll(w.Dir, 0o777); err != nil {
		return fmt.Errorf("cannot make the output folder: %w", err)
	}
	s, err := store.Open(filepath.Join(w.Dir, storeFile))
	if err != nil {
		return err
	}
	return errors.Join(work(s), s.Close())
}

// withExistingStore is withStore for commands that only read. If Dir is the folder of one paper, it moves up to
// the store's, and tells work that paper's name.
func (w *Workspace) withExistingStore(work func(s *store.Store, only string) error) error {
	only := ""
	s, err := store.OpenExisting(filepath.Join(w.Dir, storeFile))
	if _, statErr := os.Stat(filepath.Join(w.Dir, "cells.csv")); errors.Is(err, fs.ErrNotExist) && statErr == nil {
		absolute, _ := filepath.Abs(w.Dir) // it was just found, so it has a path
		w.Dir, only = filepath.Join(w.Dir, ".."), filepath.Base(absolute)
		s, err = store.OpenExisting(filepath.Join(w.Dir, storeFile))
	}
	if errors.Is(err, fs.ErrNotExist) {
		return usage.Errorf("%s has no %s; give the folder that --out named", w.Dir, storeFile)
	}
	if err != nil {
		return err
	}
	return errors.Join(work(s, only), s.Close())
}

// publish writes a command's CSV files and report into a folder, and prints its scorecard.
func (w Workspace) publish(dir string, datasets []reports.Dataset, document func() *reports.Document, scorecard string) error {
	folder, first := output.Folder{Path: dir}, datasets[0].Name+".csv"
	if err := folder.WriteDatasets(datasets...); err != nil {
		return err
	}
	if len(w.Formats) > 0 {
		if err := folder.WriteReport(document(), w.Formats); err != nil {
			return err
		}
		first = w.Formats[0].File
	}
	_, err := fmt.Fprintf(w.Results, "%s  Read     %s\n\n", scorecard, filepath.Join(dir, first))
	return err
}
