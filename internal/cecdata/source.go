// Package cecdata finds, imports and fetches the official CEC-2013 data, which may not be shipped.
package cecdata

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/limits"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/cecfiles"
	"github.com/antipode-bench/antipode/suites"
	"github.com/antipode-bench/antipode/suites/cec2013"
)

// Variable is the environment variable that names a folder of the data.
const Variable = "ANTIPODE_CEC_DATA"

// Mend is the command that replaces the stand-in with the official data.
const Mend = "antipode data fetch"

// A Source is where the data are looked for. A nil Source has none, and gives stand-ins.
type Source struct {
	Dir string
	// Origin says who named Dir: "--cec-data", Variable, or "" for the cache.
	Origin    string
	instances map[int]*cec2013.Instance
}

// Locate takes the folder that the flag names, else the one in Variable, else the cache.
func Locate(flag string) *Source {
	if flag != "" {
		return &Source{Dir: flag, Origin: "--cec-data"}
	}
	if dir := os.Getenv(Variable); dir != "" {
		return &Source{Dir: dir, Origin: Variable}
	}
	dir, err := CacheDir()
	if err != nil {
		return nil // no home, so no cache
	}
	return &Source{Dir: dir}
}

// CacheDir returns the folder that Import and Fetch fill.
func CacheDir() (string, error) {
	dir, err := os.UserCacheDir()
	return filepath.Join(dir, "antipode", "cec2013"), err
}

// Instance returns the official instance of a dimension, or the stand-in if there is no such instance or the cache
// lacks it. A folder that the user named must have it, and data that are there must be right.
func (s *Source) Instance(dim int) (*cec2013.Instance, error) {
	if dim > limits.CECDim {
		return nil, usage.Errorf("--dim %d: cec2013 goes up to D = %d", dim, limits.CECDim)
	}
	if s == nil {
		return cec2013.Generate(dim)
	}
	if s.instances[dim] == nil {
		instance, err := s.load(dim)
		if err != nil {
			return nil, err
		}
		if s.instances == nil {
			s.instances = map[int]*cec2013.Instance{}
		}
		s.instances[dim] = instance
	}
	return s.instances[dim], nil
}

// CouldFetch reports whether a problem is a stand-in for data that a download would bring.
func (s *Source) CouldFetch(p suites.Problem) bool {
	isCache := s != nil && s.Origin == ""
	return isCache && p.Instance == cec2013.StandIn && slices.Contains(cec2013.OfficialDims(), p.Dim())
}

// Fetch fills the source's folder from an archive, and forgets the stand-ins that it had made.
func (s *Source) Fetch(ctx context.Context, url, checksum string) error {
	_, err := Fetch(ctx, url, checksum, s.Dir)
	s.instances = nil
	return err
}

func (s *Source) load(dim int) (instance *cec2013.Instance, err error) {
	if !slices.Contains(cec2013.OfficialDims(), dim) {
		return cec2013.Generate(dim)
	}
	files, err := dataFolder(os.DirFS(s.Dir))
	if err == nil {
		instance, err = cec2013.Load(files, dim)
	}
	switch {
	case err == nil:
		return instance, nil
	case s.Origin != "":
		return nil, usage.Errorf("%s %s: %w", s.Origin, s.Dir, err)
	case errors.Is(err, fs.ErrNotExist):
		return cec2013.Generate(dim)
	}
	return nil, fmt.Errorf("the cache in %s is damaged (`%s` mends it): %w", s.Dir, Mend, err)
}

// OfficialDims returns the dimensions for which the source has sound official data.
func (s *Source) OfficialDims() (dims []int, err error) {
	for _, dim := range cec2013.OfficialDims() {
		instance, err := s.Instance(dim)
		switch {
		case errors.Is(err, fs.ErrNotExist) && (dims != nil || dim < 100):
		case err != nil:
			return nil, err
		case cec2013.Problems(instance)[0].Instance == cec2013.Official:
			dims = append(dims, dim)
		}
	}
	return dims, nil
}

// dataFolder finds the shallowest folder with the file of shifts, as the organisers' archive nests it.
func dataFolder(files fs.FS) (fs.FS, error) {
	const deepest = 3
	for depth := range deepest + 1 {
		found, err := fs.Glob(files, strings.Repeat("*/", depth)+cecfiles.Shifts)
		if err != nil {
			return nil, err
		}
		if len(found) > 0 {
			return fs.Sub(files, path.Dir(found[0]))
		}
	}
	return nil, fmt.Errorf("no %s in it: %w", cecfiles.Shifts, fs.ErrNotExist)
}
