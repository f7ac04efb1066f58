// Package output writes a command's files: its CSV files, and its report in each format.
package output

import (
	"io"
	"path/filepath"

	"github.com/antipode-bench/antipode/internal/base/atomicfile"
)

// A Folder is where files go.
type Folder struct {
	Path string
	// Busy, if set, takes note of the files that another program holds, which are then passed over.
	Busy *Busy
}

// Write makes or replaces one file.
func (f Folder) Write(name string, render func(io.Writer) error) error {
	path := filepath.Join(f.Path, name)
	err := atomicfile.Write(path, render)
	if f.Busy.excuses(path, err) {
		return nil
	}
	return err
}
