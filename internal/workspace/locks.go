package workspace

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"syscall"
	"time"

	"github.com/gofrs/flock"

	"github.com/antipode-bench/antipode/internal/base/atomicfile"
	"github.com/antipode-bench/antipode/internal/workspace/database"
)

// lockFolder makes a folder, and keeps other Antipodes out of it until release is called. On a file
// system without locks it keeps nobody out. Two may then do the same runs, but the store stays
// sound, since package database has a lock for that case.
func lockFolder(dir string) (release func(), err error) {
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return nil, fmt.Errorf("cannot make the output folder: %w", err)
	}
	lock := flock.New(filepath.Join(dir, ".antipode-lock"), flock.SetPermissions(0o666))
	locked, err := lock.TryLock()
	switch {
	case locked:
		atomicfile.RemoveDrafts(dir) // nobody is writing them
	case err == nil:
		return nil, fmt.Errorf("another antipode is running in %s; "+
			"wait for it, or give another --out", dir)
	case errors.Is(err, fs.ErrPermission), errors.Is(err, syscall.EROFS):
		return nil, fmt.Errorf("cannot write in %s: %w", dir, err)
	}
	return func() { _ = lock.Unlock() }, nil // it ends with the process in any case
}

// waitForLocks makes the store wait for other programs until ctx ends, and say so.
func (w Workspace) waitForLocks(ctx context.Context, s *database.Store) {
	const silence = 2 * time.Second // most readers are gone by then
	var before time.Duration
	s.WaitWhile(func(waited time.Duration, obstacle string) bool {
		if before < silence && waited >= silence {
			w.notef("waiting for %s: %s", storeIn(w.Dir), obstacle)
		}
		before = waited
		return ctx.Err() == nil
	})
}
