package ventresca2007

import (
	"math"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/read/design"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/optim/anneal"
)

// The metrics of a cell, beyond the mean and sd.
const (
	evaluations vocab.Metric = "evaluations"
	at500       vocab.Metric = "at iteration 500"
	at1000      vocab.Metric = "at iteration 1000"
)

// significantRows is how many rows of a table the text says to differ significantly.
const significantRows vocab.Metric = "significant"

func metrics(design.Options) map[vocab.Metric]measure.Formula {
	all := measure.ErrorMetrics()
	all[evaluations] = measure.Formula{PerRun: recorded.Evaluations}
	all[at500] = measure.Formula{PerRun: errorAtIteration(500)}
	all[at1000] = measure.Formula{PerRun: errorAtIteration(1000)}
	return all
}

func errorAtIteration(iteration int) func(harness.Record) float64 {
	return func(r harness.Record) float64 {
		series := r.Series[anneal.BestByIteration]
		observation := iteration / anneal.ObserveEvery
		if observation < len(series) {
			return series[observation].Value
		}
		return math.NaN()
	}
}
