package workspace

import (
	"io"
	"os"
	"path/filepath"

	"github.com/antipode-bench/antipode/internal/compose/paperreport"
	"github.com/antipode-bench/antipode/internal/workspace/database"
	"github.com/antipode-bench/antipode/internal/workspace/output"
	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/reports/charts"
	"github.com/antipode-bench/antipode/reports/html"
	"github.com/antipode-bench/antipode/reports/markdown"
)

// writeOverview covers every paper in the store. briefs has those that were just assessed.
func (w Workspace) writeOverview(s *database.Store, briefs map[string]paperreport.Brief) error {
	latest, err := latestPlans(s)
	if err != nil || len(w.Formats) == 0 {
		return err
	}
	var rows []paperreport.Brief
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
	return w.writeIndex(paperreport.Overview(rows))
}

func (w Workspace) writeIndex(overview *reports.Document) error {
	folder := w.folder(w.Dir)
	if err := folder.Claim(w.Force, "index.md", "index.html"); err != nil {
		return err
	}
	for _, figure := range reports.Find[*reports.Figure](overview) {
		if err := folder.Claim(w.Force, figure.Image); err != nil {
			return err
		}
		asPNG := func(file io.Writer) error { return charts.RenderPNG(file, figure) }
		if err := folder.Write(figure.Image, asPNG); err != nil {
			return err
		}
	}
	asMarkdown := func(file io.Writer) error { return markdown.Render(file, overview) }
	if err := folder.Write("index.md", asMarkdown); err != nil {
		return err
	}
	asHTML := func(file io.Writer) error { return html.Render(file, overview) }
	return folder.Write("index.html", asHTML)
}
