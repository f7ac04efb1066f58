// Package output writes a command's files: its CSV files, and its report in each format.
package output

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
)

// A Folder is where files go.
type Folder struct{ Path string }

// Write makes one file. Readers see the old file or the new one, never a part of either.
func (f Folder) Write(name string, render func(io.Writer) error) error {
	path := filepath.Join(f.Path, name)
	if err := replace(path, render); err != nil {
		return fmt.Errorf("writing %s: %w", path, err)
	}
	return nil
}

func replace(path string, render func(io.Writer) error) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return err
	}
	draft := filepath.Join(filepath.Dir(path), fmt.Sprintf(".%s.%d.tmp", filepath.Base(path), os.Getpid()))
	file, err := os.Create(draft)
	if err != nil {
		return err
	}
	buffered := bufio.NewWriter(file)
	if err = render(buffered); err == nil {
		err = buffered.Flush()
	}
	if err = errors.Join(err, file.Close()); err == nil {
		err = os.Rename(draft, path)
	}
	if err != nil {
		return errors.Join(err, os.Remove(draft))
	}
	return nil
}
