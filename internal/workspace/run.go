package workspace

import (
	"context"
	"fmt"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/harness/store"
	"github.com/antipode-bench/antipode/internal/analysis"
	"github.com/antipode-bench/antipode/internal/study"
	"github.com/antipode-bench/antipode/reports"
)

// Run performs a study, and writes its outputs.
func (w Workspace) Run(ctx context.Context, wanted study.Study) error {
	plan, warnings, err := wanted.Plan(w.Data)
	if err != nil {
		return err
	}
	for _, warning := range warnings {
		fmt.Fprintln(w.Log, "warning:", warning)
	}
	return w.withStore(func(s *store.Store) error {
		results, err := w.execute(ctx, s, studyName, definition{Study: &wanted}, plan)
		if err != nil {
			return err
		}
		return w.publishStudy(wanted, results, harness.Revision())
	})
}

func (w Workspace) publishStudy(s study.Study, results analysis.Results, revision string) error {
	return w.publish(w.Dir, results.Datasets(), func() *reports.Document { return s.Document(results, revision) }, study.Scorecard(results))
}
