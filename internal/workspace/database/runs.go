package database

import (
	"database/sql"
	"fmt"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/lists"
)

const (
	cellID   = `(SELECT id FROM cells WHERE key = ? AND revision = ?)`
	saveCell = `INSERT INTO cells (key, revision, algorithm, problem, dim, setting, budget, target)
		VALUES (?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING`
	insertRun  = `INSERT INTO runs VALUES (` + cellID + `, ?, ?, ?, ?, ?, ?)`
	selectRuns = `SELECT run, seed, evaluations, error, success, details, coalesce(seconds, 0)
		FROM runs JOIN cells ON cell = cells.id LEFT JOIN times USING (cell, run)
		WHERE key = ? AND revision = ? ORDER BY run`
)

// Load implements harness.Store.
func (s *Store) Load(key string) (records []harness.Record, err error) {
	err = s.queryWithTimes(func(rows *sql.Rows) error {
		var r harness.Record
		var details []byte
		err := rows.Scan(
			&r.Run, &r.Seed, &r.Evaluations, &r.Error, &r.Success, &details, &r.Seconds)
		if err != nil {
			return err
		}
		if err := decodeDetails(details, &r.Result); err != nil || r.Run < 1 {
			return fmt.Errorf("run %s is damaged", harness.RunID(key, r.Run))
		}
		records = append(records, r)
		return nil
	}, selectRuns, key, s.revision)
	return records, err
}

// Count returns how many of a cell's first runs are stored.
func (s *Store) Count(key string, runs int) (stored int, err error) {
	const count = `SELECT count(*) FROM runs WHERE cell = ` + cellID + ` AND run <= ?`
	err = s.queryValue(&stored, count, key, s.revision, runs)
	return stored, err
}

// Save implements harness.Store. A run that is already stored stays as it is.
func (s *Store) Save(batch []harness.Finished) error { return s.Write(Batch{Runs: batch}) }

// A Batch is runs to store, and what goes with them.
type Batch struct {
	Runs []harness.Finished
	// Sources, if set, returns the files that a cell's runs have loaded.
	Sources func(*harness.Cell) []Source
	// Replace makes the runs take the place of stored ones.
	Replace bool
	// Trim, if set, picks the cells that are to lose any stored runs beyond their number of Runs.
	Trim func(*harness.Cell) bool
}

// Write stores a batch whole, or not at all.
func (s *Store) Write(b Batch) error {
	return s.explain(s.transact(func(tx *sql.Tx) error {
		if _, err := tx.Exec(createTimes); err != nil {
			return err
		}
		keyOf := func(f harness.Finished) string { return f.Key }
		for _, f := range lists.FirstOfEach(b.Runs, keyOf) {
			if err := s.writeCell(tx, b, f.Key, f.Cell); err != nil {
				return err
			}
		}
		return s.writeRuns(tx, b)
	}))
}

func (s *Store) writeCell(tx *sql.Tx, b Batch, key string, c *harness.Cell) error {
	_, err := tx.Exec(saveCell, key, s.revision, c.Algorithm.Spec, c.Problem.Name(),
		c.Problem.Dim(), c.Setting, c.Protocol.Budget, c.Protocol.Target)
	if err != nil {
		return err
	}
	if b.Trim != nil && b.Trim(c) {
		for _, table := range []string{"runs", "times"} {
			trim := `DELETE FROM ` + table + ` WHERE cell = ` + cellID + ` AND run > ?`
			if _, err := tx.Exec(trim, key, s.revision, c.Runs); err != nil {
				return err
			}
		}
	}
	if b.Sources == nil {
		return nil
	}
	return s.saveSources(tx, key, b.Sources(c))
}

func (s *Store) writeRuns(tx *sql.Tx, b Batch) error {
	onRun := ` ON CONFLICT DO NOTHING`
	onTime := onRun
	if b.Replace {
		onRun = ` ON CONFLICT DO UPDATE SET (seed, evaluations, error, success, details) =
		(excluded.seed, excluded.evaluations, excluded.error, excluded.success, excluded.details)`
		onTime = ` ON CONFLICT DO UPDATE SET seconds = excluded.seconds`
	}
	addRun, err := tx.Prepare(insertRun + onRun)
	if err != nil {
		return err
	}
	addTime, err := tx.Prepare(insertTime + onTime)
	if err != nil {
		return err
	}
	for _, f := range b.Runs {
		_, err = addRun.Exec(f.Key, s.revision,
			f.Run, f.Seed, f.Evaluations, f.Error, f.Success, encodeDetails(f.Result))
		if err != nil {
			return err
		}
		if _, err := addTime.Exec(f.Key, s.revision, f.Run, f.Seconds); err != nil {
			return err
		}
	}
	return nil
}
