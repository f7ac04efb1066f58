package workspace

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"slices"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/limits"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/compose/paperreport"
	"github.com/antipode-bench/antipode/internal/paper"
	"github.com/antipode-bench/antipode/internal/paper/fromfiles"
	"github.com/antipode-bench/antipode/internal/read/design"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/study"
	"github.com/antipode-bench/antipode/internal/workspace/database"
	"github.com/antipode-bench/antipode/internal/workspace/progress"
)

// studyName is the name of the plans of `antipode run`. Those of a paper have the paper's.
const studyName = "study"

// A definition is what the store keeps of a plan: what was asked for, and the cells that it came to.
type definition struct {
	Options *design.Options  `json:"options,omitempty"`
	Study   *study.Study     `json:"study,omitempty"`
	File    *study.File      `json:"file,omitempty"` // of a paper that is not built in
	Outline recorded.Results `json:"outline"`
}

// A stored plan is a definition read back.
type stored struct {
	database.SavedPlan
	definition
}

// execute saves a plan as the latest of its name, and performs the runs that the store lacks.
func (w Workspace) execute(ctx context.Context, s *database.Store, name string, d definition, plan harness.Plan) (recorded.Results, error) {
	d.Outline = recorded.Outline(plan)
	text, err := json.Marshal(d)
	if err != nil {
		return recorded.Results{}, err
	}
	if err := s.SavePlan(name, string(text)); err != nil {
		return recorded.Results{}, err
	}
	defer w.lend(plan.Cells)()
	meter := progress.New(w.Log, name, w.share(plan))
	defer meter.Close()
	records, err := harness.Execute(ctx, plan, harness.Options{Jobs: w.Jobs, Store: s, Shard: w.Shard, Progress: meter.Update})
	if failed, ok := errors.AsType[*harness.RunError](err); ok {
		err = fmt.Errorf("%w\nFinished runs are stored. To repeat this one alone: antipode replay %s %s", failed.Err, words.Shell(w.Dir), failed.ID)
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
	return len(lists.Where(slices.Concat(plan.Split(w.Shard.Count)...), func(index int) bool { return index == w.Shard.Index }))
}

func decode(saved database.SavedPlan) (stored, error) {
	plan := stored{SavedPlan: saved}
	if err := json.Unmarshal([]byte(saved.Definition), &plan.definition); err != nil {
		return plan, fmt.Errorf("the stored plan of %s is damaged: %w", saved.Name, err)
	}
	if (saved.Name == studyName) != (plan.Study != nil) || (plan.Study == nil) == (plan.Options == nil) {
		return plan, fmt.Errorf("the stored plan of %s is damaged: it does not say what was asked for", saved.Name)
	}
	keyLength := len(harness.Cell{}.Key(0))
	if cells := plan.Outline.Cells; len(cells) == 0 || slices.ContainsFunc(cells, func(c recorded.Cell) bool {
		return len(c.Digest) != keyLength || c.Runs < 1 || c.Runs > limits.Runs
	}) {
		return plan, fmt.Errorf("the stored plan of %s is damaged: its cells make no sense", saved.Name)
	}
	return plan, nil
}

// latestPlans returns the latest plan of each name.
func latestPlans(s *database.Store) (map[string]stored, error) {
	plans, err := s.Plans()
	if err != nil {
		return nil, err
	}
	latest := map[string]stored{}
	for _, saved := range plans {
		if _, seen := latest[saved.Name]; !seen {
			if latest[saved.Name], err = decode(saved); err != nil {
				return nil, err
			}
		}
	}
	return latest, nil
}

// results loads the plan's runs, under the revision that made them.
func (p stored) results(s *database.Store) (recorded.Results, error) {
	var all [][]harness.Record
	for _, cell := range p.Outline.Cells {
		records, err := s.AtRevision(p.Revision).Load(cell.Digest)
		if err != nil {
			return recorded.Results{}, err
		}
		all = append(all, lists.Where(records, func(r harness.Record) bool { return r.Run <= cell.Runs }))
	}
	return p.Outline.With(all), nil
}

func (p stored) selection() (paper.Selection, error) {
	found, err := builtIn(p.Name)
	if p.File != nil {
		found, err = fromfiles.New(*p.File)
	}
	if err != nil {
		return paper.Selection{}, err
	}
	return paper.Selection{Paper: found, Options: found.WithDefaults(*p.Options)}, nil
}

func (p stored) assess(s *database.Store) (*paperreport.Report, error) {
	selection, err := p.selection()
	if err != nil {
		return nil, err
	}
	results, err := p.results(s)
	if err != nil {
		return nil, err
	}
	return selection.Assess(results, p.Revision)
}
