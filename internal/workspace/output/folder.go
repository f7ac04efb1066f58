// Package output writes a command's files: its CSV files, and its report in each format.
package output

import (
	"io"
	"path/filepath"

	"github.com/antipode-bench/antipode/internal/base/atomicfile"
)

// A Folder is where files go.
type Folder struct{ Path string }

// Write makes or replaces one file.
func (f Folder) Write(name string, render func(io.Writer) error) error {
	return atomicfile.Write(filepath.Join(f.Path, name), render)
}
