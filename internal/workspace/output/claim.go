package output

import (
	"errors"
	"io"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/atomicfile"
	"github.com/antipode-bench/antipode/internal/base/usage"
)

// ledger lists the files in a folder that we wrote, and so may replace.
const ledger = ".antipode-files"

func (f Folder) ours() (map[string]bool, error) {
	content, err := os.ReadFile(filepath.Join(f.Path, ledger))
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	ours := map[string]bool{}
	for name := range strings.FieldsSeq(string(content)) {
		ours[name] = true
	}
	return ours, nil
}

func (f Folder) record(ours map[string]bool) error {
	names := slices.Sorted(maps.Keys(ours))
	// Without the ledger the other files would not be ours, so it is never passed over.
	return atomicfile.Write(filepath.Join(f.Path, ledger), func(w io.Writer) error {
		_, err := io.WriteString(w, strings.Join(names, "\n")+"\n")
		return err
	})
}

// Claim makes files ours before they are written. Without force it refuses if one exists that is
// somebody else's.
func (f Folder) Claim(force bool, names ...string) error {
	ours, err := f.ours()
	if err != nil {
		return err
	}
	before := len(ours)
	for _, name := range names {
		file := filepath.Join(f.Path, name)
		if _, err := os.Lstat(file); err == nil && !ours[name] && !force {
			return usage.Errorf("%s exists, and Antipode did not write it; "+
				"move it, or add --force to replace it", file)
		}
		ours[name] = true
	}
	if len(ours) == before {
		return nil
	}
	return f.record(ours)
}

// Prune removes our files from a sub-folder, except the current ones, so that none of an earlier
// plan is taken for one of this.
func (f Folder) Prune(subfolder string, current []string) error {
	isCurrent := map[string]bool{}
	for _, name := range current {
		isCurrent[name] = true
	}
	return f.Remove(func(name string) bool {
		return strings.HasPrefix(name, subfolder+"/") && !isCurrent[name]
	})
}

// Remove removes those of our files that are stale. Nobody else's is touched.
func (f Folder) Remove(isStale func(name string) bool) (err error) {
	ours, err := f.ours()
	if err != nil {
		return err
	}
	stale := maps.Clone(ours)
	maps.DeleteFunc(stale, func(name string, _ bool) bool {
		return path.Clean(name) != name || !isStale(name)
	})
	if len(stale) == 0 {
		return nil
	}
	root, err := os.OpenRoot(f.Path) // the ledger may have come with somebody else's folder
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, root.Close()) }()
	for name := range stale {
		file := filepath.Join(f.Path, name)
		// Lstat refuses a name that leads out. So would root.Remove, but that fails under Wine.
		_, err := root.Lstat(name)
		if err == nil {
			err = atomicfile.Patiently(file, func() error { return os.Remove(file) })
		}
		if f.Busy.excuses(file, err) {
			continue // it stays in the ledger, to be removed next time
		}
		if err != nil && !errors.Is(err, fs.ErrNotExist) {
			return err
		}
		delete(ours, name)
	}
	return f.record(ours)
}
