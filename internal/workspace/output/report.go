package output

import (
	"cmp"
	"io"
	"runtime"
	"slices"

	"golang.org/x/sync/errgroup"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/reports/charts"
	"github.com/antipode-bench/antipode/reports/latex"
	"github.com/antipode-bench/antipode/reports/pdf"
)

const (
	figureFolder = "figures"
	tableFolder  = "tables"
)

// A drawer writes a figure in one format.
type drawer func(io.Writer, *reports.Figure) error

// A file is one that is still to be written.
type file struct {
	name   string
	render func(io.Writer) error
}

func namesOf(files []file) []string {
	return lists.Each(files, func(f file) string { return f.name })
}

func figureFiles(doc *reports.Document) (files []file) {
	add := func(figure *reports.Figure, extension string, draw drawer) {
		files = append(files, file{
			name:   figureFolder + "/" + reports.Slug(figure.Label) + extension,
			render: func(w io.Writer) error { return draw(w, figure) },
		})
	}
	addAll := func(figures []*reports.Figure, png drawer) {
		for _, figure := range figures {
			add(figure, ".pdf", pdf.RenderFigure)
			add(figure, ".svg", charts.RenderSVG)
			add(figure, ".png", png)
		}
	}
	addAll(reports.Find[*reports.Figure](doc), charts.RenderPNG)
	addAll(reports.FindIn[*reports.Figure](doc.Apart), charts.RenderQuickPNG)
	return files
}

func tableFiles(doc *reports.Document) (files []file) {
	apart := reports.FindIn[*reports.Table](doc.Apart)
	for _, table := range append(reports.Find[*reports.Table](doc), apart...) {
		if table.Name != "" {
			files = append(files, file{
				name:   tableFolder + "/" + reports.Slug(table.Name) + ".tex",
				render: func(w io.Writer) error { return latex.RenderTable(w, table) },
			})
		}
	}
	return files
}

func reportFiles(doc *reports.Document, formats []Format) (files []file) {
	for _, format := range formats {
		render := func(w io.Writer) error { return format.render(w, doc) }
		files = append(files, file{name: format.File, render: render})
	}
	if slices.ContainsFunc(formats, func(f Format) bool { return f.Name == texFormat }) {
		files = append(files, tableFiles(doc)...)
	}
	return append(files, figureFiles(doc)...)
}

// ReportFiles lists what WriteReport writes.
func ReportFiles(doc *reports.Document, formats []Format) []string {
	return namesOf(reportFiles(doc, formats))
}

// WriteReport writes a document in each format, and its figures and named tables as files of their
// own, in place of any earlier ones.
func (f Folder) WriteReport(doc *reports.Document, formats []Format) error {
	const mostAtOnce = 8 // each holds its file in memory
	var group errgroup.Group
	group.SetLimit(min(runtime.GOMAXPROCS(0), mostAtOnce))
	files := reportFiles(doc, formats)
	failures := make([]error, len(files)) // so that the first in order is told, not the quickest
	for i, file := range files {
		group.Go(func() error {
			failures[i] = f.Write(file.name, file.render)
			return failures[i]
		})
	}
	if group.Wait() != nil {
		return cmp.Or(failures...)
	}
	if err := f.Prune(figureFolder, namesOf(files)); err != nil {
		return err
	}
	return f.Prune(tableFolder, namesOf(tableFiles(doc)))
}
