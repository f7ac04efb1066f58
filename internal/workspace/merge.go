package workspace

import (
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"reflect"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/workspace/database"
)

// Merge gathers the runs of other folders into this one's store, and writes the outputs.
func (w Workspace) Merge(dirs []string) (err error) {
	var sources []*database.Store
	plans, origins := map[string]stored{}, map[string]string{}
	for _, dir := range dirs {
		source, openErr := database.OpenExisting(filepath.Join(dir, storeFile))
		if errors.Is(openErr, os.ErrNotExist) {
			return noStore(dir)
		} else if openErr != nil {
			return openErr
		}
		defer func() { err = errors.Join(err, source.Close()) }()
		if err := addPlans(plans, origins, source, dir); err != nil {
			return err
		}
		if !sameFile(filepath.Join(dir, storeFile), filepath.Join(w.Dir, storeFile)) {
			sources = append(sources, source)
		}
	}
	return w.withStore(func(s *database.Store) error {
		names := slices.Sorted(maps.Keys(plans))
		if err := s.Merge(sources, lists.Each(names, func(name string) database.SavedPlan { return plans[name].SavedPlan })); errors.Is(err, database.ErrConflict) {
			return usage.Errorf("%w", err)
		} else if err != nil {
			return err
		}
		for _, name := range names {
			results, err := plans[name].results(s)
			if err != nil {
				return err
			}
			w.warn(missingRuns(name, results))
		}
		return w.report(s, "")
	})
}

// addPlans takes in the latest plans of a store, which must be those of the stores before it.
func addPlans(plans map[string]stored, origins map[string]string, source *database.Store, dir string) error {
	latest, err := latestPlans(source)
	for name, plan := range latest {
		other, known := plans[name]
		switch {
		case known && other.Revision != plan.Revision:
			return usage.Errorf("%s and %s conflict: they were run by the numerical revisions %s and %s", origins[name], dir, other.Revision, plan.Revision)
		case known && !reflect.DeepEqual(other.Outline, plan.Outline):
			return usage.Errorf("%s and %s conflict: their plans of %s differ; shards must come from one command, with one seed and the same data", origins[name], dir, name)
		case !known || plan.Definition < other.Definition: // a title may differ, and the order must not decide
			plans[name], origins[name] = plan, dir
		}
	}
	return err
}

func sameFile(a, b string) bool {
	first, errA := os.Stat(a)
	second, errB := os.Stat(b)
	return errA == nil && errB == nil && os.SameFile(first, second)
}

func missingRuns(name string, results recorded.Results) (warnings []string) {
	const mostListed = 10
	lacking := lists.Where(results.Cells, func(c recorded.Cell) bool { return len(c.Records) < c.Runs })
	for _, c := range lacking[:min(len(lacking), mostListed)] {
		runs := absent(c)
		listed := lists.Each(runs[:min(len(runs), mostListed)], func(run int) string { return fmt.Sprint(run) })
		if len(runs) > mostListed {
			listed = append(listed, words.Count(len(runs)-mostListed, "other"))
		}
		if c.Setting != "" {
			c.Problem += " at " + string(c.Setting)
		}
		warnings = append(warnings, fmt.Sprintf("%s: %s on %s (D = %d) is missing %s: %s", name, c.Algorithm, c.Problem, c.Dim, words.Count(len(runs), "run"), words.List(listed)))
	}
	if len(lacking) > mostListed {
		warnings = append(warnings, fmt.Sprintf("%s: runs are missing in %s; the report lists them", name, words.Count(len(lacking)-mostListed, "further cell")))
	}
	return warnings
}

// absent lists the numbers of a cell's planned runs that have no record.
func absent(c recorded.Cell) (runs []int) {
	for run, records := 1, c.Records; run <= c.Runs; run++ {
		if len(records) > 0 && records[0].Run == run {
			records = records[1:]
		} else {
			runs = append(runs, run)
		}
	}
	return runs
}
