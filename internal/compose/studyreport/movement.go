package studyreport

import (
	"fmt"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/compose/parts"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/reports"
)

// movementSection shows how each algorithm fares against the control as a study moves the optimum.
func (c Comparison) movementSection() []reports.Section {
	settings := lists.Distinct(c.Cells, func(c recorded.Cell) vocab.Setting { return c.Setting })
	shared := c.CasesAtEvery(settings)
	if len(settings) < 2 || len(shared) == 0 {
		return nil
	}
	m := parts.Movement{
		Measure: "problems won less problems lost",
		Method: fmt.Sprintf("Wins less losses against %s (%s), on the %s run at every place.",
			c.controlName(), method(c.Contest), words.Count(len(shared)/len(settings), "problem")),
		Places: lists.Each(settings, placeName),
	}
	for _, algorithm := range c.Algorithms {
		if algorithm != c.Control {
			m.Trends = append(m.Trends, parts.Trend{
				Name:  algorithm + " over " + c.Control,
				Gains: c.Gains(shared, algorithm, settings),
			})
		}
	}
	if !m.Measured() {
		return nil
	}
	return []reports.Section{parts.MovementSection(m.Summary(), m)}
}

func placeName(s vocab.Setting) string {
	return strings.NewReplacer("shift=", "shift ", "tr=", "Tr ").Replace(string(s))
}
