// Package store keeps the runs of harness.Execute in one SQLite file, so that an interrupted plan
// carries on.
//
// [Open] a file, and pass it as the Store of harness.Options. Runs are filed under their cell's
// Key, so one file serves many plans, and a plan that grows performs only its new runs.
package store

import (
	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/workspace/database"
)

// A Store is an open file of runs, and a harness.Store. It sees only the runs of this build's
// harness.Revision.
type Store struct{ file *database.Store }

// Open opens the file at path, and creates it if there is none. It refuses one that is damaged, of
// a newer format, or no store at all.
func Open(path string) (*Store, error) {
	file, err := database.Open(path)
	if err != nil {
		return nil, err
	}
	return &Store{file}, nil
}

// Load implements harness.Store.
func (s *Store) Load(key string) ([]harness.Record, error) { return s.file.Load(key) }

// Save implements harness.Store. A run that is already stored stays as it is. If another program
// has the file locked, Save waits up to 30 seconds.
func (s *Store) Save(batch []harness.Finished) error { return s.file.Save(batch) }

// Close releases the file.
func (s *Store) Close() error { return s.file.Close() }
