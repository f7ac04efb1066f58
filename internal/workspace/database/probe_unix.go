//go:build unix

package database

import (
	"errors"
	"os"
	"syscall"
)

// probeLocks returns the reason why a folder's files cannot be locked as SQLite locks them, or nil
// if it finds none. It tries a file of its own, since closing the store's would drop every lock
// that this process has on it.
func probeLocks(dir string) error {
	file, err := os.CreateTemp(dir, ".antipode-probe-")
	if err != nil {
		return nil // a write-protected store may still be read
	}
	err = syscall.FcntlFlock(file.Fd(), syscall.F_SETLK, &syscall.Flock_t{Type: syscall.F_WRLCK})
	_ = file.Close() // nothing was written
	_ = os.Remove(file.Name())
	if errors.Is(err, errors.ErrUnsupported) || errors.Is(err, syscall.ENOLCK) {
		return err
	}
	return nil
}
