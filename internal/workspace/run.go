package workspace

import (
	"context"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/analysis"
	"github.com/antipode-bench/antipode/internal/comparison"
	"github.com/antipode-bench/antipode/internal/runsdb"
	"github.com/antipode-bench/antipode/internal/study"
)

// Run performs a study, and writes its outputs.
func (w Workspace) Run(ctx context.Context, wanted study.Study) error {
	plan, warnings, err := wanted.Plan(w.Data)
	if err != nil {
		return err
	}
	w.warn(warnings)
	if err := w.askConsent(plan.Cells); err != nil {
		return err
	}
	if submitted, err := w.submit(ctx, plan); submitted || err != nil {
		return err
	}
	return w.withStore(func(s *runsdb.Store) error {
		results, err := w.execute(ctx, s, studyName, definition{Study: &wanted}, plan)
		if err != nil {
			return err
		}
		return w.publishStudy(wanted, results, harness.Revision())
	})
}

func (w Workspace) publishStudy(s study.Study, results analysis.Results, revision string) error {
	report, err := comparison.OfStudy(s, results, revision)
	if err != nil {
		return err
	}
	if w.Shard.Count == 0 {
		w.warn(report.Warnings())
	}
	return w.publish(w.Dir, report)
}
