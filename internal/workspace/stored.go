package workspace

import (
	"encoding/json"
	"errors"
	"fmt"
	"slices"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/limits"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/compose/paperreport"
	"github.com/antipode-bench/antipode/internal/paper"
	"github.com/antipode-bench/antipode/internal/paper/fromfiles"
	"github.com/antipode-bench/antipode/internal/read/design"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/study"
	"github.com/antipode-bench/antipode/internal/workspace/database"
)

// studyName is the name of the plans of `antipode run`. Those of a paper have the paper's.
const studyName = "study"

// A definition is what the store keeps of a plan: what was asked for, and the cells that it came
// to.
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

func decode(saved database.SavedPlan) (stored, error) {
	plan := stored{SavedPlan: saved}
	err := json.Unmarshal([]byte(saved.Definition), &plan.definition)
	if err == nil {
		err = plan.check()
	}
	if err != nil {
		return plan, fmt.Errorf("the stored plan of %s is damaged: %w", saved.Name, err)
	}
	return plan, nil
}

// check refuses what no Antipode would have stored.
func (p stored) check() error {
	isStudy := p.Study != nil
	isPaper := p.Options != nil
	if isStudy == isPaper || isStudy != (p.Name == studyName) {
		return errors.New("it does not say what was asked for")
	}
	keyLength := len(harness.Cell{}.Key(0))
	isSenseless := func(c recorded.Cell) bool {
		return len(c.Digest) != keyLength || c.Runs < 1 || c.Runs > limits.Runs
	}
	if len(p.Outline.Cells) == 0 || slices.ContainsFunc(p.Outline.Cells, isSenseless) {
		return errors.New("its cells make no sense")
	}
	return nil
}

// latestPlans returns the latest plan of each name.
func latestPlans(s *database.Store) (map[string]stored, error) {
	plans, err := s.Plans()
	if err != nil {
		return nil, err
	}
	latest := map[string]stored{}
	for _, saved := range plans {
		if _, seen := latest[saved.Name]; seen {
			continue // the latest comes first
		}
		plan, err := decode(saved)
		if err != nil {
			return nil, err
		}
		latest[saved.Name] = plan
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
		// Another plan may have made more runs of the same cell.
		isPlanned := func(r harness.Record) bool { return r.Run <= cell.Runs }
		all = append(all, lists.Where(records, isPlanned))
	}
	return p.Outline.With(all), nil
}

func (p stored) selection() (paper.Selection, error) {
	found, err := builtIn(p.Name)
	if p.File != nil {
		found, err = fromfiles.Reopen(*p.File)
	}
	if err != nil {
		return paper.Selection{}, err
	}
	return paper.Selection{Paper: found, Options: found.WithDefaults(*p.Options)}, nil
}

// replan makes the plan again from what was asked for.
func (p stored) replan(data *catalog.Data) (harness.Plan, error) {
	if p.Study != nil {
		plan, _, err := p.Study.Plan(data)
		return plan, err
	}
	selection, err := p.selection()
	if err != nil {
		return harness.Plan{}, err
	}
	selection.Options.Data = data
	return selection.Plan()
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
