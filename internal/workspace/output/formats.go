package output

import (
	"io"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/reports/charts"
	"github.com/antipode-bench/antipode/reports/html"
	"github.com/antipode-bench/antipode/reports/latex"
	"github.com/antipode-bench/antipode/reports/markdown"
	"github.com/antipode-bench/antipode/reports/pdf"
	"github.com/antipode-bench/antipode/reports/xlsx"
)

// A Format is one way to write a report.
type Format struct {
	Name, File string
	render     func(io.Writer, *reports.Document) error
}

// Formats lists the formats of a report.
var Formats = []Format{
	{"pdf", "report.pdf", pdf.Render},
	{"xlsx", "report.xlsx", xlsx.Render},
	{"html", "report.html", html.Render},
	{"tex", "tables.tex", latex.Render},
	{"md", "report.md", markdown.Render},
}

var figureFormats = []struct {
	extension string
	render    func(io.Writer, *reports.Figure) error
}{
	{".pdf", pdf.RenderFigure},
	{".svg", charts.RenderSVG},
	{".png", charts.RenderPNG},
}

// CSVOnly is the name of no format: the CSV files are always written.
const CSVOnly = "csv"

// FormatNames returns the names of Formats.
func FormatNames() (names []string) {
	for _, format := range Formats {
		names = append(names, format.Name)
	}
	return names
}

// PickFormats finds formats by name.
func PickFormats(names []string) (picked []Format, err error) {
	choices := append(FormatNames(), CSVOnly)
	var wanted []string
	for _, name := range names {
		known, err := usage.PickName("format", strings.TrimSpace(name), choices)
		if err != nil {
			return nil, err
		}
		wanted = append(wanted, known)
	}
	isWanted := func(f Format) bool { return slices.Contains(wanted, f.Name) }
	return lists.Where(Formats, isWanted), nil
}

const figureFolder = "figures"

func figureFile(figure *reports.Figure, extension string) string {
	return figureFolder + "/" + reports.Slug(figure.Label) + extension
}

// ReportFiles lists what WriteReport writes.
func ReportFiles(doc *reports.Document, formats []Format) (names []string) {
	for _, format := range formats {
		names = append(names, format.File)
	}
	for _, figure := range reports.Find[*reports.Figure](doc) {
		for _, format := range figureFormats {
			names = append(names, figureFile(figure, format.extension))
		}
	}
	return names
}

// WriteReport writes a document in each format, and its figures as files of their own, in place of
// any earlier ones.
func (f Folder) WriteReport(doc *reports.Document, formats []Format) error {
	for _, format := range formats {
		render := func(w io.Writer) error { return format.render(w, doc) }
		if err := f.Write(format.File, render); err != nil {
			return err
		}
	}
	for _, figure := range reports.Find[*reports.Figure](doc) {
		for _, format := range figureFormats {
			render := func(w io.Writer) error { return format.render(w, figure) }
			if err := f.Write(figureFile(figure, format.extension), render); err != nil {
				return err
			}
		}
	}
	return f.Prune(figureFolder, ReportFiles(doc, nil))
}
