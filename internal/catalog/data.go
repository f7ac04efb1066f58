package catalog

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/catalog/dataset"
	"github.com/antipode-bench/antipode/suites"
)

// Data says where the suites' data are looked for. A nil Data has none: it gives stand-ins, and of
// a suite without one, problems that serve for their names alone.
type Data struct {
	Cache dataset.Cache // "" if there is no home to hold one
	// Named, if set, holds the default set in place of the cache.
	Named Folder

	loaded map[suiteInDim][]suites.Problem
}

// A Folder holds one set.
type Folder struct {
	Dir string
	// Origin says who named it: a flag or a variable, or "" for the cache.
	Origin string
}

type suiteInDim struct {
	suite string
	dim   int
}

// LocateData takes the default set from the folder that the flag names, else from the one in the
// environment. All else comes from the user's cache.
func LocateData(flag string) *Data {
	d := &Data{}
	if cache, err := dataset.UserCache(); err == nil {
		d.Cache = cache
	}
	if flag != "" {
		d.Named = Folder{Dir: flag, Origin: "--cec-data"}
	} else if dir := os.Getenv(dataset.Variable); dir != "" {
		d.Named = Folder{Dir: dir, Origin: dataset.Variable}
	}
	return d
}

// Folder returns where a set is looked for. Its Dir is empty if that is nowhere.
func (d *Data) Folder(set *dataset.Set) Folder {
	switch {
	case d == nil:
		return Folder{}
	case set.Default && d.Named.Dir != "":
		return d.Named
	case d.Cache == "":
		return Folder{}
	}
	return Folder{Dir: d.Cache.Dir(set)}
}

// Problems builds a suite, on its official data if it has any and they are there.
func (d *Data) Problems(s Suite, dim int) ([]suites.Problem, error) {
	if s.Data != nil && !s.Data.HasStandIn && !slices.Contains(s.Data.Dims, dim) {
		return nil, usage.Errorf("--dim %d: %s has only the dimensions %v",
			dim, s.Name, s.Data.Dims)
	}
	if d == nil || s.Data == nil {
		return s.Build(dim)
	}
	key := suiteInDim{suite: s.Name, dim: dim}
	if d.loaded[key] == nil {
		problems, err := d.load(s, dim)
		if err != nil {
			return nil, err
		}
		if d.loaded == nil {
			d.loaded = map[suiteInDim][]suites.Problem{}
		}
		d.loaded[key] = problems
	}
	return slices.Clone(d.loaded[key]), nil
}

func (d *Data) load(s Suite, dim int) ([]suites.Problem, error) {
	problems, err := d.official(s, dim)
	switch {
	case problems != nil || err != nil:
		return problems, err
	case s.Data.HasStandIn:
		return s.Build(dim)
	}
	return nil, usage.Errorf("%w", &MissingData{Set: s.Data, Dim: dim})
}

// MissingData is the error of a suite that has no stand-in, and whose data are not there.
type MissingData struct {
	Set *dataset.Set
	Dim int
}

func (e *MissingData) Error() string {
	return fmt.Sprintf("%s needs its official data for D = %d; `%s` brings them",
		e.Set.Name, e.Dim, e.Set.Mend())
}

// official returns no problems if the organisers or the cache lack the dimension. A folder that the
// user named must have it, and data that are there must be right.
func (d *Data) official(s Suite, dim int) (problems []suites.Problem, err error) {
	folder := d.Folder(s.Data)
	if folder.Dir == "" || !slices.Contains(s.Data.Dims, dim) {
		return nil, nil
	}
	files, err := s.Data.Folder(os.DirFS(folder.Dir))
	if err == nil {
		problems, err = s.Load(files, dim)
	}
	switch {
	case err == nil:
		return problems, nil
	case folder.Origin != "":
		return nil, usage.Errorf("%s %s: %w", folder.Origin, folder.Dir, err)
	case errors.Is(err, fs.ErrNotExist):
		return nil, nil
	}
	return nil, fmt.Errorf("the cache in %s is damaged (`%s` mends it): %w",
		folder.Dir, s.Data.Mend(), err)
}

// OfficialDims returns the dimensions in which a suite has sound official data. A folder that the
// user named must have at least one.
func (d *Data) OfficialDims(s Suite) (dims []int, err error) {
	var absent error
	for _, dim := range s.Data.Dims {
		problems, err := d.official(s, dim)
		switch {
		case errors.Is(err, fs.ErrNotExist):
			absent = cmp.Or(absent, err)
		case err != nil:
			return nil, err
		case problems != nil:
			dims = append(dims, dim)
		}
	}
	if dims == nil {
		return nil, absent
	}
	return dims, nil
}

// Fetchable returns the set that a download would bring in place of a stand-in, or else nil.
func (d *Data) Fetchable(p suites.Problem) *dataset.Set {
	set := SuiteOf(p.Name()).Data
	if set == nil || p.Instance != dataset.StandIn || !slices.Contains(set.Dims, p.Dim()) {
		return nil
	}
	if folder := d.Folder(set); folder.Dir == "" || folder.Origin != "" {
		return nil
	}
	return set
}

// Fetch downloads a set into the cache, and forgets the stand-ins that were made for it.
func (d *Data) Fetch(ctx context.Context, set *dataset.Set) error {
	_, err := d.Cache.Fetch(ctx, set, set.Source())
	d.loaded = nil
	return err
}
