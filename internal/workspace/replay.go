package workspace

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/harness/store"
	"github.com/antipode-bench/antipode/internal/output"
	"github.com/antipode-bench/antipode/internal/usage"
)

// Replay repeats the stored run with the given id, and fails unless the result is identical.
func (w Workspace) Replay(ctx context.Context, id string) error {
	_, number, _ := strings.Cut(id, "-")
	run, err := strconv.Atoi(number)
	if err != nil {
		return usage.Errorf("%q is not a run; give one from the id column of runs.csv, such as r0123456789ab-7", id)
	}
	return w.withExistingStore(func(s *store.Store, _ string) error {
		plans, err := s.Plans()
		if err != nil {
			return err
		}
		for _, saved := range plans {
			_, plan, err := restore(saved)
			if err != nil {
				return err
			}
			i := slices.IndexFunc(plan.Cells, func(c harness.Cell) bool { return harness.RunID(c.Key(plan.Seed), run) == id })
			if i < 0 {
				continue
			}
			records, err := s.AtRevision(saved.Revision).Load(plan.Cells[i].Key(plan.Seed))
			if err != nil {
				return err
			}
			if r := slices.IndexFunc(records, func(r harness.Record) bool { return r.Run == run }); r >= 0 {
				return w.repeat(ctx, plan.Cells[i], plan.Seed, records[r], saved.Revision)
			}
		}
		return usage.Errorf("%s holds no run %s; the id column of runs.csv lists them", w.Dir, id)
	})
}

func (w Workspace) repeat(ctx context.Context, cell harness.Cell, seed uint64, stored harness.Record, revision string) error {
	again, err := cell.Perform(ctx, seed, stored.Run)
	if err != nil {
		return err
	}
	fmt.Fprintf(w.Results, "run %d of %v, seed %d\n", stored.Run, cell, stored.Seed)
	fmt.Fprintf(w.Results, "stored:   %d evaluations, error %s\n", stored.Evaluations, output.Number(stored.Error))
	fmt.Fprintf(w.Results, "replayed: %d evaluations, error %s\n", again.Evaluations, output.Number(again.Error))
	switch {
	case identical(stored, again):
		_, err := fmt.Fprintln(w.Results, "identical")
		return err
	case revision != harness.Revision():
		return fmt.Errorf("the replay differs: the run was made by numerical revision %s, and this is %s", revision, harness.Revision())
	}
	return fmt.Errorf("the replay differs from the stored run, under the same numerical revision %s", revision)
}

// identical compares every field as text, which is exact for numbers and takes NaN for equal to itself.
func identical(a, b harness.Record) bool {
	return fmt.Sprint(a) == fmt.Sprint(b)
}
