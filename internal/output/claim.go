package output

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/usage"
)

// ledger lists the files in a folder that we wrote, and so may replace.
const ledger = ".antipode-files"

// Claim makes files ours before they are written. Without force it refuses if one exists that is somebody else's.
func (f Folder) Claim(force bool, names ...string) error {
	content, err := os.ReadFile(filepath.Join(f.Path, ledger))
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	ours := strings.Fields(string(content))
	before := len(ours)
	for _, name := range names {
		if slices.Contains(ours, name) {
			continue
		}
		if _, err := os.Lstat(filepath.Join(f.Path, name)); err == nil && !force {
			return usage.Errorf("%s exists, and Antipode did not write it; move it, or add --force to replace it", filepath.Join(f.Path, name))
		}
		ours = append(ours, name)
	}
	if len(ours) == before {
		return nil
	}
	slices.Sort(ours)
	return f.Write(ledger, func(w io.Writer) error {
		_, err := io.WriteString(w, strings.Join(ours, "\n")+"\n")
		return err
	})
}
