package paper

import (
	"math"

	"github.com/antipode-bench/antipode/internal/analysis"
	"github.com/antipode-bench/antipode/internal/cecdata"
	"github.com/antipode-bench/antipode/internal/lists"
	"github.com/antipode-bench/antipode/internal/verdict"
	"github.com/antipode-bench/antipode/stats"
)

// confidence is the level of the interval given with a measured value.
const confidence = 0.95

const standInRemark = "run on stand-in data; `" + cecdata.Mend + "` brings the official ones"

// A Finding is a printed number, what we measured for it, and the verdict.
type Finding struct {
	Entry
	Measured float64        // NaN if there is none
	Interval stats.Interval // of NaN if there is none
	Runs     int            // 0 if not run
	Verdict  verdict.Verdict
	Remark   string // why the number could not be checked, or what limits the check
	Cause    *Cause
}

// A measurement is our value, and a way to ask whether a printed one is within sampling error of it.
type measurement struct {
	analysis.Coverage
	value    float64
	interval stats.Interval
	count    int // of the values behind the standard error
	agrees   func(verdict.Printed) bool
}

// Judge gives a printed number its verdict.
func (o *Outcome) Judge(entry Entry) Finding {
	f := Finding{Entry: entry, Measured: math.NaN(), Interval: noInterval, Verdict: verdict.NotCheckable}
	if f.Remark = entry.Meaning.NotCheckable; f.Remark != "" {
		return f
	}
	m := o.measure(entry.Meaning)
	if m.NotRun {
		f.Remark = "not run"
		return f
	}
	f.Measured, f.Interval, f.Runs = m.value, m.interval, m.Runs
	switch {
	case !entry.Legible():
		f.Remark = "illegible in our copy"
	case m.StandIn:
		f.Remark = standInRemark
	case math.IsNaN(m.value):
		f.Verdict, f.Remark = verdict.Of(false, o.failuresAgree(m.Reads)), "none of our runs reached the target"
	default:
		f.Verdict = verdict.Of(entry.Meaning.Kind.Tolerance.Allows(entry.Printed(), m.value), m.agrees(entry.Printed()))
		if m.count < 2 && !entry.Meaning.Kind.Rate {
			f.Remark = "rests on one run, so its sampling error is unknown"
		}
	}
	return f
}

var noInterval = stats.Interval{Low: math.NaN(), High: math.NaN()}

func orNoInterval(interval stats.Interval, err error) stats.Interval {
	if err != nil {
		return noInterval
	}
	return interval
}

func (o *Outcome) measure(meaning Meaning) measurement {
	if meaning.Derived != nil {
		return o.measureByResampling(meaning.Derived, meaning.Kind)
	}
	cell := func(view analysis.View) float64 { return view(meaning.Cell, meaning.Metric) }
	metric := o.Experiment.Metrics[meaning.Metric]
	if metric.Weight != nil || metric.Reduce != nil || meaning.Kind.LogAbove > 0 {
		return o.measureByResampling(cell, meaning.Kind)
	}
	var m measurement
	m.Coverage = o.Experiment.Trace(func(view analysis.View) { m.value = cell(view) })
	sample := o.Experiment.Sample(meaning.Cell, meaning.Metric)
	m.count = len(sample)

	if meaning.Kind.Rate {
		m.interval = orNoInterval(stats.RateInterval(int(math.Round(m.value*float64(m.count))), m.count, confidence))
		m.agrees = func(p verdict.Printed) bool { return verdict.RatesAgree(m.value, m.count, p.Value, o.Paper.Runs) }
		return m
	}
	m.interval = orNoInterval(stats.MeanInterval(sample, confidence))
	m.agrees = func(p verdict.Printed) bool {
		// The paper's mean is over its runs that count. Where it does not say how many did, its share is ours.
		share := o.Tables.View(meaning.Cell, metric.Given)
		if !(share > 0) {
			share = float64(m.count) / float64(m.Runs)
		}
		ours := analysis.OrNaN(stats.SD(sample))
		theirs := o.Tables.View(meaning.Cell, meaning.Kind.Spread)
		if math.IsNaN(theirs) {
			theirs = ours
		}
		standardError := math.Hypot(ours/math.Sqrt(float64(m.count)), theirs/math.Sqrt(max(1, share*float64(o.Paper.Runs))))
		return verdict.WithinSamplingError(p.Gap(m.value), standardError, m.count)
	}
	return m
}

func (o *Outcome) measureByResampling(quantity analysis.Quantity, kind *Kind) measurement {
	e := o.Experiment.Estimate(quantity)
	m := measurement{Coverage: e.Coverage, value: e.Value, interval: noInterval, count: e.Runs}
	if e.Runs > 1 && !math.IsNaN(e.Value) && !kind.Mark {
		m.interval.Low = analysis.OrNaN(stats.Quantile(e.Draws, (1-confidence)/2))
		m.interval.High = analysis.OrNaN(stats.Quantile(e.Draws, (1+confidence)/2))
	}
	m.agrees = func(p verdict.Printed) bool {
		if kind.Mark {
			same := lists.Each(e.Draws, func(mark float64) float64 { return analysis.Indicator(mark == p.Value) })
			return e.Value == p.Value || e.Runs < verdict.LeastRunsForClaims || analysis.MeanOfDefined(same) >= 0.01
		}
		scale := func(v float64) float64 { return v }
		if kind.LogAbove > 0 {
			scale = func(v float64) float64 { return math.Log(max(v, kind.LogAbove)) }
		}
		// Resampling n runs understates the variance by (n − 1)/n. The paper's is ours, scaled to its runs.
		n := float64(e.Runs)
		standardError := analysis.OrNaN(stats.SD(lists.Each(e.Draws, scale))) * math.Sqrt(n/(n-1)*(1+n/float64(o.Paper.Runs)))
		return verdict.WithinSamplingError(math.Abs(scale(e.Value)-scale(p.Nearest(e.Value))), standardError, e.Runs)
	}
	return m
}

// failuresAgree asks, of the cells in which none of our runs counts, whether the paper's success rates are within
// sampling error of our zero. A rate that it does not print may be as low as one run.
func (o *Outcome) failuresAgree(reads []analysis.Read) bool {
	for _, read := range reads {
		rate := o.Tables.View(read.Cell, o.Experiment.Metrics[read.Metric].Given)
		if math.IsNaN(o.Experiment.Measured(read.Cell, read.Metric)) && rate > 0 &&
			!verdict.RatesAgree(0, len(o.Experiment.Runs(read.Cell)), rate, o.Paper.Runs) {
			return false
		}
	}
	return true
}
