package workspace

import (
	"context"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/cecdata"
	"github.com/antipode-bench/antipode/internal/paper"
	"github.com/antipode-bench/antipode/internal/workspace/database"
	"github.com/antipode-bench/antipode/internal/workspace/output"
	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/reports/charts"
	"github.com/antipode-bench/antipode/reports/html"
	"github.com/antipode-bench/antipode/reports/markdown"
)

// Reproduce runs the named papers, or with no names all built-in ones, and writes its outputs and the overview.
func (w Workspace) Reproduce(ctx context.Context, names []string, request paper.Request) error {
	chosen, files, err := pickPapers(names)
	if err != nil {
		return err
	}
	selections, err := request.Resolve(chosen...)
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
		briefs := map[string]paper.Brief{}
		for i, selection := range selections {
			asked := definition{Options: &selection.Options, File: files[selection.Paper]}
			results, err := w.execute(ctx, s, selection.Paper.Name, asked, plans[i])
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
func (w Workspace) planPapers(ctx context.Context, selections []paper.Selection) ([]harness.Plan, error) {
	plans, err := plansOf(selections)
	if err != nil {
		return nil, err
	}
	for _, plan := range plans {
		if err := w.askConsent(plan.Cells); err != nil {
			return nil, err
		}
	}
	needy := slices.IndexFunc(plans, func(plan harness.Plan) bool {
		return slices.ContainsFunc(plan.Cells, func(c harness.Cell) bool { return w.Data.CouldFetch(c.Problem) })
	})
	if needy < 0 {
		return plans, nil
	}
	if err := w.offerData(ctx, selections[needy].Paper.Name); err != nil {
		return nil, err
	}
	return plansOf(selections)
}

func plansOf(selections []paper.Selection) (plans []harness.Plan, err error) {
	for _, selection := range selections {
		plan, err := selection.Plan()
		if err != nil {
			return nil, err
		}
		plans = append(plans, plan)
	}
	return plans, nil
}

// offerData downloads the official data if the user agrees. If that fails, the stand-in still lets
// the other papers be checked.
func (w Workspace) offerData(ctx context.Context, paperName string) error {
	if w.MayFetch == nil || w.Shard.Count > 0 || w.Slurm != nil && w.Slurm.DryRun {
		return nil
	}
	url, checksum := cecdata.Archive()
	agreed, err := w.MayFetch(paperName, url)
	if err != nil {
		return err
	}
	if !agreed {
		w.warn([]string{paperName + " runs on stand-in data, and cannot be checked; " +
			"--fetch, or FETCH=1 for make, downloads the official data"})
		return nil
	}
	fmt.Fprintln(w.Log, "downloading the official CEC-2013 data")
	if err := w.Data.Fetch(ctx, url, checksum); err != nil && ctx.Err() == nil {
		w.warn([]string{fmt.Sprintf("%v. %s runs on stand-in data, and cannot be checked", err, paperName)})
	}
	return ctx.Err()
}

func (w Workspace) publishPaper(o *paper.Outcome) error {
	return w.publish(filepath.Join(w.Dir, o.Paper.Name), o)
}

// writeOverview covers every paper in the store. briefs has those that were just assessed.
func (w Workspace) writeOverview(s *database.Store, briefs map[string]paper.Brief) error {
	latest, err := latestPlans(s)
	if err != nil || len(w.Formats) == 0 {
		return err
	}
	var rows []paper.Brief
	for _, name := range paperNames(latest) {
		brief, assessed := briefs[name]
		if !assessed {
			outcome, err := latest[name].assess(s)
			if err != nil {
				return err
			}
			brief = outcome.Brief()
		}
		for _, format := range output.Formats {
			if _, err := os.Stat(filepath.Join(w.Dir, name, format.File)); err == nil {
				brief.Files = append(brief.Files, format.File)
			}
		}
		rows = append(rows, brief)
	}
	folder, overview := output.Folder{Path: w.Dir}, paper.Overview(rows)
	if err := folder.Claim(w.Force, "index.md", "index.html"); err != nil {
		return err
	}
	for _, figure := range reports.Find[*reports.Figure](overview) {
		if err := folder.Claim(w.Force, figure.Image); err != nil {
			return err
		}
		if err := folder.Write(figure.Image, func(file io.Writer) error { return charts.RenderPNG(file, figure) }); err != nil {
			return err
		}
	}
	if err := folder.Write("index.md", func(file io.Writer) error { return markdown.Render(file, overview) }); err != nil {
		return err
	}
	return folder.Write("index.html", func(file io.Writer) error { return html.Render(file, overview) })
}
