package database

import (
	"database/sql"
	"fmt"
)

// A Source is a user's file that a cell's runs have loaded. The cell's key cannot cover such files,
// since only the runs find them out.
type Source struct {
	Owner  string // "algorithm" or "problem"
	Name   string
	Digest string
}

// The table of sources is optional, like that of times.
const (
	createSources = `CREATE TABLE IF NOT EXISTS sources (
    cell   INTEGER NOT NULL REFERENCES cells,
    owner  TEXT NOT NULL,
    name   TEXT NOT NULL,
    digest TEXT NOT NULL,
    UNIQUE (cell, owner, name)
) STRICT`
	insertSource = `INSERT INTO sources VALUES (` + cellID + `, ?, ?, ?) ON CONFLICT DO UPDATE `
	// Runs that saw two states of a file match neither.
	saveSource = insertSource + `SET digest = 'mixed' WHERE digest != excluded.digest`
	// mergeSource counts an equal source as one changed row, and a different one as none.
	mergeSource = insertSource + `SET name = name WHERE digest = excluded.digest`
)

// Sources returns those of the cell with a key.
func (s *Store) Sources(key string) (sources []Source, err error) {
	if exists, err := s.hasTable("sources"); !exists {
		return nil, err
	}
	err = s.query(func(rows *sql.Rows) error {
		var source Source
		err := rows.Scan(&source.Owner, &source.Name, &source.Digest)
		sources = append(sources, source)
		return err
	}, `SELECT owner, name, digest FROM sources WHERE cell = `+cellID+` ORDER BY owner, name`,
		key, s.revision)
	return sources, err
}

func (s *Store) saveSources(tx *sql.Tx, key string, sources []Source) error {
	if len(sources) == 0 {
		return nil
	}
	if _, err := tx.Exec(createSources); err != nil {
		return err
	}
	for _, source := range sources {
		_, err := tx.Exec(saveSource, key, s.revision, source.Owner, source.Name, source.Digest)
		if err != nil {
			return err
		}
	}
	return nil
}

// A cell whose sources have changed is shelved, under its key with a ~ and a number. No plan names
// it then, but undoing the edit brings it back.
const isNotShelved = `key NOT LIKE '%~%'`

// Shelve sets the cell with a key aside, if there is one.
func (s *Store) Shelve(key string) error {
	return s.exec(`UPDATE cells SET key = key || '~' || id WHERE key = ? AND revision = ?`,
		key, s.revision)
}

// Shelved returns the keys under which cells of a key have been set aside, the latest first.
func (s *Store) Shelved(key string) (keys []string, err error) {
	err = s.query(func(rows *sql.Rows) error {
		var shelved string
		err := rows.Scan(&shelved)
		keys = append(keys, shelved)
		return err
	}, `SELECT key FROM cells WHERE key > ?1 || '~' AND key < ?1 || '~~' AND revision = ?2
		ORDER BY id DESC`, key, s.revision)
	return keys, err
}

// Unshelve gives a cell its key back, which no other may have.
func (s *Store) Unshelve(shelved, key string) error {
	return s.exec(`UPDATE cells SET key = ? WHERE key = ? AND revision = ?`,
		key, shelved, s.revision)
}

// copySources follows the copying of the cells.
func copySources(tx *sql.Tx, from *Store) error {
	if exists, err := from.hasTable("sources"); !exists {
		return err
	}
	if _, err := tx.Exec(createSources); err != nil {
		return err
	}
	return from.query(func(rows *sql.Rows) error {
		var key, revision, algorithm, problem string
		var s Source
		err := rows.Scan(&key, &revision, &algorithm, &problem, &s.Owner, &s.Name, &s.Digest)
		if err != nil {
			return err
		}
		result, err := tx.Exec(mergeSource, key, revision, s.Owner, s.Name, s.Digest)
		if err != nil {
			return err
		}
		if changed, err := result.RowsAffected(); err != nil || changed > 0 {
			return err
		}
		return fmt.Errorf("%w: runs of %s on %s were made with another state of %s elsewhere; "+
			"nothing was merged", ErrConflict, algorithm, problem, s.Name)
	}, `SELECT key, revision, algorithm, problem, owner, name, digest
		FROM sources JOIN cells ON cell = cells.id WHERE `+isNotShelved)
}
