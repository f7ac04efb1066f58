// Package html renders a report as one HTML file that needs no network.
//
// The style sheet, the script and the figures, as SVG, are all inside the file. A reader can sort
// a table by any column, and filter the tables by verdict. Datasets are left out.
package html

import (
	_ "embed"
	"fmt"
	"html/template"
	"io"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/reports/charts"
	"github.com/antipode-bench/antipode/reports/internal/layout"
)

var (
	//go:embed page.tmpl
	pageSource string
	//go:embed page.css
	styleSheet string
	//go:embed tested.css
	testedStyle string
	//go:embed page.js
	script string
)

var page = template.Must(template.New("page").Funcs(template.FuncMap{
	"styleSheet":  func() template.CSS { return template.CSS(styleSheet) },
	"testedStyle": func() template.CSS { return template.CSS(testedStyle) },
	"tested":      tested,
	"script":      func() template.JS { return template.JS(script) },
	"kind":        kind,
	"slug":        reports.Slug,
	"svg":         svg,
	"marks":       marks,
	"view":        view,
}).Parse(pageSource))

// Render writes the document.
func Render(w io.Writer, doc *reports.Document) error {
	if err := layout.Check(doc); err != nil {
		return err
	}
	return page.Execute(w, doc)
}

// kind names a block's type, such as reports.Table, since a template has no type switch.
func kind(b reports.Block) string { return strings.TrimPrefix(fmt.Sprintf("%T", b), "*") }

func svg(figure *reports.Figure) (template.HTML, error) {
	var b strings.Builder
	err := charts.RenderSVG(&b, figure)
	return template.HTML(b.String()), err // the SVG canvas escapes its text
}

// tested reports whether a document needs the style of spreads and of the signs of tests.
func tested(doc *reports.Document) bool {
	needsStyle := func(c reports.Column) bool { return c.Kind == reports.Tested || c.Spread != "" }
	return slices.ContainsFunc(reports.Find[*reports.Table](doc), func(t *reports.Table) bool {
		return slices.ContainsFunc(t.Columns, needsStyle)
	})
}

// marks lists the verdicts that the filter offers.
func marks(doc *reports.Document) (found []reports.Mark) {
	seen := map[string]bool{}
	for _, table := range reports.Find[*reports.Table](doc) {
		for _, row := range table.Rows {
			for _, cell := range row.Cells {
				if cell.Mark != nil && !seen[cell.Mark.Word] {
					seen[cell.Mark.Word] = true
					found = append(found, *cell.Mark)
				}
			}
		}
	}
	slices.SortStableFunc(found, func(a, b reports.Mark) int { return int(a.Tone - b.Tone) })
	return found
}

// A tableView is a table as the template wants it. Each group becomes a <tbody>, which sorts as
// one.
type tableView struct {
	Upper  [][]layout.Span
	Leaves []cellView
	Groups []groupView
}

type groupView struct {
	Class string
	Rows  [][]cellView
}

type cellView struct {
	reports.Cell
	Class, Lead string
	Judged      bool
}

func view(table *reports.Table) (v tableView) {
	head := layout.Head(table.Columns)
	v.Upper = head[:len(head)-1]
	for i, leaf := range head[len(head)-1] {
		v.Leaves = append(v.Leaves, viewCell(table, i, reports.Text(leaf.Text)))
	}
	for r, row := range table.Rows {
		if row.Kind != reports.Continuation || r == 0 {
			v.Groups = append(v.Groups, groupView{Class: groupClass(table.Rows, r)})
		}
		var cells []cellView
		for i, cell := range row.Cells {
			cells = append(cells, viewCell(table, i, cell))
		}
		group := &v.Groups[len(v.Groups)-1]
		group.Rows = append(group.Rows, cells)
	}
	return v
}

// groupClass returns the CSS classes of the group that row r opens.
func groupClass(rows []reports.Row, r int) string {
	var classes []string
	if rows[r].Kind == reports.Summary {
		classes = append(classes, "summary")
	}
	if layout.RuleAbove(rows, r) {
		classes = append(classes, "ruled")
	}
	return strings.Join(classes, " ")
}

func viewCell(table *reports.Table, i int, cell reports.Cell) cellView {
	column := table.Columns[i]
	var class string
	switch column.Kind {
	case reports.Words:
		class = "words"
	case reports.Prose:
		class = "prose"
	case reports.Tested:
		class = "tested"
	}
	if layout.OpensGroup(table.Columns, i) {
		class += " opens"
	}
	if cell.Bold {
		class += " bold"
	}
	if cell.Mark != nil {
		class += fmt.Sprint(" tone", cell.Mark.Tone)
	}
	return cellView{
		Cell:   cell,
		Class:  strings.TrimSpace(class),
		Lead:   layout.Lead(column, cell),
		Judged: layout.HasMarks(column),
	}
}
