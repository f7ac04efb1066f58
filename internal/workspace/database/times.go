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
	insertTime = `INSERT INTO times VALUES (` + cellID + `, ?, ?)`
	// noTimes stands in for the table in a query of a store that lacks it.
	noTimes = `WITH times (cell, run, seconds) AS (VALUES (NULL, NULL, NULL)) `
)

func (s *Store) hasTable(name string) (exists bool, err error) {
	const count = `SELECT count(*) > 0 FROM sqlite_schema WHERE name = ?`
	err = s.queryValue(&exists, count, name)
	return exists, err
}

// queryWithTimes is query for a statement that reads the table of times.
func (s *Store) queryWithTimes(scan func(*sql.Rows) error, statement string, args ...any) error {
	exists, err := s.hasTable("times")
	if err != nil {
		return err
	}
	if !exists {
		statement = noTimes + statement
	}
	return s.query(scan, statement, args...)
}
