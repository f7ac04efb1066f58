package sarkhel2017

import (
	"math"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

func (e experiment) of(v measure.View, metric vocab.Metric, function, algorithm string) float64 {
	return v(recorded.Key{Function: function, Algorithm: algorithm, Setting: e.name}, metric)
}

func (e experiment) each(v measure.View, metric vocab.Metric, algorithm string) []float64 {
	return lists.Each(functions, func(f string) float64 { return e.of(v, metric, f, algorithm) })
}

// lower counts the functions on which an algorithm has a lower mean than a rival.
func (e experiment) lower(v measure.View, algorithm, rival string) judge.Share {
	leads := lists.Each(functions, func(f string) float64 {
		return e.of(v, vocab.Mean, f, rival) - e.of(v, vocab.Mean, f, algorithm)
	})
	return judge.ShareOf(leads, judge.Positive)
}

// improvement is our guess at the paper's measure: how far IOHS's mean lies below OHS's, in
// percent.
func (e experiment) improvement(v measure.View, function string) float64 {
	baseline := e.of(v, vocab.Mean, function, ohs)
	if baseline == 0 {
		return math.NaN()
	}
	return 100 * (baseline - e.of(v, vocab.Mean, function, iohs)) / math.Abs(baseline)
}

// costRatio is how many times the evaluations of a rival IOHS spends.
func (e experiment) costRatio(v measure.View, rival string) float64 {
	return e.meanCost(v, iohs) / e.meanCost(v, rival)
}

func (e experiment) meanCost(v measure.View, algorithm string) float64 {
	return measure.MeanOfDefined(e.each(v, cost, algorithm))
}
