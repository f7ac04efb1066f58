package workspace

import (
	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/workspace/database"
)

// A keeper is the harness.Store of one plan. It stores the sources along with the runs.
//
// If the plan is run afresh, it hides the stored runs, and holds their successors back until all are
// there. A failure or an interruption then leaves the old runs whole, and never mixed with new ones.
type keeper struct {
	store *database.Store
	fresh bool
	// superseded has the keys of the cells that had runs, and held the new runs of those.
	superseded map[string]bool
	held       []harness.Finished
}

func newKeeper(s *database.Store, fresh bool) *keeper {
	return &keeper{store: s, fresh: fresh, superseded: map[string]bool{}}
}

// Load implements harness.Store.
func (k *keeper) Load(key string) ([]harness.Record, error) {
	records, err := k.store.Load(key)
	if k.fresh && len(records) > 0 {
		k.superseded[key] = true
		return nil, err
	}
	return records, err
}

// Save implements harness.Store.
func (k *keeper) Save(batch []harness.Finished) error {
	var now []harness.Finished
	for _, f := range batch {
		if k.superseded[f.Key] {
			k.held = append(k.held, f)
		} else {
			now = append(now, f)
		}
	}
	if now == nil {
		return nil
	}
	return k.store.Write(database.Batch{Runs: now, Sources: sourcesOf})
}

// commit puts the runs that were held back in the place of the old ones.
func (k *keeper) commit(plan harness.Plan) error {
	if k.held == nil {
		return nil
	}
	old := plan
	old.Cells = nil
	for _, cell := range plan.Cells {
		if k.superseded[cell.Key(plan.Seed)] {
			old.Cells = append(old.Cells, cell)
		}
	}
	if _, err := refresh(k.store, old); err != nil {
		return err
	}
	return k.store.Write(database.Batch{
		Runs:    k.held,
		Sources: sourcesOf,
		Replace: true,
		// Further runs of a user's code, from a larger plan, are as doubtful as those replaced.
		Trim: func(cell *harness.Cell) bool { return hasCode(*cell) },
	})
}
