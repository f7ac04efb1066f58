package xu2019

import (
	"fmt"
	"math"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/compose/paperreport"
	"github.com/antipode-bench/antipode/internal/compose/parts"
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/judge/verdict"
	"github.com/antipode-bench/antipode/stats"
)

// finding is what a reader should take away from our runs.
func finding(o *paperreport.Report) string {
	ours := table(o.Experiment.Measured)
	centred := ours.saving(qode, plain)
	moved := ours.saving(qode, farthest)
	if math.IsNaN(centred + moved) {
		return ""
	}
	lead := ""
	if judge.Rising(0, moved, centred) {
		lead = "The gain shrinks once the optimum is moved. "
	}
	return lead + fmt.Sprintf("On the %d solved functions with the optimum at the centre, QODE "+
		"saves %s%% of DE's evaluations. With the optimum moved by 30%% of the box, it saves %s%%.",
		len(solvedCentral), whole.Text(centred), whole.Text(moved))
}

func agreement(o *paperreport.Report) string {
	return o.Nearness(countKind, "evaluation count", 0.1, 0.05)
}

// saving is the percentage of DE's evaluations that an algorithm saves, as the mean over the
// functions of type I that the paper solves. It is NaN unless we have solved them all.
func (t table) saving(algorithm string, s setting) float64 {
	savings := lists.Each(solvedCentral, func(function string) float64 {
		cost := t.of(nfe, function, trial{algorithm, s})
		baseline := t.of(nfe, function, trial{de, s})
		return 100 - 100*cost/baseline
	})
	return measure.OrNaN(stats.Mean(savings))
}

func movement(o *paperreport.Report) parts.Movement {
	m := parts.Movement{
		Measure: "evaluations saved (%)",
		Method: fmt.Sprintf("The percentage of DE's evaluations that is saved, as the mean over "+
			"the %d solved functions whose optimum is at the centre, while it moves by up to "+
			"30%% of the box.",
			len(solvedCentral)),
		Places: []string{"centre", "10% off", "20% off", "30% off"},
	}
	for _, algorithm := range []string{qode, ode} {
		saving := func(s setting) float64 {
			return table(o.Experiment.Measured).saving(algorithm, s)
		}
		m.Trends = append(m.Trends, parts.Trend{
			Name:  titles[algorithm] + " over DE",
			Gains: lists.Each(translations, saving),
		})
	}
	return m
}

// synchronousGain says how much of what claim 21 leaves open is due to the way of updating. One
// lucky run can rule a mean of ratios, so it also gives the gain without such functions.
func synchronousGain(o *paperreport.Report) string {
	ours := table(o.Experiment.Measured)
	notRun := math.IsNaN(ours.meanGain(solvedByDE, synchronousJumping))
	if notRun || o.Options.Readings["update"] == "synchronous" {
		return ""
	}
	text := "In runs that we added, points are replaced only after a whole generation, as in the " +
		"cited work (Table A2). The gain at 0.3 is then " + ours.sayGain(solvedByDE) + "."
	thin := lists.Where(solvedByDE, func(function string) bool {
		fewest := min(
			ours.of(sr, function, synchronousJumping.baseline()),
			ours.of(sr, function, trial{ode, synchronousJumping}),
		)
		successes := math.Round(fewest * float64(o.Options.Runs))
		return successes > 0 && successes < verdict.LeastRuns
	})
	if len(thin) > 0 && len(thin) < len(solvedByDE) {
		text += fmt.Sprintf(" Without %s, where fewer than %d runs succeed, it is %s.",
			words.List(thin), verdict.LeastRuns, ours.sayGain(without(solvedByDE, thin...)))
	}
	return text
}

func (t table) sayGain(functions []string) string {
	asRun := t.meanGain(functions, oftenJumping)
	synchronous := t.meanGain(functions, synchronousJumping)
	text := oneDecimal.Text(100*synchronous) + "%"
	if judge.Rising(asRun, synchronous, citedGain) {
		closed := (synchronous - asRun) / (citedGain - asRun)
		text += fmt.Sprintf(", which closes %s%% of the remaining gap", whole.Text(100*closed))
	}
	return text
}
