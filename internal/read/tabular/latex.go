package tabular

import (
	"fmt"
	"regexp"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/limits"
)

var latexTable = container{fits: isLaTeX, fill: fillLaTeX}

const texTables = `((?:super|x)?tabular[*xy]?|longtable\*?|(?:long|tall)?tblr|NiceTabular|array)`

var (
	texBegin = regexp.MustCompile(`\\begin\s*\{` + texTables + `\}`)
	// texOpening is a line that begins a table, and is no row of a CSV file.
	texOpening = regexp.MustCompile(`(?m)^\s*([\\{$].*)?` + texBegin.String())
	texRow     = regexp.MustCompile(`(?m)&.*\\\\\s*(\\\w+.*|%.*)?$`)
	texComment = regexp.MustCompile(`(?m)(^|[^\\])((?:\\\\)*)%.*$`)
)

// isLaTeX also knows rows that were copied without their environment.
func isLaTeX(text string, _ Options) bool {
	if !strings.Contains(text, `\\`) || !strings.Contains(text, "&") {
		return false
	}
	sample := opening(text)
	rows := len(texRow.FindAllStringIndex(sample, -1))
	return rows >= 2 && 3*rows > strings.Count(sample, "\n") || texOpening.MatchString(text)
}

func fillLaTeX(t *Table, text string) error {
	text = texComment.ReplaceAllString(text, "$1$2")
	body := firstTabular(text)
	line := 1 + strings.Count(text[:len(text)-len(body)], "\n")
	grid := texGrid{table: t, line: line}
	rest, err := grid.read(body)
	if err != nil {
		return err
	}
	assumed := "a LaTeX table"
	if texBegin.MatchString(rest) {
		assumed = fmt.Sprintf("the first of several LaTeX tables, on line %d; "+
			"the others are left out", line)
	}
	t.Assumed = append(t.Assumed, assumed)
	return t.addSpanned(grid.rows, grid.spans)
}

// firstTabular returns the text from the first row of the first table on. It passes over tables in
// the preamble, where macros for stacked cells are defined, and arrays if there is a proper table.
func firstTabular(text string) string {
	if _, document, found := strings.Cut(text, `\begin{document}`); found {
		text = document
	}
	var array string
	for _, at := range texBegin.FindAllStringSubmatchIndex(text, 1000) {
		name := text[at[2]:at[3]]
		before := text[strings.LastIndexByte(text[:at[0]], '\n')+1 : at[0]]
		if strings.Contains(before, `command`) || strings.Contains(before, `\def`) {
			continue
		}
		if strings.Contains(before, "&") && array == "" {
			break // a stacked cell, among rows without an environment
		}
		body := texScanner{rest: text[at[1]:]}
		body.skipColumns(name)
		if name != "array" {
			return body.rest
		}
		if array == "" {
			array = body.rest
		}
	}
	if array != "" {
		return array
	}
	return text
}

// A texGrid collects the cells of a tabular.
type texGrid struct {
	table *Table
	line  int
	rows  []Row
	spans []span
	row   Row
}

// read cuts at & and \\ outside braces and inner environments, and returns what follows the table.
func (g *texGrid) read(body string) (rest string, err error) {
	s := texScanner{rest: body}
	start := body
	depth := 0
	for {
		source := start[:len(start)-len(s.rest)]
		token := s.next()
		switch token {
		case "{", `\begin`:
			depth++
		case "}", `\end`:
			depth--
		}
		if err := limits.Check(depth, limits.Nesting, "levels of braces"); err != nil {
			return "", g.table.Errorf(Row{Line: g.line}, -1, "%w", err)
		}
		if token == "" && depth > 0 || token == "}" && depth < 0 {
			return "", g.table.Errorf(Row{Line: g.line}, -1, "the braces do not match")
		}
		endsTable := token == "" || depth < 0
		endsRow := endsTable || depth == 0 && (token == `\\` || token == `\tabularnewline`)
		if !endsRow && (depth > 0 || token != "&") {
			continue
		}
		if endsRow {
			s.skipRowGap()
		}
		if err := g.addCell(source); err != nil {
			return "", err
		}
		g.line += strings.Count(start[:len(start)-len(s.rest)], "\n")
		start = s.rest
		if endsRow {
			g.endRow()
		}
		if endsTable {
			return s.rest, nil
		}
	}
}

func (g *texGrid) addCell(source string) error {
	if g.row.Line == 0 {
		// Rules and blank lines stand before a row, so its line is where its first cell ends.
		g.row.Line = g.line + strings.Count(source, "\n")
	}
	column := len(g.row.Fields)
	if err := limits.Check(len(source), limits.Field, "bytes in one field"); err != nil {
		return g.table.Errorf(g.row, column, "%w", err)
	}
	cell := typeset(source)
	if cell.columns > limits.Span || max(cell.rows, -cell.rows) > limits.Span {
		return g.table.Errorf(g.row, column, "a cell spans more than %d others", limits.Span)
	}
	columns := max(1, cell.columns)
	if err := g.table.spend(g.row.Line, columns); err != nil {
		return err
	}
	g.row.set(column+columns-1, "", false)
	g.row.set(column, cell.String(), cell.bold)
	if columns > 1 || cell.rows != 0 {
		at := len(g.rows)
		g.spans = append(g.spans, span{
			top:    min(at, at+cell.rows+1), // a negative count reaches upwards
			bottom: max(at, at+cell.rows-1),
			left:   column,
			right:  column + columns - 1,
			row:    at,
		})
	}
	return nil
}

func (g *texGrid) endRow() {
	// Rows may share a line of the source, but a line must name one row.
	if len(g.rows) > 0 {
		g.row.Line = max(g.row.Line, g.rows[len(g.rows)-1].Line+1)
	}
	g.rows = append(g.rows, g.row)
	g.row = Row{}
}
