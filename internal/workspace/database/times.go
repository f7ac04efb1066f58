package database

import "database/sql"

// The times of runs have a table of their own, which comes with the first run that is saved. A
// store is whole without it, and a reader that does not know it passes it over, so the format
// stays 1 and no store needs converting.
const (
	createTimes = `CREATE TABLE IF NOT EXISTS times (
    cell    INTEGER NOT NULL REFERENCES cells,
    run     INTEGER NOT NULL,
    seconds REAL NOT NULL,
    UNIQUE (cell, run)
) STRICT`
	insertTime = `INSERT INTO times
		VALUES ((SELECT id FROM cells WHERE key = ? AND revision = ?), ?, ?)`
	// noTimes stands in for the table in a query of a store that lacks it.
	noTimes = `WITH times (cell, run, seconds) AS (VALUES (NULL, NULL, NULL)) `
)

// prepareTimes returns insertTime with a clause for conflicts, and makes its table if need be.
func prepareTimes(tx *sql.Tx, onConflict string) (*sql.Stmt, error) {
	if _, err := tx.Exec(createTimes); err != nil {
		return nil, err
	}
	return tx.Prepare(insertTime + onConflict)
}

// queryWithTimes is query for a statement that reads the table of times.
func (s *Store) queryWithTimes(scan func(*sql.Rows) error, statement string, args ...any) error {
	const count = `SELECT count(*) FROM sqlite_schema WHERE name = 'times'`
	var tables int
	if err := s.db.QueryRow(count).Scan(&tables); err != nil {
		return s.explain(err)
	}
	if tables == 0 {
		statement = noTimes + statement
	}
	return s.query(scan, statement, args...)
}
