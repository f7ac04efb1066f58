package paperreport

import (
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/judge/verdict"
	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/reports/charts"
)

// PictureSize is the width and height of the figure on page one.
const PictureSize = 190

// picture plots ours against the published value, for the paper's main kind of number.
func (o *Report) picture() *reports.Figure {
	if o.Story.Picture != nil {
		return o.Story.Picture(o)
	}
	kind := o.Kinds[0]
	return &reports.Figure{
		Label:   "Published against measured",
		Caption: kind.Name + "; on the line, the two are equal.",
		Width:   PictureSize,
		Height:  PictureSize,
		Draw:    charts.Grid(1, o.Scatter(kind)),
	}
}

var verdictStyles = map[verdict.Verdict]int{
	verdict.Reproduced:   0,
	verdict.Close:        1,
	verdict.Differs:      2,
	verdict.Inconclusive: 3,
	verdict.NotCheckable: 4,
}

// Scatter has a point for each number of a kind that was run, and a series for each verdict.
func (o *Report) Scatter(kind *judge.Kind) charts.Panel {
	panel := charts.Panel{
		X:      charts.Axis{Label: "published", Log: true, Floor: kind.Floor},
		Y:      charts.Axis{Label: "ours", Log: true, Floor: kind.Floor},
		Guides: []charts.Guide{{Slope: 1}},
	}
	// Function values may be negative, so their distances from the minimum are shown.
	printed := func(f judge.Finding) float64 { return f.Value - f.Meaning.Origin }
	ours := func(f judge.Finding) float64 { return f.Measured - f.Meaning.Origin }
	isRaw := func(f judge.Finding) bool { return f.Meaning.Origin != 0 }
	if slices.ContainsFunc(o.Findings, isRaw) {
		panel.X.Label += " − minimum"
		panel.Y.Label += " − minimum"
	}
	for _, v := range verdict.OfNumbers {
		findings := o.Counted(func(f judge.Finding) bool {
			fitsLogAxis := max(printed(f), kind.Floor) > 0
			return f.Meaning.Kind == kind && f.Verdict == v && fitsLogAxis && f.Runs > 0
		})
		if len(findings) == 0 {
			continue
		}
		points := charts.Points{
			Series: charts.Series{Name: string(v), Style: verdictStyles[v]},
			X:      lists.Each(findings, printed),
			Y:      lists.Each(findings, ours),
		}
		panel.Points = append(panel.Points, points)
		// Both axes get one range, so that equality is the diagonal.
		panel.X.Include = append(panel.X.Include, points.Y...)
		panel.Y.Include = append(panel.Y.Include, points.X...)
	}
	return panel
}
