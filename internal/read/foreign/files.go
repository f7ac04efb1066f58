package foreign

import (
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/limits"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/read/tabular"
)

// A source is a file that has been read into memory.
type source struct {
	path    string
	content []byte
	tables  []*tabular.Table // nil until tablesOf is asked
}

// open reads a listed file. Formats read through it alone, since a path may lead into an archive.
func (im *importer) open(path string) (*source, error) {
	content, err := tabular.ReadFile(path, limits.File)
	if err != nil {
		return nil, err
	}
	return &source{path: path, content: content}, nil
}

// tablesOf parses a file as tables, once for all the formats that ask.
func (im *importer) tablesOf(file *source) (_ []*tabular.Table, err error) {
	if file.tables == nil {
		file.tables, err = tabular.Parse(file.path, file.content, im.Options.Options)
	}
	return file.tables, err
}

// list returns a file itself, or the files of results in a folder. It says which others it passes
// over, unless they are hidden or belong with one that is listed.
func (im *importer) list(path string) (files []string, err error) {
	info, err := os.Stat(path)
	if err != nil {
		return nil, usage.Errorf("%w", err)
	}
	if !info.IsDir() {
		return []string{path}, nil
	}
	root := path + string(filepath.Separator) // so that a link to a folder is followed
	err = filepath.WalkDir(root, func(file string, entry fs.DirEntry, err error) error {
		if err != nil {
			return usage.Errorf("%w", err)
		}
		name := entry.Name()
		switch {
		case entry.IsDir(), isHidden(name), isSideFile(name):
		case hasKnownExtension(name):
			files = append(files, filepath.Clean(file))
		default:
			im.assume(file, "not a file of results, by its extension")
		}
		return nil
	})
	return im.withoutOwnRepeats(path, files), err
}

// isHidden also covers the lock file that Excel keeps beside an open workbook.
func isHidden(name string) bool {
	return strings.HasPrefix(name, ".") || strings.HasPrefix(name, "~$")
}

func isSideFile(name string) bool {
	return slices.ContainsFunc(formats, func(f *format) bool {
		return f.isSideFile != nil && f.isSideFile(name)
	})
}

func hasKnownExtension(name string) bool {
	return slices.ContainsFunc(formats, func(f *format) bool {
		return slices.Contains(f.extensions, extensionOf(name))
	})
}

func extensionOf(path string) string { return strings.ToLower(filepath.Ext(path)) }

func stem(path string) string { return strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)) }
