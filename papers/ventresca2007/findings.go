package ventresca2007

import (
	"fmt"
	"math"

	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/compose/paperreport"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/judge/verdict"
)

// finding is what a reader should take away from our runs.
func finding(o *paperreport.Report) string {
	wins := func(algorithm string) float64 {
		return measure.TallyOf(measure.Marks(o.Experiment.Measured, againstSA(algorithm))).Wins
	}
	if math.IsNaN(wins(osa)+wins(equalCost)) || o.Options.Runs < verdict.LeastRuns {
		return ""
	}
	return fmt.Sprintf("By t-tests, OSA beats SA in %v of %d settings. When it may spend no more "+
		"evaluations than SA, it does so in %v.", wins(osa), len(againstSA(osa)), wins(equalCost))
}

func agreement(o *paperreport.Report) string {
	means := o.Score(meanKind)
	if means.Checked() == 0 {
		return ""
	}
	return fmt.Sprintf("Of %s, ours is within 10%% for %d, allowing for their rounding.",
		words.Count(means.Checked(), "mean error"), means.Agreeing())
}
