package salehinejad2014

import (
	"fmt"
	"math"

	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/compose/paperreport"
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/reports"
)

// finding is what a reader should take away from our runs.
func finding(o *paperreport.Report) string {
	saving := o.Experiment.Estimate(func(v measure.View) float64 { return table(v).saving(odeII) })
	interval := judge.IntervalOf(saving)
	if saving.NotRun || math.IsNaN(interval.Low) {
		return ""
	}
	show := reports.Fixed(1).Text
	text := fmt.Sprintf("Against DE, ODE-II needs %s (95%% interval of the saving: %s%% to %s%%)",
		sayChange(saving.Value), show(interval.Low), show(interval.High))
	if saving.StandIn != nil {
		text += " on stand-in data."
	} else {
		printed := table(o.Tables.View).saving(odeII)
		text += fmt.Sprintf(", where the paper saves %s%%.", show(printed))
	}
	allPaid := table(o.Experiment.Measured).saving(paid)
	if !math.IsNaN(allPaid) {
		text += fmt.Sprintf(" If every Type-II point is evaluated, it needs %s.",
			sayChange(allPaid))
	}
	return text
}

func sayChange(saving float64) string {
	if saving < 0 {
		return reports.Fixed(1).Text(-saving) + "% more evaluations"
	}
	return reports.Fixed(1).Text(saving) + "% fewer evaluations"
}

func agreement(o *paperreport.Report) string {
	chance := 100 * table(o.Experiment.Measured).chance(centroid, largestDim)
	return words.Sentences(
		o.Nearness(countKind, "evaluation count", 0.2, 0.1),
		fmt.Sprintf("Fig. 2's 58%% comes out as %s%%.", reports.Fixed(1).Text(chance)),
	)
}
