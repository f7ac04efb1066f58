package foreign

import (
	"archive/zip"
	"bytes"
	"errors"
	"io"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"github.com/antipode-bench/antipode/internal/base/limits"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/read/tabular"
)

const (
	archiveExtension = ".zip"
	deepestArchive   = 3            // a competition's archive holds those of its entries
	mostEntries      = limits.Cells // of all archives together
)

// archives holds the entries of zip files, each by the path that it would have in a folder of its
// archive's name. Nothing is written to disk, and an entry is unpacked only when it is read.
type archives struct {
	entries  map[string]entry
	unpacked uint64 // bytes, so far
}

type entry struct {
	*zip.File
	depth int // 1 in an archive that lies on disk
}

func isArchive(file *source) bool {
	switch extensionOf(file.path) {
	case archiveExtension:
		return !tabular.IsWorkbook(file.content)
	case ".xlsx": // a damaged workbook is no archive
		return false
	}
	return bytes.HasPrefix(file.content, []byte("PK\x03\x04")) && !tabular.IsWorkbook(file.content)
}

// add returns the paths of an archive's files, in order.
func (a *archives) add(file *source) (paths []string, err error) {
	depth := a.entries[file.path].depth + 1
	if err := limits.Check(depth, deepestArchive, "archives within one another"); err != nil {
		return nil, usage.Errorf("%s: %w", file.path, err)
	}
	reader, err := zip.NewReader(bytes.NewReader(file.content), int64(len(file.content)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) { // such a path is named below
		return nil, usage.Errorf("%s is a damaged archive: %w", file.path, err)
	}
	count := len(a.entries) + len(reader.File)
	if err := limits.Check(count, mostEntries, "entries in archives"); err != nil {
		return nil, usage.Errorf("%s: %w", file.path, err)
	}
	for _, f := range reader.File {
		name := entryName(f)
		if !f.Mode().IsRegular() || strings.HasSuffix(name, string(filepath.Separator)) {
			continue // a folder, or a link
		}
		if !filepath.IsLocal(name) {
			return nil, usage.Errorf("%s: the entry %.80q leads out of the archive",
				file.path, f.Name)
		}
		path := filepath.Join(file.path, name)
		if _, twice := a.entries[path]; twice || filepath.Clean(name) == "." {
			return nil, usage.Errorf("%s: the entry %.80q has no name of its own",
				file.path, f.Name)
		}
		a.entries[path] = entry{File: f, depth: depth}
		parts := strings.Split(filepath.Clean(name), string(filepath.Separator))
		if !slices.ContainsFunc(parts, isHidden) {
			paths = append(paths, path)
		}
	}
	slices.Sort(paths)
	return paths, nil
}

// entryName reads a name that is not UTF-8 in the code page that the zip format prescribes.
func entryName(f *zip.File) string {
	name := f.Name
	if !utf8.ValidString(name) {
		name, _ = charmap.CodePage437.NewDecoder().String(name) // every byte has a meaning
	}
	return withOwnSlashes(name)
}

func withOwnSlashes(path string) string {
	return filepath.FromSlash(strings.ReplaceAll(path, `\`, "/"))
}

func (a *archives) has(path string) bool { return a.entries[path].File != nil }

// unpack may trust an entry's stated size, since package zip refuses to read past it.
func (a *archives) unpack(path string) ([]byte, error) {
	e := a.entries[path]
	if e.UncompressedSize64 > limits.File {
		return nil, limits.TooLarge(path, limits.File)
	}
	a.unpacked += e.UncompressedSize64
	if a.unpacked > limits.Unpacked {
		return nil, limits.TooLarge("what is unpacked up to "+path, limits.Unpacked)
	}
	const encrypted = 1 // a bit of the flags
	if e.Flags&encrypted != 0 {
		return nil, usage.Errorf("%s is encrypted; unpack the archive first", path)
	}
	content, err := readEntry(e.File)
	if err != nil {
		return nil, usage.Errorf("%s cannot be unpacked: %w", path, err)
	}
	return content, nil
}

func readEntry(f *zip.File) ([]byte, error) {
	reader, err := f.Open()
	if err != nil {
		return nil, err
	}
	content, err := io.ReadAll(reader)
	return content, errors.Join(err, reader.Close())
}

// readArchive reads an archive as a folder, but for the files that also lie unpacked.
func (im *importer) readArchive(file *source) error {
	paths, err := im.archives.add(file)
	if err != nil {
		return err
	}
	paths = im.resultFiles(paths)
	im.tables.Expect(paths)
	for _, path := range paths {
		if im.liesUnpacked(file.path, path) {
			im.assume(path, "a copy of a file that lies unpacked, so left out")
			continue
		}
		if err := im.read(path, true); err != nil {
			return err
		}
	}
	return nil
}

// liesUnpacked looks where programs unpack to: beside the archive, or in a folder of its name.
func (im *importer) liesUnpacked(archive, path string) bool {
	name, _ := filepath.Rel(archive, path) // one was made from the other
	folders := []string{filepath.Dir(archive), strings.TrimSuffix(archive, filepath.Ext(archive))}
	return slices.ContainsFunc(folders, func(folder string) bool {
		loose := filepath.Join(folder, name)
		if loose == path || !im.listed[absolute(loose)] {
			return false
		}
		unpacked, looseErr := im.open(loose)
		packed, packedErr := im.open(path)
		return looseErr == nil && packedErr == nil && bytes.Equal(unpacked.content, packed.content)
	})
}

// openBeside reads the file that another one names, which must lie in its folder or below.
func (im *importer) openBeside(path, named string) (*source, error) {
	if !im.archives.has(path) {
		content, whole, err := tabular.ReadWithin(filepath.Dir(path), named)
		return &source{path: whole, content: content}, err
	}
	relative := withOwnSlashes(named)
	if !filepath.IsLocal(relative) {
		return nil, usage.Errorf("the path %q must stay inside its folder", named)
	}
	whole := filepath.Join(filepath.Dir(path), relative)
	if !im.archives.has(whole) {
		return nil, usage.Errorf("%q: %w", named, fs.ErrNotExist)
	}
	return im.open(whole)
}
