package parts

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/reports/charts"
)

// A Movement shows what becomes of some gains as the optimum is moved.
type Movement struct {
	Title   string
	Measure string   // names the axis; above 0 is a gain
	Method  string   // says in a sentence or two how it was measured
	Places  []string // of the optimum, from the usual one on
	Trends  []Trend
}

// A Trend is the gain of one algorithm over another, at each place.
type Trend struct {
	Name  string // such as "QODE over DE"
	Gains []float64
}

// Measured reports whether every gain has a value.
func (m Movement) Measured() bool {
	lacksValue := func(t Trend) bool { return slices.ContainsFunc(t.Gains, math.IsNaN) }
	return len(m.Trends) > 0 && !slices.ContainsFunc(m.Trends, lacksValue)
}

// course words what happens from the first place to the last.
func (t Trend) course() string {
	first := math.Round(t.Gains[0])
	last := math.Round(t.Gains[len(t.Gains)-1])
	show := reports.Format{Signed: true}.Text
	verb := "rises"
	switch {
	case first == last:
		return fmt.Sprintf("%s stays at %s", t.Name, show(first))
	case first > 0 && last < 0:
		verb = "reverses"
	case first > 0 && last < first:
		verb = "shrinks"
	case last < first:
		verb = "falls"
	}
	return fmt.Sprintf("%s %s, from %s to %s", t.Name, verb, show(first), show(last))
}

// Summary words the method, and the course of each gain.
func (m Movement) Summary() string {
	courses := lists.Each(m.Trends, Trend.course)
	return fmt.Sprintf("%s The gain of %s.", m.Method, strings.Join(courses, "; that of "))
}

func (m Movement) panel() charts.Panel {
	panel := charts.Panel{
		Title:  m.Title,
		X:      charts.Axis{Label: "where the optimum is", Categories: m.Places},
		Y:      charts.Axis{Label: m.Measure, Include: []float64{0}},
		Guides: []charts.Guide{{}},
	}
	places := make([]float64, len(m.Places))
	for i := range places {
		places[i] = float64(i)
	}
	for i, trend := range m.Trends {
		series := charts.Series{Name: trend.Name, Style: i + 1}
		panel.Curves = append(panel.Curves, charts.Curve{Series: series, X: places, Y: trend.Gains})
		points := charts.Points{Series: series, X: places, Y: trend.Gains, Large: true}
		panel.Points = append(panel.Points, points)
	}
	return panel
}

// MovementFigure draws movements side by side, each under its own legend.
func MovementFigure(label, caption string, movements ...Movement) *reports.Figure {
	const (
		panelWidth = 230
		height     = 190
	)
	caption = "Above the grey line the first-named algorithm gains. " + caption
	return &reports.Figure{
		Label:   label,
		Caption: strings.TrimSpace(caption),
		Width:   vg.Length(max(300, panelWidth*len(movements))),
		Height:  height,
		Draw: func(c draw.Canvas) {
			tiles := draw.Tiles{Rows: 1, Cols: len(movements), PadX: 12}
			for i, m := range movements {
				charts.Grid(1, m.panel())(tiles.At(c, i, 0))
			}
		},
	}
}

// MovementSection is the section of a report that holds the figure of one movement.
func MovementSection(caption string, m Movement) reports.Section {
	figure := MovementFigure("Moving the optimum", caption, m)
	return reports.Section{Title: "When the optimum moves", Blocks: []reports.Block{figure}}
}
