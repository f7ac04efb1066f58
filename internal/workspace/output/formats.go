package output

import (
	"io"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/reports"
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

const texFormat = "tex"

// Formats lists the formats of a report.
var Formats = []Format{
	{"pdf", "report.pdf", pdf.Render},
	{"xlsx", "report.xlsx", xlsx.Render},
	{"html", "report.html", html.Render},
	{texFormat, "tables.tex", latex.Render},
	{"md", "report.md", markdown.Render},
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
