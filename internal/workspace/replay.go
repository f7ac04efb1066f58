package workspace

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/catalog/dataset"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/workspace/database"
)

// Replay repeats the stored run with the given id, and fails unless the result is identical.
func (w Workspace) Replay(ctx context.Context, id string) error {
	_, number, _ := strings.Cut(id, "-")
	run, err := strconv.Atoi(number)
	if err != nil {
		return usage.Errorf("%q is not a run; give one from the id column of runs.csv, such as r0123456789ab-7", id)
	}
	return w.withExistingStore(func(s *database.Store, _ string) error {
		plans, err := s.Plans()
		if err != nil {
			return err
		}
		for _, saved := range plans {
			plan, err := decode(saved)
			if err != nil {
				return err
			}
			i := slices.IndexFunc(plan.Outline.Cells, func(c recorded.Cell) bool { return harness.RunID(c.Digest, run) == id })
			if i < 0 {
				continue
			}
			records, err := s.AtRevision(saved.Revision).Load(plan.Outline.Cells[i].Digest)
			if err != nil {
				return err
			}
			r := slices.IndexFunc(records, func(r harness.Record) bool { return r.Run == run })
			if r < 0 && (run < 1 || run > plan.Outline.Cells[i].Runs) {
				continue
			}
			cell, err := w.rebuild(plan, plan.Outline.Cells[i])
			if err != nil {
				return err
			}
			again, err := w.perform(ctx, cell, plan.Outline.Seed, run)
			if err != nil {
				return err
			}
			fmt.Fprintf(w.Results, "run %d of %v, seed %d\n", run, cell, again.Seed)
			if r < 0 { // it failed before, or was never reached
				_, err := fmt.Fprintf(w.Results, "replayed: %d evaluations, error %s\nnot stored, so there is nothing to compare\n", again.Evaluations, words.Exact(again.Error))
				return err
			}
			return w.compareRuns(records[r], again, saved.Revision)
		}
		return usage.Errorf("%s holds no run %s; the id column of runs.csv lists them", w.Dir, id)
	})
}

// rebuild makes a stored cell runnable again, on the kind of data that it was run on.
func (w Workspace) rebuild(from stored, wanted recorded.Cell) (harness.Cell, error) {
	data := w.Data
	if wanted.Instance != dataset.Official {
		data = nil
	}
	var plan harness.Plan
	var err error
	if from.Study != nil {
		plan, _, err = from.Study.Plan(data)
	} else if selection, selectionErr := from.selection(); selectionErr != nil {
		err = selectionErr
	} else {
		selection.Options.Data = data
		plan, err = selection.Plan()
	}
	if err != nil {
		return harness.Cell{}, err
	}
	if i := slices.IndexFunc(plan.Cells, func(c harness.Cell) bool { return c.Key(plan.Seed) == wanted.Digest }); i >= 0 {
		return plan.Cells[i], nil
	}
	if set := catalog.SuiteOf(wanted.Problem).Data; set != nil && wanted.Instance == dataset.Official {
		return harness.Cell{}, usage.Errorf("the run was made on the official %s data; run `%s`, or `antipode data import`", set.Title, set.Mend())
	}
	if strings.HasPrefix(wanted.Spec, "exec:") {
		return harness.Cell{}, fmt.Errorf("the files of `%s` have changed since the run was made", wanted.Spec)
	}
	return harness.Cell{}, fmt.Errorf("the run was made by numerical revision %s, and this build defines its cell otherwise", from.Revision)
}

func (w Workspace) perform(ctx context.Context, cell harness.Cell, seed uint64, run int) (harness.Record, error) {
	if err := w.askConsent([]harness.Cell{cell}); err != nil {
		return harness.Record{}, err
	}
	defer w.lend([]harness.Cell{cell})()
	return cell.Perform(ctx, seed, run)
}

func (w Workspace) compareRuns(record, again harness.Record, revision string) error {
	fmt.Fprintf(w.Results, "stored:   %d evaluations, error %s\n", record.Evaluations, words.Exact(record.Error))
	fmt.Fprintf(w.Results, "replayed: %d evaluations, error %s\n", again.Evaluations, words.Exact(again.Error))
	switch {
	case identical(record, again):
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
