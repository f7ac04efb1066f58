package studyreport

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/compose/parts"
	"github.com/antipode-bench/antipode/internal/judge/contest"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/reports/charts"
)

// mostBands is the most curves that a plot draws with their bands. More would hide one another.
const mostBands = 6

func (p part) series(algorithm string) charts.Series {
	return charts.Series{Name: algorithm, Style: slices.Index(p.algorithms, algorithm)}
}

// grid sets panels side by side. Only the first of a row labels its values, to leave them room.
func (p part) grid(letter, caption string, panels []charts.Panel) []reports.Block {
	columns := parts.FigureColumns(panels)
	for i := range panels {
		if i%columns > 0 {
			panels[i].Y.Label = ""
		}
	}
	figures := parts.Figures(p.label("Fig.", letter), caption, panels)
	// Figures leaves room for two rows of legend, and many or long names take more.
	const usualRoom = 24
	extra := max(0, charts.LegendHeight(charts.PageWidth, panels...)-usualRoom)
	for _, block := range figures {
		if figure, ok := block.(*reports.Figure); ok {
			figure.Height += extra
		}
	}
	return figures
}

func (p part) boxPanel(rivals []recorded.Cell) charts.Panel {
	panel := parts.BoxPanel(p.title(rivals[0].Case), rivals, p.algorithms, nil)
	panel.Y.Label = "final " + termsOf(rivals).value
	return panel
}

func (p part) boxFigures() []reports.Block {
	caption := strings.Replace(parts.BoxCaption, minimising.value, p.terms.value, 1)
	panels := lists.Each(p.cases, p.boxPanel)
	const longestSlanted = 12 // characters
	isLong := func(name string) bool { return utf8.RuneCountInString(name) > longestSlanted }
	if slices.ContainsFunc(p.algorithms, isLong) {
		panels = lists.Each(panels, numbered)
	}
	return p.grid("b", caption, panels)
}

// numbered moves the names of a panel's boxes into the legend, and leaves their numbers.
func numbered(panel charts.Panel) charts.Panel {
	for i, box := range panel.Boxes {
		place := int(box.At)
		panel.Boxes[i].Name = fmt.Sprintf("%d: %s", place+1, panel.X.Categories[place])
	}
	for place := range panel.X.Categories {
		panel.X.Categories[place] = fmt.Sprint(place + 1)
	}
	panel.X.Slanted = false
	return panel
}

// convergencePanel counts evaluations in some unit.
func (p part) convergencePanel(rivals []recorded.Cell, unit float64) charts.Panel {
	panel := charts.Panel{Title: p.title(rivals[0].Case)}
	budget := contest.LargestBudget(rivals)
	for _, c := range rivals {
		curve := charts.Curve{Series: p.series(c.Algorithm)}
		for _, q := range contest.Course(c, budget) {
			curve.X = append(curve.X, float64(q.Evaluations)/unit)
			curve.Y = append(curve.Y, q.Median)
			if len(p.algorithms) <= mostBands {
				curve.Low = append(curve.Low, q.Lower)
				curve.High = append(curve.High, q.Upper)
			}
		}
		panel.Curves = append(panel.Curves, curve)
	}
	panel.X.Include = []float64{0}
	panel.Y = parts.ErrorAxis("median "+termsOf(rivals).value, plotted(panel))
	return panel
}

// plotted returns all the values in a panel.
func plotted(panel charts.Panel) (values []float64) {
	for _, curve := range panel.Curves {
		values = append(values, slices.Concat(curve.Y, curve.Low, curve.High)...)
	}
	for _, box := range panel.Boxes {
		values = append(values, box.Values...)
	}
	return slices.DeleteFunc(values, math.IsNaN)
}

func (p part) convergenceFigures() []reports.Block {
	panels := lists.Each(p.tracedCases(), func(rivals []recorded.Cell) charts.Panel {
		budget := contest.LargestBudget(rivals)
		panel := p.convergencePanel(rivals, float64(budget)/100)
		panel.X.Label = fmt.Sprintf("%% of %s evaluations", words.Number(budget))
		return panel
	})
	caption := p.terms.soFar + " so far, against the share of the budget: the median over runs"
	if len(p.algorithms) <= mostBands {
		caption += ", in a band between the quartiles"
	}
	return p.grid("c", caption+". "+zerosSentence, panels)
}

const zerosSentence = "On a logarithmic axis, zeros are drawn a decade below the least other value."

// singlePlots returns each case's box plot and convergence plot, for an article.
func (p part) singlePlots(names namer) (figures []reports.Block) {
	for _, rivals := range p.cases {
		name := names.name(rivals[0].Case)
		add := func(kind string, panel charts.Panel) {
			panel.Title = fullTitle(rivals[0].Case)
			figures = append(figures, charts.Column(kind+" "+name, withZerosNamed(panel)))
		}
		if slices.ContainsFunc(rivals, hasRuns) {
			panel := p.boxPanel(rivals)
			panel.X.Label = "algorithm"
			add("box", panel)
		}
		if traced := lists.Where(rivals, contest.Traced); len(traced) > 0 {
			unit, label := evaluationsUnit(contest.LargestBudget(traced))
			panel := p.convergencePanel(traced, unit)
			panel.X.Label = label
			add("convergence", panel)
		}
	}
	return figures
}

func fullTitle(c recorded.Case) string {
	title := c.Problem
	if c.Dim != 0 {
		title += fmt.Sprint(", D = ", c.Dim)
	}
	if c.Setting != "" {
		title += ", " + string(c.Setting)
	}
	return title
}

// evaluationsUnit keeps the numbers along an axis short.
func evaluationsUnit(budget int) (unit float64, label string) {
	switch {
	case budget >= 2e6:
		return 1e6, "evaluations (millions)"
	case budget > 1e4:
		return 1e3, "evaluations (thousands)"
	}
	return 1, "evaluations"
}

// withZerosNamed says on a logarithmic axis where its zeros are, for lack of a caption.
func withZerosNamed(panel charts.Panel) charts.Panel {
	isZero := func(v float64) bool { return v <= 0 }
	if !panel.Y.Log || !slices.ContainsFunc(plotted(panel), isZero) {
		return panel
	}
	const leastExponent = -323 // of a float64
	exponent := int(max(math.Floor(math.Log10(panel.Y.Floor)), leastExponent))
	panel.Y.Floor = math.Pow10(exponent)
	floor := strings.ReplaceAll(fmt.Sprint("1e", exponent), "-", "−")
	panel.Y.Label += " (0 at " + floor + ")"
	return panel
}
