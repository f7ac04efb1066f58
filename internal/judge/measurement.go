package judge

import (
	"math"

	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/stats"
)

// confidence is the level of the interval given with a measured value.
const confidence = 0.95

var noInterval = stats.Interval{Low: math.NaN(), High: math.NaN()}

// A measurement is our value for a printed number. No published value enters it.
type measurement struct {
	measure.Coverage
	value    float64
	interval stats.Interval
	count    int // of the runs that it rests on
}

func (o *Outcome) measure(meaning Meaning) measurement {
	metric := o.Experiment.Metrics[meaning.Metric]
	if meaning.Derived != nil || metric.Weight != nil || metric.Reduce != nil {
		return o.measureByResampling(meaning)
	}
	var m measurement
	m.Coverage = o.Experiment.Trace(func(view measure.View) { m.value = meaning.Quantity()(view) })
	sample := o.Experiment.Sample(meaning.Cell, meaning.Metric)
	m.count = len(sample)
	m.interval = orNoInterval(stats.MeanInterval(sample, confidence))
	if meaning.Kind.Statistic == Rate {
		successes := int(math.Round(m.value * float64(m.count)))
		m.interval = orNoInterval(stats.RateInterval(successes, m.count, confidence))
	}
	return m
}

func (o *Outcome) measureByResampling(meaning Meaning) measurement {
	e := o.Experiment.Estimate(meaning.Quantity())
	m := measurement{Coverage: e.Coverage, value: e.Value, interval: noInterval, count: e.Runs}
	switch meaning.Kind.Statistic {
	case Mark, Best, Worst: // resampling says nothing about these
	default:
		m.interval = IntervalOf(e)
	}
	return m
}

// IntervalOf returns the middle 95% of an estimate's resamples, or NaNs if it rests on one run.
func IntervalOf(e measure.Estimate) stats.Interval {
	if e.Runs < 2 || math.IsNaN(e.Value) {
		return noInterval
	}
	return middle(e.Draws, confidence)
}

// middle returns the interval that holds a share of some values.
func middle(values []float64, share float64) stats.Interval {
	return stats.Interval{
		Low:  measure.OrNaN(stats.Quantile(values, (1-share)/2)),
		High: measure.OrNaN(stats.Quantile(values, (1+share)/2)),
	}
}

func orNoInterval(interval stats.Interval, err error) stats.Interval {
	if err != nil {
		return noInterval
	}
	return interval
}
