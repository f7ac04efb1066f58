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
	"github.com/antipode-bench/antipode/internal/catalog/usercode"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/workspace/database"
)

// Replay repeats the stored run with the given id, and fails unless the result is identical.
func (w Workspace) Replay(ctx context.Context, id string) error {
	_, number, _ := strings.Cut(id, "-")
	run, err := strconv.Atoi(number)
	if err != nil {
		return usage.Errorf("%q is not a run; give one from the id column of runs.csv, "+
			"such as r0123456789ab-7", id)
	}
	return w.withExistingStore(func(s *database.Store, _ string) error {
		wanted, err := w.findRun(s, id, run)
		if err != nil {
			return err
		}
		cell, err := w.rebuild(wanted.plan, wanted.cell)
		if err != nil {
			return err
		}
		edited, err := newInspector(s.AtRevision(wanted.plan.Revision)).changed(cell, wanted.cell.Digest)
		if err != nil {
			return err
		}
		if edited != nil && wanted.record != nil {
			return fmt.Errorf("%s changed since the run was made", words.List(edited))
		}
		again, err := w.perform(ctx, cell, wanted.plan.Outline.Seed, run)
		if err != nil {
			return err
		}
		fmt.Fprintf(w.Results, "run %d of %v, seed %d\n", run, cell, again.Seed)
		if wanted.record == nil {
			_, err := fmt.Fprintf(w.Results,
				"replayed: %s\nnot stored, so there is nothing to compare\n", outcomeOf(again))
			return err
		}
		return w.compareRuns(*wanted.record, again, wanted.plan.Revision)
	})
}

// A plannedRun is a run that some stored plan calls for.
type plannedRun struct {
	plan   stored
	cell   recorded.Cell
	record *harness.Record // nil if the run failed, or was never reached
}

// findRun looks through all stored plans, the latest first.
func (w Workspace) findRun(s *database.Store, id string, run int) (plannedRun, error) {
	plans, err := s.Plans()
	if err != nil {
		return plannedRun{}, err
	}
	hasID := func(c recorded.Cell) bool { return harness.RunID(c.Digest, run) == id }
	hasNumber := func(r harness.Record) bool { return r.Run == run }
	for _, saved := range plans {
		plan, err := decode(saved)
		if err != nil {
			return plannedRun{}, err
		}
		i := slices.IndexFunc(plan.Outline.Cells, hasID)
		if i < 0 {
			continue
		}
		cell := plan.Outline.Cells[i]
		records, err := s.AtRevision(plan.Revision).Load(cell.Digest)
		if err != nil {
			return plannedRun{}, err
		}
		if r := slices.IndexFunc(records, hasNumber); r >= 0 {
			return plannedRun{plan: plan, cell: cell, record: &records[r]}, nil
		}
		if run >= 1 && run <= cell.Runs {
			return plannedRun{plan: plan, cell: cell}, nil
		}
	}
	return plannedRun{}, usage.Errorf("%s holds no run %s; the id column of runs.csv lists them",
		w.Dir, id)
}

// rebuild makes a stored cell runnable again, on the kind of data that it was run on.
func (w Workspace) rebuild(from stored, wanted recorded.Cell) (harness.Cell, error) {
	data := w.Data
	if wanted.Instance != dataset.Official {
		data = nil
	}
	plan, err := from.replan(data)
	if err != nil {
		return harness.Cell{}, err
	}
	for _, cell := range plan.Cells {
		if cell.Key(plan.Seed) == wanted.Digest {
			return cell, nil
		}
	}
	return harness.Cell{}, whyChanged(wanted, from.Revision)
}

// whyChanged gives the likeliest reason why a plan, made again, lacks one of its cells.
func whyChanged(cell recorded.Cell, revision string) error {
	const orElsewhere = ", or it was made from another folder"
	set := catalog.SuiteOf(cell.Problem).Data
	kind, _, _ := strings.Cut(cell.Spec, ":")
	isCode := kind == "exec" || usercode.IsLanguage(kind)
	switch {
	case set != nil && cell.Instance == dataset.Official:
		return usage.Errorf("the run was made on the official %s data; "+
			"run `%s`, or `antipode data import`", set.Title, set.Mend())
	case isCode && cell.Own:
		return fmt.Errorf("the files of `%s`, or of the objective %s, have changed since the run "+
			"was made%s", cell.Spec, cell.Problem, orElsewhere)
	case isCode:
		return fmt.Errorf("the files of `%s` have changed since the run was made%s",
			cell.Spec, orElsewhere)
	case cell.Own:
		return fmt.Errorf("the files of the objective %s have changed since the run was made%s",
			cell.Problem, orElsewhere)
	}
	return fmt.Errorf("the run was made by numerical revision %s, "+
		"and this build defines its cell otherwise", revision)
}

func (w Workspace) perform(
	ctx context.Context, cell harness.Cell, seed uint64, run int,
) (harness.Record, error) {
	if err := w.askConsent([]harness.Cell{cell}); err != nil {
		return harness.Record{}, err
	}
	endPrograms := w.lend([]harness.Cell{cell})
	defer endPrograms()
	return usercode.Run{Cell: cell, Seed: seed, Number: run, Log: w.Log}.Perform(ctx)
}

func (w Workspace) compareRuns(record, again harness.Record, revision string) error {
	fmt.Fprintf(w.Results, "stored:   %s\n", outcomeOf(record))
	fmt.Fprintf(w.Results, "replayed: %s\n", outcomeOf(again))
	switch {
	case identical(record, again):
		_, err := fmt.Fprintln(w.Results, "identical")
		return err
	case revision != harness.Revision():
		return fmt.Errorf("the replay differs: the run was made by numerical revision %s, "+
			"and this is %s", revision, harness.Revision())
	}
	return fmt.Errorf("the replay differs from the stored run, "+
		"under the same numerical revision %s", revision)
}

func outcomeOf(r harness.Record) string {
	return fmt.Sprintf("%d evaluations, error %s", r.Evaluations, words.Exact(r.Error))
}

// identical compares every field but the time as text, which is exact for numbers and takes NaN for
// equal to itself.
func identical(a, b harness.Record) bool {
	return fmt.Sprint(a) == fmt.Sprint(b)
}
