package workspace

import (
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/compose/paperreport"
	"github.com/antipode-bench/antipode/internal/read/study"
	"github.com/antipode-bench/antipode/internal/workspace/database"
)

// Report writes the outputs of the latest plans again, from the store alone. A study is presented
// as it was stored, but for what how sets.
func (w Workspace) Report(how study.Presentation) error {
	return w.withExistingStore(func(s *database.Store, only string) error {
		return w.report(s, only, how)
	})
}

// report covers one paper, or with no name all that is stored.
func (w Workspace) report(s *database.Store, only string, how study.Presentation) error {
	latest, err := latestPlans(s)
	if err != nil {
		return err
	}
	if _, isStored := latest[only]; len(latest) == 0 || only != "" && !isStored {
		return usage.Errorf("%s holds no plan to report on", storeIn(w.Dir))
	}
	if plan, isStored := latest[studyName]; isStored && only == "" {
		results, err := plan.results(s)
		if err != nil {
			return err
		}
		plan.Study.Presentation = plan.Study.Presentation.With(how)
		if err := w.publishStudy(*plan.Study, results, plan.Revision); err != nil {
			return err
		}
	} else if how != (study.Presentation{}) {
		w.warnf("--test, --correction and --digits are for studies; " +
			"a paper's tables keep the paper's own")
	}
	briefs := map[string]paperreport.Brief{}
	for _, name := range paperNames(latest) {
		if only != "" && only != name {
			continue
		}
		outcome, err := latest[name].assess(s)
		if err != nil {
			return err
		}
		if err := w.publishPaper(outcome); err != nil {
			return err
		}
		briefs[name] = outcome.Brief()
	}
	if len(briefs) == 0 {
		return nil
	}
	return w.writeOverview(s, briefs)
}
