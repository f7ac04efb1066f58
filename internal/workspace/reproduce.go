package workspace

import (
	"context"
	"encoding/json"
	"fmt"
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
)

// Reproduce runs each paper, and writes its outputs and the overview.
func (w Workspace) Reproduce(ctx context.Context, selections []paper.Selection) error {
	return w.withStore(func(s *store.Store) error {
		briefs := map[string]paper.Brief{}
		for _, selection := range selections {
			plan, err := selection.Plan()
			if err != nil {
				return err
			}
			records, err := w.execute(ctx, s, selection.Paper.Name, selection.Options, plan)
			if err != nil {
				return err
			}
			outcome, err := selection.Assess(plan, records, harness.Revision())
			if err != nil {
				return err
			}
			if err := w.publish(outcome); err != nil {
				return err
			}
			briefs[selection.Paper.Name] = outcome.Brief()
		}
		return w.writeOverview(s, briefs)
	})
}

// Report writes the outputs of the latest plans again, from the store alone.
func (w Workspace) Report() error {
	return w.withExistingStore(func(s *store.Store, only string) error {
		latest, err := latestPlans(s)
		if err != nil {
			return err
		}
		briefs := map[string]paper.Brief{}
		for _, p := range papers.All {
			saved, ok := latest[p.Name]
			if !ok || only != "" && only != p.Name {
				continue
			}
			outcome, err := assessStored(s, saved)
			if err != nil {
				return err
			}
			if err := w.publish(outcome); err != nil {
				return err
			}
			briefs[p.Name] = outcome.Brief()
		}
		if len(briefs) == 0 {
			return usage.Errorf("%s holds no plan to report on", filepath.Join(w.Dir, storeFile))
		}
		return w.writeOverview(s, briefs)
	})
}

func restore(saved store.SavedPlan) (paper.Selection, harness.Plan, error) {
	p, err := papers.Find(saved.Name)
	if err != nil {
		return paper.Selection{}, harness.Plan{}, err
	}
	// Start from the defaults, so that a reading added since the plan was saved has one.
	selections, err := paper.Request{}.Resolve(p)
	if err != nil {
		return paper.Selection{}, harness.Plan{}, err
	}
	selection := selections[0]
	if err := json.Unmarshal([]byte(saved.Definition), &selection.Options); err != nil {
		return selection, harness.Plan{}, fmt.Errorf("the stored plan of %s is damaged: %w", saved.Name, err)
	}
	plan, err := selection.Plan()
	return selection, plan, err
}

func assessStored(s *store.Store, saved store.SavedPlan) (*paper.Outcome, error) {
	selection, plan, err := restore(saved)
	if err != nil {
		return nil, err
	}
	records, err := harness.Load(plan, s.AtRevision(saved.Revision))
	if err != nil {
		return nil, err
	}
	return selection.Assess(plan, records, saved.Revision)
}

func (w Workspace) publish(outcome *paper.Outcome) error {
	folder := output.Folder{Path: filepath.Join(w.Dir, outcome.Paper.Name)}
	if err := folder.WriteDatasets(outcome.Datasets()...); err != nil {
		return err
	}
	first := "cells.csv"
	if len(w.Formats) > 0 {
		if err := folder.WriteReport(outcome.Document(), w.Formats); err != nil {
			return err
		}
		first = w.Formats[0].File
	}
	_, err := fmt.Fprintf(w.Results, "%s  Read     %s\n\n", outcome.Scorecard(), filepath.Join(folder.Path, first))
	return err
}

// writeOverview covers every paper in the store. briefs has those that were just assessed.
func (w Workspace) writeOverview(s *store.Store, briefs map[string]paper.Brief) error {
	latest, err := latestPlans(s)
	if err != nil || len(w.Formats) == 0 {
		return err
	}
	var rows []paper.Brief
	for _, p := range papers.All {
		saved, stored := latest[p.Name]
		brief, assessed := briefs[p.Name]
		if !stored {
			continue
		}
		if !assessed {
			outcome, err := assessStored(s, saved)
			if err != nil {
				return err
			}
			brief = outcome.Brief()
		}
		for _, format := range output.Formats {
			if _, err := os.Stat(filepath.Join(w.Dir, p.Name, format.File)); err == nil {
				brief.Files = append(brief.Files, format.File)
			}
		}
		rows = append(rows, brief)
	}
	return output.Folder{Path: w.Dir}.Write("index.html", func(file io.Writer) error { return html.Render(file, paper.Overview(rows)) })
}
