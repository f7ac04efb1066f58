package guo2016

import (
	"slices"

	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/read/design"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/suites/yao13"
)

// The metrics of a cell, beyond the mean and sd. They serve our additions.
const (
	median               = vocab.Median
	rankSum vocab.Metric = "rank-sum against EOjDE"
	// rankSumWithJDE has jDE as its control, so a loss is a gain from opposition.
	rankSumWithJDE vocab.Metric = "rank-sum against jDE"
)

func metrics(design.Options) map[vocab.Metric]measure.Formula {
	all := measure.ErrorMetrics()
	all[rankSum] = measure.RankSumAgainst(eojde)
	all[rankSumWithJDE] = measure.RankSumAgainst(jde)
	for _, name := range []vocab.Metric{vocab.Mean, median} {
		metric := all[name]
		metric.Offsets = map[string]float64{schwefel: schwefelOffset()}
		all[name] = metric
	}
	return all
}

// schwefelOffset is the error that Table 1 gives the exact optimum of f8, since the paper measures
// from a rounded minimum.
func schwefelOffset() float64 {
	const roundedMinimum = -12569.5
	exact := yao13.Problems(dim)[slices.Index(functions, schwefel)].Minimum
	return exact - roundedMinimum
}
