// Package workspace does the work of the commands on one output folder: it runs plans into the folder's store,
// and makes the outputs from what is stored.
package workspace

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/harness/store"
	"github.com/antipode-bench/antipode/internal/output"
	"github.com/antipode-bench/antipode/internal/progress"
	"github.com/antipode-bench/antipode/internal/usage"
)

const storeFile = "runs.db"

// A Workspace is an output folder, and how to work in it.
type Workspace struct {
	Dir     string
	Jobs    int
	Formats []output.Format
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

// execute saves a plan's definition under its name, and performs the runs that the store lacks.
func (w Workspace) execute(ctx context.Context, s *store.Store, name string, definition any, plan harness.Plan) ([][]harness.Record, error) {
	text, err := json.Marshal(definition)
	if err != nil {
		return nil, err
	}
	if err := s.SavePlan(name, string(text)); err != nil {
		return nil, err
	}
	meter := progress.New(w.Log, name, plan.Runs())
	defer meter.Close()
	return harness.Execute(ctx, plan, harness.Options{Jobs: w.Jobs, Store: s, Progress: meter.Update})
}

// latestPlans returns the latest plan of each name.
func latestPlans(s *store.Store) (map[string]store.SavedPlan, error) {
	plans, err := s.Plans()
	latest := map[string]store.SavedPlan{}
	for _, plan := range plans {
		if _, seen := latest[plan.Name]; !seen {
			latest[plan.Name] = plan
		}
	}
	return latest, err
}
