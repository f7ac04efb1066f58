package dataset

import (
	"archive/zip"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/atomicfile"
	"github.com/antipode-bench/antipode/internal/base/limits"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/usage"
)

// A Cache is a folder with a sub-folder for each set.
type Cache string

// UserCache returns the cache that importing and fetching fill.
func UserCache() (Cache, error) {
	dir, err := os.UserCacheDir()
	return Cache(filepath.Join(dir, "antipode")), err
}

// Dir returns the folder of a set.
func (c Cache) Dir(s *Set) string { return filepath.Join(string(c), s.Name) }

// Stored says what was put into the cache.
type Stored struct {
	Set  *Set
	Dims []int
}

// Import copies into the cache whichever of some sets a folder or ZIP file holds.
func (c Cache) Import(from string, sets []*Set) (stored []Stored, err error) {
	info, err := os.Stat(from)
	if err != nil {
		return nil, usage.Errorf("%w", err)
	}
	if info.IsDir() {
		return c.storeAny(os.DirFS(from), from, sets)
	}
	// More than a download, since a copy may hold the organisers' other files.
	if info.Size() > limits.File {
		return nil, limits.TooLarge(from, limits.File)
	}
	archive, err := zip.OpenReader(from)
	if err != nil {
		return nil, usage.Errorf("%s is neither a folder nor a ZIP file: %w", from, err)
	}
	defer func() { err = errors.Join(err, archive.Close()) }()
	return c.storeAny(archive, from, sets)
}

// storeAny tells the sets apart by their numbers, since the names of their files may be the same.
// It stores nothing if any set that it recognises is damaged.
func (c Cache) storeAny(files fs.FS, from string, sets []*Set) (stored []Stored, err error) {
	var contents []map[string][]float64
	var namesakes []*Set
	for _, s := range sets {
		folder, err := s.Folder(files)
		if err != nil {
			continue
		}
		if !s.isMarked(folder) {
			namesakes = append(namesakes, s)
			continue
		}
		numbers, dims, err := s.readAll(folder)
		if err != nil {
			return nil, usage.Errorf("%s: %w", from, err)
		}
		stored = append(stored, Stored{Set: s, Dims: dims})
		contents = append(contents, numbers)
	}
	if stored == nil {
		return nil, usage.Errorf("%s: %w", from, unrecognised(files, sets, namesakes))
	}
	for i, found := range stored {
		if err := write(c.Dir(found.Set), contents[i]); err != nil {
			return nil, err
		}
	}
	return stored, nil
}

// unrecognised says why files are of no set. Namesakes are the sets whose names they have.
func unrecognised(files fs.FS, sets, namesakes []*Set) error {
	if namesakes == nil {
		markers := lists.Distinct(sets, func(s *Set) string { return s.Shared[0] })
		return fmt.Errorf("no %s in it: %w", strings.Join(markers, " or "), fs.ErrNotExist)
	}
	first := namesakes[0]
	folder, _ := first.Folder(files) // it was just found
	_, err := first.Read(folder, first.Shared[0])
	if len(namesakes) > 1 {
		titles := lists.Each(namesakes[1:], func(s *Set) string { return s.Title })
		return fmt.Errorf("%w; nor is it that of %s", err, strings.Join(titles, " or "))
	}
	return err
}

// readAll checks every file of the set that is there, and returns the dimensions that are whole.
func (s *Set) readAll(files fs.FS) (numbers map[string][]float64, dims []int, err error) {
	numbers, err = s.readEach(files, s.Shared)
	if err != nil {
		return nil, nil, err
	}
	for _, dim := range s.Dims {
		ofDim, err := s.readEach(files, s.FilesOf(dim))
		if errors.Is(err, fs.ErrNotExist) {
			continue
		}
		if err != nil {
			return nil, nil, err
		}
		maps.Copy(numbers, ofDim)
		dims = append(dims, dim)
	}
	if dims == nil {
		return nil, nil, s.noWholeDimension(files)
	}
	return numbers, dims, nil
}

// noWholeDimension names a file that is lacking, from a dimension that has others if there is one.
func (s *Set) noWholeDimension(files fs.FS) error {
	isAbsent := func(name string) bool {
		_, err := fs.Stat(files, name)
		return err != nil
	}
	for _, dim := range s.Dims {
		absent := lists.Where(s.FilesOf(dim), isAbsent)
		if len(absent) < len(s.FilesOf(dim)) {
			return fmt.Errorf("it has no dimension of %s whole: D = %d lacks %s",
				s.Title, dim, absent[0])
		}
	}
	return fmt.Errorf("it has no file of %s, such as %s", s.Kind, s.FilesOf(s.Dims[0])[0])
}

func (s *Set) readEach(files fs.FS, names []string) (map[string][]float64, error) {
	byName := map[string][]float64{}
	for _, name := range names {
		numbers, err := s.Read(files, name)
		if err != nil {
			return nil, err
		}
		byName[name] = numbers
	}
	return byName, nil
}

// write stores numbers under the set's own names, so no path in an archive ever reaches the disk.
func write(dir string, files map[string][]float64) error {
	for name, numbers := range files {
		err := atomicfile.Write(filepath.Join(dir, name), func(w io.Writer) error {
			for _, v := range numbers {
				fmt.Fprintln(w, v)
			}
			return nil
		})
		if err != nil {
			return err
		}
	}
	return nil
}
