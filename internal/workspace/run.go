package workspace

import (
	"context"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/compose/studyreport"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/study"
	"github.com/antipode-bench/antipode/internal/workspace/database"
)

// Run performs a study, and writes its outputs.
func (w Workspace) Run(ctx context.Context, wanted study.Study) error {
	plan, warnings, err := wanted.Plan(w.Data)
	if err != nil {
		return err
	}
	w.warn(warnings)
	if wanted.Fresh && w.Slurm != nil {
		return usage.Errorf("--fresh does not go with --slurm, whose merge replaces no run; " +
			"give another --out")
	}
	if err := w.askConsent(plan.Cells); err != nil {
		return err
	}
	if submitted, err := w.submit(ctx, namedPlan{studyName, plan}); submitted || err != nil {
		return err
	}
	return w.withStore(func(s *database.Store) error {
		results, err := w.execute(ctx, s, studyName, definition{Study: &wanted}, plan)
		if err != nil {
			return err
		}
		return w.publishStudy(wanted, results, harness.Revision())
	})
}

func (w Workspace) publishStudy(s study.Study, results recorded.Results, revision string) error {
	report, err := studyreport.OfStudy(s, results, revision)
	if err != nil {
		return err
	}
	if w.Shard.Count == 0 {
		w.warn(report.Warnings())
	}
	return w.publishComparison(report)
}
