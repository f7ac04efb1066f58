package studyreport

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/compose/parts"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/reports"
)

// movementSection shows how each algorithm fares against the control as a study moves the optimum.
func (r *StudyReport) movementSection() []reports.Section {
	settings := lists.Distinct(r.Cells, func(c recorded.Cell) vocab.Setting { return c.Setting })
	shared := r.casesAtEvery(settings)
	if len(settings) < 2 || len(shared) == 0 {
		return nil
	}
	m := parts.Movement{
		Measure: "problems won less problems lost",
		Method: fmt.Sprintf("Wins less losses against %s by the rank-sum test, on the %s run at every place.",
			r.Comparison.Control, words.Count(len(shared)/len(settings), "problem")),
		Places: lists.Each(settings, placeName),
	}
	for _, algorithm := range r.Comparison.Algorithms {
		if algorithm == r.Comparison.Control {
			continue
		}
		trend := parts.Trend{Name: algorithm + " over " + r.Comparison.Control, Gains: make([]float64, len(settings))}
		for _, rivals := range shared {
			mark := part{Comparison: r.Comparison}.mark(rivals, algorithm, measure.RankSum)
			trend.Gains[slices.Index(settings, rivals[0].Setting)] += markValues[mark]
		}
		m.Trends = append(m.Trends, trend)
	}
	if !m.Measured() {
		return nil
	}
	figure := parts.MovementFigure("Moving the optimum", m.Summary(), m)
	return []reports.Section{{Title: "When the optimum moves", Blocks: []reports.Block{figure}}}
}

func placeName(s vocab.Setting) string {
	return strings.NewReplacer("shift=", "shift ", "tr=", "Tr ").Replace(string(s))
}

var markValues = map[string]float64{"+": 1, "=": 0, "−": -1, reports.Dash: math.NaN()}

// casesAtEvery returns the cells of each case whose problem was run at all the settings.
func (r *StudyReport) casesAtEvery(settings []vocab.Setting) (cases [][]recorded.Cell) {
	unmoved := func(c recorded.Cell) recorded.Case { return recorded.Case{Problem: c.Problem, Dim: c.Dim} }
	for _, cells := range lists.GroupBy(r.Cells, unmoved) {
		if bySetting := lists.GroupBy(cells, recorded.CaseOf); len(bySetting) == len(settings) {
			cases = append(cases, bySetting...)
		}
	}
	return cases
}
