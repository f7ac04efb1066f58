package workspace

import (
	"context"
	"errors"
	"maps"
	"os"
	"reflect"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/read/study"
	"github.com/antipode-bench/antipode/internal/workspace/database"
)

// Merge gathers the runs of other folders into this one's store, and writes the outputs.
func (w Workspace) Merge(ctx context.Context, dirs []string) (err error) {
	var sources []*database.Store
	plans := map[string]stored{}
	origins := map[string]string{} // the folder of each plan
	for _, dir := range dirs {
		source, openErr := database.OpenExisting(storeIn(dir))
		if errors.Is(openErr, os.ErrNotExist) {
			return noStore(dir)
		}
		if openErr != nil {
			return openErr
		}
		defer func() { err = errors.Join(err, source.Close()) }()
		if err := addPlans(plans, origins, source, dir); err != nil {
			return err
		}
		if !sameFile(storeIn(dir), storeIn(w.Dir)) {
			sources = append(sources, source)
		}
	}
	return w.withStore(func(s *database.Store) error {
		w.waitForLocks(ctx, s)
		names := slices.Sorted(maps.Keys(plans))
		saved := lists.Each(names, func(name string) database.SavedPlan {
			return plans[name].SavedPlan
		})
		err := s.Merge(sources, saved)
		if errors.Is(err, database.ErrConflict) {
			return usage.Errorf("%w", err)
		}
		if err != nil {
			return err
		}
		for _, name := range names {
			results, err := plans[name].results(s)
			if err != nil {
				return err
			}
			w.warn(missingRuns(name, results))
		}
		return w.report(s, "", study.Presentation{})
	})
}

// addPlans takes in the latest plans of a store, which must be those of the stores before it.
func addPlans(
	plans map[string]stored, origins map[string]string, source *database.Store, dir string,
) error {
	latest, err := latestPlans(source)
	for name, plan := range latest {
		other, known := plans[name]
		switch {
		case known && other.Revision != plan.Revision:
			return usage.Errorf("%s and %s conflict: they were run by the numerical revisions "+
				"%s and %s", origins[name], dir, other.Revision, plan.Revision)
		case known && !reflect.DeepEqual(other.Outline, plan.Outline):
			return usage.Errorf("%s and %s conflict: their plans of %s differ; "+
				"shards must come from one command, with one seed and the same data",
				origins[name], dir, name)
		case !known || plan.Definition < other.Definition:
			// A title may differ, and the order of the folders must not decide.
			plans[name] = plan
			origins[name] = dir
		}
	}
	return err
}
