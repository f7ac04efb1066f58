// Package atomicfile replaces a file so that readers see the old one or the new one, never a part
// of either.
package atomicfile

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

// Write makes the file at path, and the folders above it. A failed write to w need not be reported
// by render. If another program holds the old file, the error is an ErrInUse.
func Write(path string, render func(w io.Writer) error) error {
	if err := replace(path, render); err != nil {
		return fmt.Errorf("writing %s: %w", path, err)
	}
	return nil
}

const draftSuffix = ".antipode-draft"

// RemoveDrafts clears away, as far as it can, what a killed process left in an output folder.
func RemoveDrafts(dir string) {
	for _, depth := range []string{"", "*/", "*/figures/"} {
		drafts, _ := fs.Glob(os.DirFS(dir), depth+".*"+draftSuffix)
		for _, draft := range drafts {
			_ = os.Remove(filepath.Join(dir, draft))
		}
	}
}

func replace(path string, render func(io.Writer) error) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return err
	}
	// The draft lies beside the file, since a rename is atomic only within one file system.
	draftName := fmt.Sprintf(".%s.%d%s", filepath.Base(path), os.Getpid(), draftSuffix)
	draft := filepath.Join(filepath.Dir(path), draftName)
	file, err := os.Create(draft)
	if err != nil {
		return err
	}
	buffered := bufio.NewWriter(file)
	err = render(buffered)
	if err == nil {
		err = buffered.Flush()
	}
	err = errors.Join(err, file.Close())
	if err == nil {
		err = Patiently(path, func() error { return os.Rename(draft, path) })
	}
	if err != nil {
		return errors.Join(err, os.Remove(draft))
	}
	return nil
}
