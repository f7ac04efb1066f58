package sarkhel2017

import (
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/read/design"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// The metrics of a cell, beyond the mean and sd.
const (
	cost    vocab.Metric = "evaluations"
	rankSum vocab.Metric = "rank-sum against IOHS"
)

// percentGain is how published.csv names the gains that the prose quotes.
const percentGain vocab.Metric = "improvement_percent"

func metrics(design.Options) map[vocab.Metric]measure.Formula {
	all := measure.ErrorMetrics()
	all[cost] = measure.Formula{PerRun: recorded.Evaluations}
	all[rankSum] = measure.RankSumAgainst(iohs)
	return all
}
