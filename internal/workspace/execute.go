package workspace

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"slices"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/workspace/database"
	"github.com/antipode-bench/antipode/internal/workspace/progress"
	"github.com/antipode-bench/antipode/internal/workspace/slurm"
)

// execute saves a plan as the latest of its name, and performs the runs that the store lacks.
func (w Workspace) execute(
	ctx context.Context, s *database.Store, name string, d definition, plan harness.Plan,
) (recorded.Results, error) {
	w.waitForLocks(ctx, s)
	endPrograms := w.lend(plan.Cells)
	defer endPrograms()
	fresh := d.Study != nil && d.Study.Fresh
	unfinished := plan.Cells
	if !fresh {
		var err error
		unfinished, err = w.reuse(s, plan, d.Study != nil)
		if err != nil {
			return recorded.Results{}, err
		}
	}
	if err := w.prepare(ctx, unfinished); err != nil {
		return recorded.Results{}, err
	}
	d.Outline = recorded.Outline(plan)
	text, err := json.Marshal(d)
	if err != nil {
		return recorded.Results{}, err
	}
	if err := s.SavePlan(name, string(text)); err != nil {
		return recorded.Results{}, err
	}
	records, err := w.performPlan(ctx, newKeeper(s, fresh), name, plan)
	if err != nil {
		return recorded.Results{}, err
	}
	return d.Outline.With(records), w.warnOfEdits(s, plan)
}

// reuse settles which stored runs of the user's code are still good, and says so. It returns the
// cells of such code that have runs to do.
func (w Workspace) reuse(
	s *database.Store, plan harness.Plan, isStudy bool,
) (unfinished []harness.Cell, err error) {
	changed, err := refresh(s, plan)
	if err != nil {
		return nil, err
	}
	if len(changed) > 0 {
		w.notef("%s changed, so the runs that loaded %s are set aside",
			words.List(changed), words.Verb(len(changed), "it", "them"))
	}
	reused := map[code]int{}
	for _, cell := range lists.Where(plan.Cells, hasCode) {
		stored, err := s.Count(cell.Key(plan.Seed), cell.Runs)
		if err != nil {
			return nil, err
		}
		if stored < cell.Runs {
			unfinished = append(unfinished, cell)
		}
		for _, c := range codeOf(cell) {
			reused[c] += stored
		}
	}
	remedy := "give another --out"
	if isStudy {
		remedy = "add --fresh"
	}
	for _, c := range codeOf(plan.Cells...) {
		if c.program != nil && reused[c] > 0 {
			w.notef("%s of %s %s reused, since its command and the files that it names are "+
				"unchanged; if you have edited anything else that it uses, %s",
				words.Count(reused[c], "stored run"), c.label, words.Verb(reused[c], "is", "are"),
				remedy)
		}
	}
	return unfinished, nil
}

func (w Workspace) performPlan(
	ctx context.Context, k *keeper, name string, plan harness.Plan,
) ([][]harness.Record, error) {
	p := newPerformer(w.Dir)
	isOurs, count := w.share(plan)
	meter := progress.New(w.Log, name, count)
	records, err := harness.Execute(ctx, plan, harness.Options{
		Jobs:     cmp.Or(w.Jobs, slurm.Processors()),
		Store:    k,
		Only:     isOurs,
		Progress: meter.Update,
		Perform:  p.perform,
		Timed:    true,
	})
	meter.Close()
	if err != nil {
		return nil, w.explainStop(err, k)
	}
	w.sumUp(p)
	if err := k.commit(plan); err != nil {
		return nil, err
	}
	return records, p.checkSeeding(ctx, k.store, plan, records)
}

// explainStop says what is left after a plan has failed, or was interrupted.
func (w Workspace) explainStop(err error, k *keeper) error {
	left := "Finished runs are stored."
	if len(k.superseded) > 0 {
		left = "The old runs stay, since --fresh replaces them all at once."
	}
	if failed, ok := errors.AsType[*harness.RunError](err); ok {
		return fmt.Errorf("%w\n%s To repeat this one alone: antipode replay %s %s",
			failed.Err, left, words.Shell(w.Dir), failed.ID)
	}
	if len(k.superseded) > 0 && errors.Is(err, context.Canceled) {
		return Abandoned{err}
	}
	return err
}

// Abandoned is the interruption of a plan that was to replace stored runs. They are left as they
// were, and the plan cannot be carried on.
type Abandoned struct{ error }

func (a Abandoned) Unwrap() error { return a.error }

// share picks the runs of a plan that fall to this workspace, and counts them.
func (w Workspace) share(plan harness.Plan) (isOurs func(cell, run int) bool, count int) {
	if w.Shard.Count == 0 {
		return nil, plan.Runs()
	}
	split := harness.Plan.Split
	if w.order != nil {
		split = w.order.split
	}
	owners := split(plan, w.Shard.Count)
	isThis := func(shard int) bool { return shard == w.Shard.Index }
	isOurs = func(cell, run int) bool { return isThis(owners[cell][run-1]) }
	return isOurs, len(lists.Where(slices.Concat(owners...), isThis))
}
