package output

import (
	"errors"
	"fmt"
	"slices"
	"sync"

	"github.com/antipode-bench/antipode/internal/base/atomicfile"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/words"
)

// Busy gathers the files that stay as they were since another program has them open, so that a
// command can do all its other work before it fails. Several goroutines may write through one.
type Busy struct {
	mutex sync.Mutex
	paths []string
}

// excuses reports whether a failure is that of a file in use, and takes note of it. A nil Busy
// excuses nothing.
func (b *Busy) excuses(path string, failure error) bool {
	if b == nil || !errors.Is(failure, atomicfile.ErrInUse) {
		return false
	}
	b.mutex.Lock()
	defer b.mutex.Unlock()
	b.paths = append(b.paths, path)
	return true
}

// Err says which files to close. It is nil if there are none.
func (b *Busy) Err() error {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	paths := lists.Unique(slices.Sorted(slices.Values(b.paths)))
	if len(paths) == 0 {
		return nil
	}
	return fmt.Errorf("%s %s open in another program, and so out of date; "+
		"close %s and repeat the command, which reuses any stored runs",
		words.List(paths), words.Verb(len(paths), "is", "are"),
		words.Verb(len(paths), "it", "them"))
}
