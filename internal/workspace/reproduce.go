package workspace

import (
	"context"
	"io"
	"os"
	"path/filepath"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/output"
	"github.com/antipode-bench/antipode/internal/paper"
	"github.com/antipode-bench/antipode/internal/runsdb"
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
	plans := make([]harness.Plan, len(selections))
	for i, selection := range selections { // all of them first, so that bad input stops the command before any run
		if plans[i], err = selection.Plan(); err != nil {
			return err
		}
		if err := w.askConsent(plans[i].Cells); err != nil {
			return err
		}
	}
	if submitted, err := w.submit(ctx, plans...); submitted || err != nil {
		return err
	}
	return w.withStore(func(s *runsdb.Store) error {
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

func (w Workspace) publishPaper(o *paper.Outcome) error {
	return w.publish(filepath.Join(w.Dir, o.Paper.Name), o)
}

// writeOverview covers every paper in the store. briefs has those that were just assessed.
func (w Workspace) writeOverview(s *runsdb.Store, briefs map[string]paper.Brief) error {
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
