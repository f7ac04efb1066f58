package judge

import (
	"fmt"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/reports"
)

// Figures are numbers with their wording. They become text only when asked, since a rule is applied
// a thousand times.
type Figures []clause

type clause struct {
	template string
	format   reports.Format
	values   []float64
}

// Say returns figures that take the places of a template's %s, all in one format.
func Say(template string, format reports.Format, values ...float64) Figures {
	return Figures{{template: template, format: format, values: values}}
}

// And adds further figures.
func (f Figures) And(template string, format reports.Format, values ...float64) Figures {
	return slices.Concat(f, Say(template, format, values...))
}

func (f Figures) String() (text string) {
	for _, c := range f {
		shown := lists.Each(c.values, func(v float64) any { return c.format.Text(v) })
		text += fmt.Sprintf(c.template, shown...)
	}
	return text
}

// TallyFigures words a tally, for the evidence of a claim.
func TallyFigures(t measure.Tally) Figures {
	const template = "better on %s, worse on %s, similar on %s"
	return Say(template, reports.Fixed(0), t.Wins, t.Losses, t.Ties)
}
