package database

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"time"

	"modernc.org/sqlite"
	sqlite3 "modernc.org/sqlite/lib"
)

// Some cluster file systems have no file locks. SQLite can then lock a store by making a folder
// beside it, which is atomic there too. The two kinds of lock do not see each other, and another
// machine may mount the same folder with locks. So the kind belongs to the store: it is settled
// when the store is made, and a marker tells every later process.
const (
	markerSuffix = ".no-locks"
	// LockSuffix ends the name of the folder that locks a store. A killed process may leave it.
	LockSuffix = ".lock"
)

// settleLocking reports whether the store at path is locked by a folder.
func settleLocking(path string, create bool) (byFolder bool, err error) {
	if runtime.GOOS == "windows" {
		return false, nil // SQLite has no such locks there, so a marker came with a copy
	}
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target // as SQLite sees it
	}
	marker := path + markerSuffix
	writable, cause := probeLocks(filepath.Dir(path))
	if _, err := os.Stat(marker); err == nil {
		if !writable {
			return false, fmt.Errorf("%s says to lock it by making a folder beside it, which is "+
				"not allowed there; work on a copy", marker)
		}
		return true, nil
	}
	if cause == nil {
		return false, nil
	}
	if _, err := os.Stat(path); create && errors.Is(err, fs.ErrNotExist) {
		return true, os.WriteFile(marker, nil, 0o666)
	}
	return false, fmt.Errorf("its file system gives no locks (%w), and the store was made with "+
		"them; if no other program has it open, make an empty file %s to do without", cause, marker)
}

const (
	// attempt is how long SQLite tries for a lock before it asks us whether to go on.
	attempt = time.Second
	// patience is how long a store waits for a lock, unless it is told otherwise.
	patience = 30 * time.Second
)

// WaitWhile makes the store wait for another program's lock as long as goOn says so. It is asked
// about once a second, with the time so far and the obstacle.
func (s *Store) WaitWhile(goOn func(waited time.Duration, obstacle string) bool) { s.goOn = goOn }

func withinPatience(waited time.Duration, _ string) bool { return waited < patience }

// patiently repeats a step for as long as a lock is in its way, and the store may wait.
func (s *Store) patiently(step func() error) error {
	began := time.Now()
	for {
		err := step()
		if resultCode(err)&primaryCode != sqlite3.SQLITE_BUSY {
			return err
		}
		if !s.goOn(time.Since(began), s.obstacle()) {
			return fmt.Errorf("gave up waiting: %s", s.obstacle())
		}
	}
}

func (s *Store) obstacle() string {
	if s.locksByFolder {
		return "another program has it locked, or was killed while it had; " +
			"if none is using it, remove the folder " + s.path + LockSuffix
	}
	return "another program has it locked, perhaps with a query that is still open"
}

// primaryCode masks the detail of an extended result code.
const primaryCode = 0xff

// resultCode returns SQLite's extended code of an error, or 0 if the error is not SQLite's.
func resultCode(err error) int {
	if failure, ok := errors.AsType[*sqlite.Error](err); ok {
		return failure.Code()
	}
	return 0
}
