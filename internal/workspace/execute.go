package workspace

import (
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
)

// execute saves a plan as the latest of its name, and performs the runs that the store lacks.
func (w Workspace) execute(
	ctx context.Context, s *database.Store, name string, d definition, plan harness.Plan,
) (recorded.Results, error) {
	d.Outline = recorded.Outline(plan)
	text, err := json.Marshal(d)
	if err != nil {
		return recorded.Results{}, err
	}
	if err := s.SavePlan(name, string(text)); err != nil {
		return recorded.Results{}, err
	}
	endPrograms := w.lend(plan.Cells)
	defer endPrograms()
	meter := progress.New(w.Log, name, w.share(plan))
	defer meter.Close()
	options := harness.Options{
		Jobs:     w.Jobs,
		Store:    s,
		Shard:    w.Shard,
		Progress: meter.Update,
		Timed:    true,
	}
	records, err := harness.Execute(ctx, plan, options)
	if failed, ok := errors.AsType[*harness.RunError](err); ok {
		err = fmt.Errorf("%w\nFinished runs are stored. To repeat this one alone: "+
			"antipode replay %s %s", failed.Err, words.Shell(w.Dir), failed.ID)
	}
	if err != nil {
		return recorded.Results{}, err
	}
	return d.Outline.With(records), nil
}

// share counts the runs of a plan that fall to this workspace.
func (w Workspace) share(plan harness.Plan) int {
	if w.Shard.Count == 0 {
		return plan.Runs()
	}
	owners := slices.Concat(plan.Split(w.Shard.Count)...)
	return len(lists.Where(owners, func(shard int) bool { return shard == w.Shard.Index }))
}
