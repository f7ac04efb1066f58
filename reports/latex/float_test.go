package latex_test

import (
	"fmt"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/antipode-bench/antipode/internal/testkit"
	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/reports/internal/rendertest"
	"github.com/antipode-bench/antipode/reports/latex"
)

// meanTable has in each cell a number of its own, counted from 1.
func meanTable(name string, algorithms, problems []string) *reports.Table {
	table := &reports.Table{
		Name:    name,
		Caption: strings.Repeat("A caption of some length. ", 14) + algorithms[0],
		Notes:   []string{"A note on " + problems[0]},
		Keys:    1,
		Columns: reports.Cols(reports.Words, "", "Problem"),
	}
	for _, algorithm := range algorithms {
		column := reports.Col(reports.Tested, algorithm, "mean")
		column.Spread = "sd"
		table.Columns = append(table.Columns, column)
	}
	for row, problem := range problems {
		cells := reports.Texts(problem)
		for i := range algorithms {
			cell := reports.Number(float64(row*len(algorithms)+i+1), reports.Scientific(2))
			cell.Spread = new(reports.Number(1e-5, reports.Scientific(2)))
			cell.Bold = i == row%len(algorithms)
			cell.Mark = &reports.Mark{Symbol: []string{"+", "=", "−", "?"}[i%4]}
			cells = append(cells, cell)
		}
		table.Add(reports.Body, cells...)
	}
	return table
}

func numbered(stem string, n int) (names []string) {
	for i := range n {
		names = append(names, fmt.Sprint(stem, i+1))
	}
	return names
}

func rendered(t *testing.T, table *reports.Table) string {
	t.Helper()
	var b strings.Builder
	if err := latex.RenderTable(&b, table); err != nil {
		t.Fatal(err)
	}
	return b.String()
}

func TestFloatsFitAnArticle(t *testing.T) {
	long := append([]string{
		strings.Repeat("W", 200), strings.Repeat("差", 60), strings.Repeat("x", 10000),
		"de:np=50,f=0.7,cr=0.35,bounds=redraw,update=synchronous",
	}, rendertest.Awkward...)
	body := ""
	for _, table := range []*reports.Table{
		meanTable("narrow", numbered("A", 1), numbered("f", 60)),
		meanTable("two", numbered("A", 2), numbered("f", 3)),
		meanTable("six", numbered("A", 6), numbered("cec2017/f", 30)),
		meanTable("fifteen", numbered("A", 15), numbered("f", 60)),
		meanTable("long", long, long),
		meanTable("hundreds", numbered("A", 300), numbered("f", 1)),
	} {
		body += rendered(t, table)
	}
	trouble := regexp.MustCompile(`.*(Overfull|too large|multiply defined).*`)
	for _, options := range []string{"10pt", "12pt", "twocolumn", "twocolumn,12pt,a4paper"} {
		t.Run(options, func(t *testing.T) {
			t.Parallel()
			dir := t.TempDir()
			testkit.Write(t, filepath.Join(dir, "a.tex"), `\documentclass[`+options+`]{article}`+
				`\usepackage{booktabs,graphicx}\begin{document}`+body+`\end{document}`)
			log := testkit.Tool(t, dir, "pdflatex",
				"-interaction=nonstopmode", "-draftmode", "a.tex")
			if found := trouble.FindAllString(log, 3); found != nil {
				t.Errorf("%q", found)
			}
		})
	}
}

func TestASplitTableLosesNothing(t *testing.T) {
	text := rendered(t, meanTable("t", numbered("A", 15), numbered("f", 60)))
	for n := 1; n <= 15*60; n++ {
		if number := reports.Scientific(2).Text(float64(n)); strings.Count(text, number) != 1 {
			t.Fatalf("%s stands %d times", number, strings.Count(text, number))
		}
	}
	parts := strings.Count(text, `\begin{table*}`)
	if parts < 8 || strings.Count(text, `\caption{A caption`) != parts {
		t.Errorf("%d parts, or one without the caption", parts)
	}
	rendertest.Contains(t, text, `\label{tab:t}`, `\label{tab:t:2}`,
		`\textbf{1.00E+00} (1.00E$-$05)\,$+$ &`)
}

func TestOnlyAWideTableSpansTwoColumns(t *testing.T) {
	for algorithms, want := range map[int]string{1: `\begin{table}`, 4: `\begin{table*}`} {
		text := rendered(t, meanTable("t", numbered("A", algorithms), numbered("f", 20)))
		if strings.Count(text, want) != 1 {
			t.Errorf("%d algorithms: no single %s", algorithms, want)
		}
	}
}
