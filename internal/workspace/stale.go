package workspace

import (
	"maps"
	"slices"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/workspace/database"
)

// sourcesOf returns the user's files that a cell's functions have loaded so far.
func sourcesOf(cell *harness.Cell) (sources []database.Source) {
	for _, c := range functionsOf(*cell) {
		digests := c.function.Sources()
		for _, name := range slices.Sorted(maps.Keys(digests)) {
			source := database.Source{Owner: c.owner, Name: name, Digest: digests[name]}
			sources = append(sources, source)
		}
	}
	return sources
}

// An inspector compares the files that stored runs have loaded with those of today.
type inspector struct {
	store   *database.Store
	digests map[sourceOf]string // so that each file is read once
}

type sourceOf struct {
	code code
	name string
}

func newInspector(s *database.Store) inspector { return inspector{s, map[sourceOf]string{}} }

// changed names the files of a cell that differ from what the runs under a key have loaded.
func (in inspector) changed(cell harness.Cell, key string) (names []string, err error) {
	functions := functionsOf(cell)
	if len(functions) == 0 {
		return nil, nil
	}
	sources, err := in.store.Sources(key)
	for _, c := range functions {
		for _, source := range sources {
			if source.Owner == c.owner && source.Digest != in.digest(c, source.Name) {
				names = append(names, source.Name)
			}
		}
	}
	return names, err
}

// current returns a cell's stored runs, unless they are stale.
func (in inspector) current(cell harness.Cell, key string) ([]harness.Record, error) {
	if changed, err := in.changed(cell, key); err != nil || changed != nil {
		return nil, err
	}
	return in.store.Load(key)
}

func (in inspector) digest(c code, name string) string {
	file := sourceOf{c, name}
	if in.digests[file] == "" {
		in.digests[file] = c.function.Digest(name)
	}
	return in.digests[file]
}

// refresh shelves a cell's runs if they are stale, and brings back any that are good again. It
// names the files that have changed.
func (in inspector) refresh(cell harness.Cell, key string) (changed []string, err error) {
	changed, err = in.changed(cell, key)
	if err != nil || changed == nil && in.hasSources(key) {
		return nil, err
	}
	if err := in.store.Shelve(key); err != nil {
		return nil, err
	}
	shelves, err := in.store.Shelved(key)
	if err != nil {
		return nil, err
	}
	for _, shelved := range shelves {
		differences, err := in.changed(cell, shelved)
		if err != nil {
			return nil, err
		}
		if differences == nil && in.hasSources(shelved) {
			return changed, in.store.Unshelve(shelved, key)
		}
	}
	return changed, nil
}

// hasSources is false of a cell without runs, and of one that nothing vouches for. It is asked
// after changed, which has reported any error.
func (in inspector) hasSources(key string) bool {
	sources, _ := in.store.Sources(key)
	return sources != nil
}

// refresh sees to it that no stored run of a plan has loaded a file that has changed since.
func refresh(s *database.Store, plan harness.Plan) (changed []string, err error) {
	in := newInspector(s)
	for _, cell := range lists.Where(plan.Cells, hasFunction) {
		names, err := in.refresh(cell, cell.Key(plan.Seed))
		if err != nil {
			return nil, err
		}
		changed = append(changed, names...)
	}
	return lists.Unique(changed), nil
}

// warnOfEdits is for after the runs.
func (w Workspace) warnOfEdits(s *database.Store, plan harness.Plan) error {
	in := newInspector(s)
	var edited []string
	for _, cell := range lists.Where(plan.Cells, hasFunction) {
		names, err := in.changed(cell, cell.Key(plan.Seed))
		if err != nil {
			return err
		}
		edited = append(edited, names...)
	}
	if edited != nil {
		w.warnf("%s changed while the runs were under way, so these results may mix two versions; "+
			"the same command runs them again", words.List(lists.Unique(edited)))
	}
	return nil
}
