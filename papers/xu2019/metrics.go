package xu2019

import (
	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/read/design"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/optim/opposition"
	"github.com/antipode-bench/antipode/stats"
)

// The metrics of a cell. The first three are the paper's.
const (
	nfe              = vocab.NFE
	sr               = vocab.SuccessRate
	ur  vocab.Metric = "ur"

	urAtStart       vocab.Metric = "ur at start"
	urInJumps       vocab.Metric = "ur in jumps"
	diversityChange vocab.Metric = "diversity change"
)

// The quantities of published.csv that the paper derives from several cells.
const (
	acceleration        vocab.Metric = "ar"
	extremeAcceleration vocab.Metric = "ar_extreme"
	winCount            vocab.Metric = "wins"
	table4WinCount      vocab.Metric = "wins_table4"
	nfeDifference       vocab.Metric = "nfe_diff"
	nfeSaving           vocab.Metric = "nfe_drop_pct"
	urGain              vocab.Metric = "ur_gain_pct"

	// The paper cites these from other work.
	citedSpeedUp vocab.Metric = "cited_speedup_pct"
	citedBestJr  vocab.Metric = "cited_best_jr"
)

func metrics(o design.Options) map[vocab.Metric]measure.Formula {
	return map[vocab.Metric]measure.Formula{
		nfe:             nfeFormula(o),
		sr:              {PerRun: recorded.Success},
		ur:              urFormula(o),
		urAtStart:       {PerRun: utilisationAtStart},
		urInJumps:       {PerRun: utilisationInJumps},
		diversityChange: {PerRun: diversityChangePerStep},
	}
}

// nfeFormula follows the readings of which evaluations count, and of which runs.
func nfeFormula(o design.Options) measure.Formula {
	evaluations := func(r harness.Record) float64 {
		if o.Readings["initial"] == "uncounted" {
			return float64(r.Evaluations - populationSize - r.Tallies[opposition.BuiltAtStart])
		}
		return float64(r.Evaluations)
	}
	if o.Readings["failed"] == "counted" {
		return measure.Formula{PerRun: evaluations, FailureCost: budget}
	}
	return measure.OverSuccesses(evaluations)
}

// urFormula follows the reading of what UR is averaged over.
func urFormula(o design.Options) measure.Formula {
	ofSuccesses := measure.OverSuccesses(utilisation)
	switch o.Readings["ur"] {
	case "all-runs":
		return measure.Formula{PerRun: utilisation}
	case "pooled": // every opposite point weighs the same, whichever run built it
		built := func(r harness.Record) float64 { return float64(r.Tallies[opposition.Built]) }
		return measure.Formula{PerRun: ofSuccesses.PerRun, Weight: built, Given: sr}
	case "jumps-only":
		return measure.OverSuccesses(utilisationInJumps)
	default: // "successful-runs"
		return ofSuccesses
	}
}

func utilisation(r harness.Record) float64 {
	kept := r.Tallies[opposition.Kept]
	built := r.Tallies[opposition.Built]
	return measure.OrNaN(stats.UtilisationRate(kept, built))
}

func utilisationAtStart(r harness.Record) float64 {
	kept := r.Tallies[opposition.KeptAtStart]
	built := r.Tallies[opposition.BuiltAtStart]
	return measure.OrNaN(stats.UtilisationRate(kept, built))
}

func utilisationInJumps(r harness.Record) float64 {
	kept := r.Tallies[opposition.Kept] - r.Tallies[opposition.KeptAtStart]
	built := r.Tallies[opposition.Built] - r.Tallies[opposition.BuiltAtStart]
	return measure.OrNaN(stats.UtilisationRate(kept, built))
}

// diversityChangePerStep is the mean change of diversity across a run's opposition steps, in
// percent. A step is known by the evaluation count that its utilisation shares with a diversity.
func diversityChangePerStep(r harness.Record) float64 {
	steps := r.Series[opposition.Utilisation]
	diversity := r.Series[optim.Diversity]
	var changes []float64
	for i := 1; i < len(diversity) && len(steps) > 0; i++ {
		if diversity[i].Evaluations == steps[0].Evaluations {
			before := diversity[i-1].Value
			after := diversity[i].Value
			changes = append(changes, 100*(after/before-1))
			steps = steps[1:]
		}
	}
	return measure.MeanOfDefined(changes)
}
