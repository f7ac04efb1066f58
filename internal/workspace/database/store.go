// Package database keeps runs, and the plans that asked for them, in one SQLite file.
// docs/output.md describes its tables.
package database

import (
	"database/sql"
	_ "embed"
	"errors"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"time"

	sqlite3 "modernc.org/sqlite/lib"

	"github.com/antipode-bench/antipode/harness"
)

// FormatVersion is the version of the file format that this package writes, kept in SQLite's
// user_version.
const FormatVersion = 1

// FileName is the name of the store in an output folder.
const FileName = "runs.db"

// applicationID, "ANTI" in ASCII, tells our files from other SQLite databases.
const applicationID = 0x414e5449

//go:embed schema.sql
var schema string

// A Store is an open file of runs. It is a harness.Store that sees the runs of one numerical
// revision.
type Store struct {
	db       *sql.DB
	path     string
	revision string

	locksByFolder bool
	goOn          func(waited time.Duration, obstacle string) bool // see WaitWhile
}

// Open opens the store at path for reading and writing, and creates it if there is none.
func Open(path string) (*Store, error) { return open(path, "rwc") }

// OpenExisting opens the store at path, which may be write-protected. If there is none, the error
// is fs.ErrNotExist.
func OpenExisting(path string) (*Store, error) {
	if _, err := os.Stat(path); err != nil {
		return nil, err
	}
	// Not "ro": SQLite must be free to roll back what a killed writer left half done.
	return open(path, "rw")
}

func open(path, mode string) (*Store, error) {
	absolute, err := filepath.Abs(path)
	if err != nil {
		return nil, err
	}
	s := &Store{path: path, revision: harness.Revision(), goOn: withinPatience}
	s.locksByFolder, err = settleLocking(path, mode == "rwc")
	if err != nil {
		return nil, s.explain(err)
	}
	// An exclusive transaction can meet a reader only as it begins, when it is easily tried again.
	settings := fmt.Sprintf("mode=%s&_txlock=exclusive&_pragma=busy_timeout(%d)",
		mode, attempt.Milliseconds())
	if s.locksByFolder {
		settings += "&vfs=unix-dotfile"
	}
	address := url.URL{
		Scheme:   "file",
		Path:     "/" + strings.TrimPrefix(filepath.ToSlash(absolute), "/"),
		RawQuery: settings,
	}
	s.db, err = sql.Open("sqlite", address.String())
	if err != nil {
		return nil, s.explain(err)
	}
	s.db.SetMaxOpenConns(1)
	if err := s.checkFormat(mode == "rwc"); err != nil {
		return nil, errors.Join(s.explain(err), s.db.Close())
	}
	return s, nil
}

// checkFormat refuses a file that is not a sound store of ours. It may make an empty one a store.
func (s *Store) checkFormat(create bool) error {
	const identify = `SELECT application_id, user_version, (SELECT count(*) FROM sqlite_schema)
		FROM pragma_application_id, pragma_user_version`
	var application, version, tables int
	err := s.patiently(func() error {
		return s.db.QueryRow(identify).Scan(&application, &version, &tables)
	})
	switch {
	case err != nil:
		return err
	case tables == 0 && application == 0 && create:
		return s.transact(createTables)
	case application != applicationID:
		return errors.New("not a store of Antipode runs")
	case version > FormatVersion:
		return fmt.Errorf(
			"written by a newer Antipode in format %d; this one reads up to format %d",
			version, FormatVersion)
	}
	return s.checkPages()
}

func createTables(tx *sql.Tx) error {
	identity := fmt.Sprintf("PRAGMA application_id = %d; PRAGMA user_version = %d;",
		applicationID, FormatVersion)
	_, err := tx.Exec(schema + identity)
	return err
}

var errDamaged = errors.New(
	"it is damaged, and was left as it is; restore it, or give another --out")

// checkPages looks at the whole file, since a damaged one may hide runs in silence, and writing
// could harm what is left.
func (s *Store) checkPages() error {
	var finding string
	err := s.patiently(func() error {
		return s.db.QueryRow(`PRAGMA integrity_check(1)`).Scan(&finding)
	})
	if err != nil || finding == "ok" {
		return err
	}
	return fmt.Errorf("%s; %w", strings.Join(strings.Fields(finding), " "), errDamaged)
}

// Close releases the file.
func (s *Store) Close() error { return s.explain(s.db.Close()) }

// AtRevision returns a view of the runs stored under another numerical revision. It shares the open
// file.
func (s *Store) AtRevision(revision string) *Store {
	view := *s
	view.revision = revision
	return &view
}

func (s *Store) transact(work func(*sql.Tx) error) error {
	var tx *sql.Tx
	err := s.patiently(func() (err error) {
		tx, err = s.db.Begin()
		return err
	})
	if err != nil {
		return err
	}
	if err := work(tx); err != nil {
		_ = tx.Rollback() // fails only if SQLite has rolled back by itself
		return err
	}
	return tx.Commit()
}

// exec makes one change.
func (s *Store) exec(statement string, args ...any) error {
	return s.explain(s.transact(func(tx *sql.Tx) error {
		_, err := tx.Exec(statement, args...)
		return err
	}))
}

// queryValue reads the only value of a result.
func (s *Store) queryValue(value any, statement string, args ...any) error {
	return s.query(func(rows *sql.Rows) error { return rows.Scan(value) }, statement, args...)
}

// query calls scan for each row of a result.
func (s *Store) query(scan func(*sql.Rows) error, statement string, args ...any) error {
	// A lock is met before the first row, so no row is scanned twice.
	return s.explain(s.patiently(func() (err error) {
		rows, err := s.db.Query(statement, args...)
		if err != nil {
			return err
		}
		defer func() { err = errors.Join(err, rows.Close()) }()
		for rows.Next() {
			if err := scan(rows); err != nil {
				return err
			}
		}
		return rows.Err()
	}))
}

// explain names the file in an error, and says what a user can do about the usual failures.
func (s *Store) explain(err error) error {
	if err == nil {
		return nil
	}
	code := resultCode(err)
	switch code {
	case sqlite3.SQLITE_IOERR_LOCK, sqlite3.SQLITE_IOERR_RDLOCK, sqlite3.SQLITE_IOERR_UNLOCK,
		sqlite3.SQLITE_IOERR_CHECKRESERVEDLOCK:
		return fmt.Errorf("%s: %w; its file system refuses to lock it", s.path, err)
	}
	switch code & primaryCode {
	case sqlite3.SQLITE_FULL, sqlite3.SQLITE_IOERR:
		return fmt.Errorf("%s: %w; is the disk or the quota full? "+
			"Stored runs are safe, and the same command carries on", s.path, err)
	case sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB:
		return fmt.Errorf("%s: %w; %w", s.path, err, errDamaged)
	case sqlite3.SQLITE_READONLY, sqlite3.SQLITE_CANTOPEN:
		return fmt.Errorf("%s: %w; is the file or its folder write-protected?", s.path, err)
	}
	return fmt.Errorf("%s: %w", s.path, err)
}
