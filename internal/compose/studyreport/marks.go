package studyreport

import (
	"fmt"

	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/reports"
)

// tallyHead gives the order of the counts in a tally.
const tallyHead = "+ / = / −"

// symbol prints a mark. A study speaks of the rival, so its + is for a control that is worse.
func symbol(mark float64) string {
	switch mark {
	case measure.ControlWorse:
		return "+"
	case measure.Similar:
		return "="
	case measure.ControlBetter:
		return "−"
	}
	return reports.Dash
}

// tally prints how often a rival is better than the control, similar and worse.
func (p part) tally(rival, test string) string {
	if rival == p.Control {
		return "control"
	}
	control := p.Tally(p.cases, rival, test)
	return fmt.Sprintf("%.0f / %.0f / %.0f", control.Losses, control.Ties, control.Wins)
}

func (p part) marksNote() string {
	return fmt.Sprintf("+ significantly better than %s, − significantly worse, = neither: "+
		"two-sided at 0.05, with Holm's correction over all pairs of algorithms on a problem. A "+
		"dash means that no test is possible, as with too few runs.", p.Control)
}
