package workspace

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/catalog/dataset"
	"github.com/antipode-bench/antipode/internal/compose/paperreport"
	"github.com/antipode-bench/antipode/internal/paper"
	"github.com/antipode-bench/antipode/internal/read/design"
	"github.com/antipode-bench/antipode/internal/workspace/database"
)

// Reproduce runs the named papers, or with no names all built-in ones, and writes its outputs and
// the overview.
func (w Workspace) Reproduce(ctx context.Context, names []string, request design.Request) error {
	chosen, files, err := pickPapers(names)
	if err != nil {
		return err
	}
	selections, err := paper.Select(request, chosen...)
	if err != nil {
		return err
	}
	plans, err := w.planPapers(ctx, selections)
	if err != nil {
		return err
	}
	if submitted, err := w.submit(ctx, plans...); submitted || err != nil {
		return err
	}
	return w.withStore(func(s *database.Store) error {
		briefs := map[string]paperreport.Brief{}
		for i, selection := range selections {
			asked := definition{Options: &selection.Options, File: files[selection.Paper]}
			results, err := w.execute(ctx, s, selection.Paper.Name, asked, plans[i].Plan)
			if err != nil {
				return err
			}
			outcome, err := selection.Assess(results, harness.Revision())
			if err != nil {
				return err
			}
			if err := w.publishPaper(outcome); err != nil {
				return err
			}
			briefs[selection.Paper.Name] = outcome.Brief()
		}
		return w.writeOverview(s, briefs)
	})
}

// planPapers plans all papers before any is run, so that bad input and questions come first.
func (w Workspace) planPapers(
	ctx context.Context, selections []paper.Selection,
) ([]namedPlan, error) {
	for _, selection := range selections {
		if err := w.offerNeededData(ctx, selection); err != nil {
			return nil, err
		}
	}
	plans, err := plansOf(selections)
	if err != nil {
		return nil, err
	}
	for _, plan := range plans {
		if err := w.askConsent(plan.Cells); err != nil {
			return nil, err
		}
	}
	offered := map[*dataset.Set]bool{}
	for _, plan := range plans {
		for _, cell := range plan.Cells {
			set := w.Data.Fetchable(cell.Problem)
			if set == nil || offered[set] {
				continue
			}
			offered[set] = true
			if err := w.offerData(ctx, plan.name, set); err != nil {
				return nil, err
			}
		}
	}
	if len(offered) == 0 {
		return plans, nil
	}
	return plansOf(selections) // again, on any data that have come
}

func plansOf(selections []paper.Selection) (plans []namedPlan, err error) {
	for _, selection := range selections {
		plan, err := selection.Plan()
		if err != nil {
			return nil, err
		}
		plans = append(plans, namedPlan{selection.Paper.Name, plan})
	}
	return plans, nil
}

// offerNeededData downloads, if the user agrees, the data without which a paper has no plan.
func (w Workspace) offerNeededData(ctx context.Context, selection paper.Selection) error {
	var fetched *dataset.Set
	for w.mayAsk() {
		_, err := selection.Plan()
		missing, lacksData := errors.AsType[*catalog.MissingData](err)
		if !lacksData || missing.Set == fetched || w.Data.Folder(missing.Set).Dir == "" {
			break
		}
		agreed, err := w.MayFetch(selection.Paper.Name, missing.Set)
		if err != nil || !agreed {
			return err
		}
		fetched = missing.Set
		fmt.Fprintln(w.Log, "downloading the official", fetched.Title, "data")
		if err := w.Data.Fetch(ctx, fetched); err != nil {
			return err
		}
	}
	return nil
}

// mayAsk reports whether this process is one that may download data.
func (w Workspace) mayAsk() bool {
	isDryRun := w.Slurm != nil && w.Slurm.DryRun
	return w.MayFetch != nil && w.Shard.Count == 0 && !isDryRun
}

// offerData downloads the official data if the user agrees. If that fails, the stand-in still lets
// the other papers be checked.
func (w Workspace) offerData(ctx context.Context, paperName string, set *dataset.Set) error {
	if !w.mayAsk() {
		return nil
	}
	agreed, err := w.MayFetch(paperName, set)
	if err != nil {
		return err
	}
	if !agreed {
		w.warnf("%s runs on stand-in data, and cannot be checked; "+
			"--fetch, or FETCH=1 for make, downloads the official data", paperName)
		return nil
	}
	fmt.Fprintln(w.Log, "downloading the official", set.Title, "data")
	if err := w.Data.Fetch(ctx, set); err != nil && ctx.Err() == nil {
		w.warnf("%v. %s runs on stand-in data, and cannot be checked", err, paperName)
	}
	return ctx.Err()
}

func (w Workspace) publishPaper(o *paperreport.Report) error {
	return w.publish(filepath.Join(w.Dir, o.Design.Name), o)
}
