package database

import (
	"database/sql"
	"fmt"

	"github.com/antipode-bench/antipode/harness"
)

const (
	saveCell = `INSERT INTO cells (key, revision, algorithm, problem, dim, setting, budget, target)
		VALUES (?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING`
	insertRun = `INSERT INTO runs
		VALUES ((SELECT id FROM cells WHERE key = ? AND revision = ?), ?, ?, ?, ?, ?, ?)`
	selectRuns = `SELECT run, seed, evaluations, error, success, details, coalesce(seconds, 0)
		FROM runs JOIN cells ON cell = cells.id LEFT JOIN times USING (cell, run)
		WHERE key = ? AND revision = ? ORDER BY run`
)

// Load implements harness.Store.
func (s *Store) Load(key string) (records []harness.Record, err error) {
	err = s.queryWithTimes(func(rows *sql.Rows) error {
		var r harness.Record
		var details []byte
		err := rows.Scan(&r.Run, &r.Seed, &r.Evaluations, &r.Error, &r.Success, &details, &r.Seconds)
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

// Save implements harness.Store. A run that is already stored stays as it is.
func (s *Store) Save(batch []harness.Finished) error {
	return s.explain(s.transact(func(tx *sql.Tx) error {
		addCell, err := tx.Prepare(saveCell)
		if err != nil {
			return err
		}
		addRun, err := tx.Prepare(insertRun + " ON CONFLICT DO NOTHING")
		if err != nil {
			return err
		}
		addTime, err := prepareTimes(tx, " ON CONFLICT DO NOTHING")
		if err != nil {
			return err
		}
		for _, f := range batch {
			c := f.Cell
			_, err := addCell.Exec(f.Key, s.revision, c.Algorithm.Spec, c.Problem.Name(),
				c.Problem.Dim(), c.Setting, c.Protocol.Budget, c.Protocol.Target)
			if err != nil {
				return err
			}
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
	}))
}
