//go:build unix

package database

import (
	"errors"
	"io/fs"
	"os"
	"syscall"
)

// probeLocks reports whether a folder takes new files, and any reason why they cannot be locked as
// SQLite locks them. It tries a file of its own, since closing the store's would drop every lock
// that this process has on it.
func probeLocks(dir string) (writable bool, cause error) {
	file, err := os.CreateTemp(dir, ".antipode-probe-")
	if err != nil {
		return !errors.Is(err, fs.ErrPermission) && !errors.Is(err, syscall.EROFS), nil
	}
	err = syscall.FcntlFlock(file.Fd(), syscall.F_SETLK, &syscall.Flock_t{Type: syscall.F_WRLCK})
	_ = file.Close() // nothing was written
	_ = os.Remove(file.Name())
	if errors.Is(err, errors.ErrUnsupported) || errors.Is(err, syscall.ENOLCK) {
		return true, err
	}
	return true, nil
}
