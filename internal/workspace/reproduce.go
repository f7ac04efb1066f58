package workspace

import (
	"context"
	"io"
	"os"
	"path/filepath"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/harness/store"
	"github.com/antipode-bench/antipode/internal/output"
	"github.com/antipode-bench/antipode/internal/paper"
	"github.com/antipode-bench/antipode/internal/usage"
	"github.com/antipode-bench/antipode/papers"
	"github.com/antipode-bench/antipode/reports/html"
	"github.com/antipode-bench/antipode/reports/markdown"
)

// Reproduce runs each paper, and writes its outputs and the overview.
func (w Workspace) Reproduce(ctx context.Context, selections []paper.Selection) error {
	plans := make([]harness.Plan, len(selections))
	for i, selection := range selections { // all of them first, so that bad input stops the command before any run
		var err error
		if plans[i], err = selection.Plan(); err != nil {
			return err
		}
		if p := selection.Paper; p.Source != "" {
			if _, notBuiltIn := papers.Find(p.Name); notBuiltIn == nil || p.Name == studyName || p.Name == "figures" || p.Name == "shards" {
				return usage.Errorf("%s: the name %q is taken by Antipode's own outputs; rename the file", p.Source, p.Name)
			}
		}
		if err := w.askConsent(plans[i].Cells); err != nil {
			return err
		}
	}
	if submitted, err := w.submit(ctx, plans...); submitted || err != nil {
		return err
	}
	return w.withStore(func(s *store.Store) error {
		briefs := map[string]paper.Brief{}
		for i, selection := range selections {
			asked := definition{Options: &selection.Options}
			if selection.Paper.Source != "" {
				asked.File = &selection.Paper.File
			}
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

func (w Workspace) publishPaper(o *paper.Outcome) error {
	return w.publish(filepath.Join(w.Dir, o.Paper.Name), o.Datasets(), o.Document, o.Scorecard())
}

// writeOverview covers every paper in the store. briefs has those that were just assessed.
func (w Workspace) writeOverview(s *store.Store, briefs map[string]paper.Brief) error {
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
	if err := folder.Write("index.md", func(file io.Writer) error { return markdown.Render(file, overview) }); err != nil {
		return err
	}
	return folder.Write("index.html", func(file io.Writer) error { return html.Render(file, overview) })
}
