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

	"github.com/antipode-bench/antipode/internal/base/atomicfile"
	"github.com/antipode-bench/antipode/internal/base/limits"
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
func (c Cache) Import(from string, sets []*Set) (stored Stored, err error) {
	info, err := os.Stat(from)
	if err != nil {
		return Stored{}, usage.Errorf("%w", err)
	}
	if info.IsDir() {
		return c.storeAny(os.DirFS(from), from, sets)
	}
	// More than a download, since a copy may hold the organisers' other files.
	if info.Size() > limits.File {
		return Stored{}, limits.TooLarge(from, limits.File)
	}
	archive, err := zip.OpenReader(from)
	if err != nil {
		return Stored{}, usage.Errorf("%s is neither a folder nor a ZIP file: %w", from, err)
	}
	defer func() { err = errors.Join(err, archive.Close()) }()
	return c.storeAny(archive, from, sets)
}

// storeAny tells the sets apart by their numbers, since the names of their files may be the same.
func (c Cache) storeAny(files fs.FS, from string, sets []*Set) (Stored, error) {
	var refusal error
	for _, s := range sets {
		numbers, dims, err := s.readAll(files)
		if err == nil {
			return Stored{Set: s, Dims: dims}, write(c.Dir(s), numbers)
		}
		// A set whose files are there says more than one whose files are not.
		if refusal == nil || errors.Is(refusal, fs.ErrNotExist) && !errors.Is(err, fs.ErrNotExist) {
			refusal = err
		}
	}
	return Stored{}, usage.Errorf("%s: %w", from, refusal)
}

// readAll checks every file of the set that is there, and returns the dimensions that are whole.
func (s *Set) readAll(files fs.FS) (numbers map[string][]float64, dims []int, err error) {
	files, err = s.Folder(files)
	if err != nil {
		return nil, nil, err
	}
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
		example := s.FilesOf(s.Dims[0])[0]
		return nil, nil, fmt.Errorf("it has no file of %s, such as %s", s.Kind, example)
	}
	return numbers, dims, nil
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
