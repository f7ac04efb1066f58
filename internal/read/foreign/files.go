package foreign

import (
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/limits"
	"github.com/antipode-bench/antipode/internal/base/lists"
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
	if im.archives.has(path) {
		content, err := im.archives.unpack(path)
		return &source{path: path, content: content}, err
	}
	content, err := tabular.ReadFile(path, limits.File)
	return &source{path: path, content: content}, err
}

// tablesOf parses a file as tables, once for all the formats that ask.
func (im *importer) tablesOf(file *source) (_ []*tabular.Table, err error) {
	if file.tables == nil {
		file.tables, err = tabular.Parse(file.path, file.content, im.Options.Options)
	}
	return file.tables, err
}

// list returns a file itself, or the files of results in a folder.
func (im *importer) list(path string) (files []string, isFolder bool, err error) {
	info, err := os.Stat(path)
	if err != nil {
		return nil, false, usage.Errorf("%w", err)
	}
	if !info.IsDir() {
		return []string{path}, false, nil
	}
	root := path + string(filepath.Separator) // so that a link to a folder is followed
	err = filepath.WalkDir(root, func(file string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return usage.Errorf("%w", err)
		case !entry.IsDir():
			files = append(files, filepath.Clean(file))
		case file != root && isHidden(entry.Name()):
			return filepath.SkipDir
		}
		return nil
	})
	return im.resultFiles(files), true, err
}

// resultFiles picks from the files of a folder or an archive. It says which others it passes over,
// unless they are hidden or belong with one that is picked.
func (im *importer) resultFiles(all []string) (files []string) {
	for _, path := range all {
		switch {
		case isHidden(filepath.Base(path)), isSideFile(path):
		case filepath.Base(filepath.Dir(path)) == "input_data":
			im.assume(path, "the data of a competition's functions, so passed over")
		case hasKnownExtension(path):
			files = append(files, path)
		default:
			im.assume(path, "not a file of results, by its extension, so passed over")
		}
	}
	im.hasMatrices = im.hasMatrices || slices.ContainsFunc(files, im.promisesMatrix)
	for _, path := range files {
		if filepath.Base(path) == "runs.csv" {
			files = im.withoutRepeatsIn(filepath.Dir(path), files)
		}
	}
	return files
}

// withoutRepeatsIn looks for an output folder of Antipode at any depth.
func (im *importer) withoutRepeatsIn(dir string, files []string) []string {
	isInside := func(path string) bool {
		relative, err := filepath.Rel(dir, path)
		return err == nil && filepath.IsLocal(relative)
	}
	inside := lists.Where(files, isInside)
	kept := im.withoutOwnRepeats(dir, inside)
	if len(kept) == len(inside) {
		return files
	}
	return lists.Where(files, func(path string) bool {
		return !isInside(path) || slices.Contains(kept, path)
	})
}

func absolute(path string) string {
	whole, _ := filepath.Abs(path) // it was just found, so it has a path
	return whole
}

// isHidden also covers the lock file that Excel keeps beside an open workbook.
func isHidden(name string) bool {
	return strings.HasPrefix(name, ".") || strings.HasPrefix(name, "~$")
}

func isSideFile(path string) bool {
	return slices.ContainsFunc(formats, func(f *format) bool {
		return f.isSideFile != nil && f.isSideFile(path)
	})
}

func hasKnownExtension(name string) bool {
	extension := extensionOf(name)
	isListed := func(f *format) bool { return slices.Contains(f.extensions, extension) }
	return extension == archiveExtension || slices.ContainsFunc(formats, isListed)
}

func extensionOf(path string) string { return strings.ToLower(filepath.Ext(path)) }

func stem(path string) string { return strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)) }
