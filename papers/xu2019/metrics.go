package xu2019

import (
	"math"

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

func metrics(o design.Options) map[vocab.Metric]measure.Formula {
	evaluations := func(r harness.Record) float64 {
		if o.Readings["initial"] == "uncounted" {
			return float64(r.Evaluations - populationSize - r.Tallies[opposition.BuiltAtStart])
		}
		return float64(r.Evaluations)
	}
	built := func(r harness.Record) float64 { return float64(r.Tallies[opposition.Built]) }
	return map[vocab.Metric]measure.Formula{
		nfe: map[string]measure.Formula{
			"left-out": measure.OverSuccesses(evaluations),
			"counted":  {PerRun: evaluations, FailureCost: budget},
		}[o.Readings["failed"]],
		sr: {PerRun: recorded.Success},
		ur: map[string]measure.Formula{
			"successful-runs": measure.OverSuccesses(utilisation),
			"all-runs":        {PerRun: utilisation},
			"pooled":          {PerRun: measure.OverSuccesses(utilisation).PerRun, Weight: built, Given: sr},
			"jumps-only":      measure.OverSuccesses(utilisationInJumps),
		}[o.Readings["ur"]],
		urAtStart:       {PerRun: utilisationAtStart},
		urInJumps:       {PerRun: utilisationInJumps},
		diversityChange: {PerRun: diversityChangePerStep},
	}
}

func utilisation(r harness.Record) float64 {
	return measure.OrNaN(stats.UtilisationRate(r.Tallies[opposition.Kept], r.Tallies[opposition.Built]))
}

func utilisationAtStart(r harness.Record) float64 {
	return measure.OrNaN(stats.UtilisationRate(r.Tallies[opposition.KeptAtStart], r.Tallies[opposition.BuiltAtStart]))
}

func utilisationInJumps(r harness.Record) float64 {
	t := r.Tallies
	return measure.OrNaN(stats.UtilisationRate(t[opposition.Kept]-t[opposition.KeptAtStart], t[opposition.Built]-t[opposition.BuiltAtStart]))
}

// diversityChangePerStep is the mean change of diversity across a run's opposition steps, in percent. A step is
// known by the evaluation count that its utilisation shares with a diversity.
func diversityChangePerStep(r harness.Record) float64 {
	steps, diversity := r.Series[opposition.Utilisation], r.Series[optim.Diversity]
	var changes []float64
	for i := 1; i < len(diversity) && len(steps) > 0; i++ {
		if diversity[i].Evaluations == steps[0].Evaluations {
			changes, steps = append(changes, 100*(diversity[i].Value/diversity[i-1].Value-1)), steps[1:]
		}
	}
	return measure.MeanOfDefined(changes)
}

// A table works out the paper's derived quantities from our runs, a resample of them, or the printed cells.
// A function on which a quantity is undefined, because an algorithm never succeeds, drops out of means.
type table measure.View

// of leaves out the counts of the cells where the paper has a dash. Its means and wins do not cover them, so ours
// would otherwise be taken over other functions. Those cells are judged by their success rates.
func (t table) of(metric vocab.Metric, function string, at trial) float64 {
	if metric != sr && dashed(function, at) {
		return math.NaN()
	}
	return t.anywhere(metric, function, at)
}

func (t table) anywhere(metric vocab.Metric, function string, at trial) float64 {
	return t(recorded.Key{Function: function, Algorithm: at.algorithm, Setting: at.setting.name}, metric)
}

// ar is the acceleration rate of first against second.
func (t table) ar(function string, first, second trial) float64 {
	return measure.OrNaN(stats.AccelerationRate(t.of(nfe, function, first), t.of(nfe, function, second)))
}

func (t table) ars(functions []string, first, second trial) (rates []float64) {
	for _, function := range functions {
		rates = append(rates, t.ar(function, first, second))
	}
	return measure.Defined(rates)
}

func (t table) meanAR(functions []string, first, second trial) float64 {
	return measure.MeanOfDefined(t.ars(functions, first, second))
}

// meanGain is the mean of NFE(DE)/NFE(ODE) − 1, the older measure of acceleration that the paper
// argues against.
func (t table) meanGain(functions []string, s setting) float64 {
	var gains []float64
	for _, function := range functions {
		gains = append(gains, t.of(nfe, function, s.baseline())/t.of(nfe, function, trial{ode, s})-1)
	}
	return measure.MeanOfDefined(gains)
}

// embeddingARs returns the mean AR(ODE:ODE(Ind)) of each type.
func (t table) embeddingARs() (means []float64) {
	for _, g := range groups {
		means = append(means, t.meanAR(g.functions, trial{ode, plain}, trial{odeInd, plain}))
	}
	return means
}

// jumpingAR is an entry of Table 5's last row, which leaves out F4.
func (t table) jumpingAR(s setting) float64 {
	return t.meanAR(without(allFunctions, "F4"), trial{odeInd, plain}, trial{odeInd, s})
}

// translationARs returns every AR(Tr = 0 : Tr) of an algorithm in a panel of Fig. 4, with its Tr.
func (t table) translationARs(g group, algorithm string) (factors, rates []float64) {
	for _, s := range translations[1:] {
		for _, rate := range t.ars(g.plotted(), trial{algorithm, plain}, trial{algorithm, s}) {
			factors, rates = append(factors, s.tr), append(rates, rate)
		}
	}
	return factors, rates
}

// extremeAR returns the AR(Tr = 0 : Tr) of the largest size in a panel of Fig. 4.
func (t table) extremeAR(g group) float64 {
	extreme := math.NaN()
	for _, algorithm := range table2Algorithms {
		_, rates := t.translationARs(g, algorithm)
		for _, rate := range rates {
			if !(math.Abs(rate) <= math.Abs(extreme)) {
				extreme = rate
			}
		}
	}
	return extreme
}

func (t table) winners(function string, rivals []string, s setting) []bool {
	costs := make([]float64, len(rivals))
	for i, algorithm := range rivals {
		costs[i] = t.of(nfe, function, trial{algorithm, s})
	}
	return stats.Winners(costs)
}

// wins counts each rival's lowest NFEs over functions and settings.
func (t table) wins(functions, rivals []string, settings ...setting) map[string]float64 {
	wins := map[string]float64{}
	for _, s := range settings {
		for _, function := range functions {
			for i, won := range t.winners(function, rivals, s) {
				wins[rivals[i]] += measure.Indicator(won)
			}
		}
	}
	return wins
}
