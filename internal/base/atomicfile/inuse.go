package atomicfile

import (
	"errors"
	"time"
)

// ErrInUse says that a file cannot be replaced or removed, since another program has it open. Only
// Windows has that rule.
var ErrInUse = errors.New("the file is open in another program")

// Patiently makes a change that replaces or removes the file at path. While that is in use it tries
// again for a moment, since virus scanners and indexers open every new file briefly.
func Patiently(path string, change func() error) error {
	const (
		tries = 10
		pause = 50 * time.Millisecond
	)
	for range tries {
		if err := change(); err == nil || !isInUse(path, err) {
			return err
		}
		time.Sleep(pause)
	}
	return ErrInUse
}
