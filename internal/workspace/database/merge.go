package database

import (
	"cmp"
	"database/sql"
	"errors"
	"fmt"

	"github.com/antipode-bench/antipode/harness"
)

// ErrConflict means that two stores hold different results of one run.
var ErrConflict = errors.New("the stores conflict")

// Merge copies in the runs of other stores, and then makes each of plans the latest of its name. It
// does all of that or nothing.
func (s *Store) Merge(others []*Store, plans []SavedPlan) error {
	var copyErr error // is explained by the store that was being read
	err := s.transact(func(tx *sql.Tx) error {
		for _, other := range others {
			copyErr = copyRuns(tx, other)
			if copyErr == nil {
				copyErr = copySources(tx, other)
			}
			if copyErr != nil {
				return copyErr
			}
		}
		for _, p := range plans {
			if _, err := tx.Exec(savePlan, p.Name, p.Definition, p.Revision); err != nil {
				return err
			}
		}
		return nil
	})
	return cmp.Or(copyErr, s.explain(err))
}

const (
	// mergeRun counts an equal run as one changed row, and a different one as none.
	mergeRun = insertRun + ` ON CONFLICT DO UPDATE SET run = run
		WHERE (seed, evaluations, error, success, details) =
		(excluded.seed, excluded.evaluations, excluded.error, excluded.success, excluded.details)`
	selectAllRuns = `SELECT key, revision, algorithm, problem, dim, setting, budget, target,
		run, seed, evaluations, error, success, details, coalesce(seconds, 0)
		FROM runs JOIN cells ON cell = cells.id LEFT JOIN times USING (cell, run)
		WHERE ` + isNotShelved
	// Of two times of one run the longer stays, so that the order of the stores does not decide,
	// and an unknown time gives way.
	keepLonger = ` ON CONFLICT DO UPDATE SET seconds = max(seconds, excluded.seconds)`
)

func copyRuns(tx *sql.Tx, from *Store) error {
	addCell, err := tx.Prepare(saveCell)
	if err != nil {
		return err
	}
	addRun, err := tx.Prepare(mergeRun)
	if err != nil {
		return err
	}
	if _, err := tx.Exec(createTimes); err != nil {
		return err
	}
	addTime, err := tx.Prepare(insertTime + keepLonger)
	if err != nil {
		return err
	}
	return from.queryWithTimes(func(rows *sql.Rows) error {
		var key, revision, algorithm, problem, setting string
		var dim, budget int
		var target float64
		var r harness.Record
		var details []byte
		err := rows.Scan(&key, &revision, &algorithm, &problem, &dim, &setting, &budget, &target,
			&r.Run, &r.Seed, &r.Evaluations, &r.Error, &r.Success, &details, &r.Seconds)
		if err != nil {
			return err
		}
		if decodeDetails(details, &r.Result) != nil || r.Run < 1 {
			return fmt.Errorf("run %d of %s on %s is damaged", r.Run, algorithm, problem)
		}
		_, err = addCell.Exec(key, revision, algorithm, problem, dim, setting, budget, target)
		if err != nil {
			return err
		}
		if _, err := addTime.Exec(key, revision, r.Run, r.Seconds); err != nil {
			return err
		}
		result, err := addRun.Exec(key, revision,
			r.Run, r.Seed, r.Evaluations, r.Error, r.Success, details)
		if err != nil {
			return err
		}
		if changed, err := result.RowsAffected(); err != nil || changed > 0 {
			return err
		}
		return fmt.Errorf(
			"%w: run %d of %s on %s (D = %d) has another result elsewhere; nothing was merged",
			ErrConflict, r.Run, algorithm, problem, dim)
	}, selectAllRuns)
}
