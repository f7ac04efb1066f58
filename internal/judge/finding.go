package judge

import (
	"cmp"
	"math"
	"slices"

	"github.com/antipode-bench/antipode/internal/catalog/dataset"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/judge/verdict"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/stats"
)

// A Limit is why a number or a claim could not be checked, or what limits the check.
type Limit int

// The limits.
const (
	Unlimited Limit = iota
	NoResult        // its Meaning says why it is not checkable
	NotRun
	Illegible
	OnStandIn
	OneRun    // its sampling error is unknown
	RareRun   // one rare run of the paper could give it
	NoSuccess // it is over successful runs, and we have none
	NoValue   // our runs leave it undefined in another way
	FewerRuns // it counts significant results, from fewer runs than the paper's
)

// A Finding is a printed number, what we measured for it, and the verdict.
type Finding struct {
	Entry
	Measured float64        // NaN if there is none
	Interval stats.Interval // of NaN if there is none
	Runs     int            // 0 if not run
	Verdict  verdict.Verdict
	Limit    Limit
	// StandIn is the data set that is missing, if that is the limit.
	StandIn *dataset.Set
}

// Agrees reports whether ours is within tolerance.
func (f Finding) Agrees() bool {
	return f.Verdict == verdict.Reproduced || f.Verdict == verdict.Close
}

// Judge gives a printed number its verdict.
func (o *Outcome) Judge(entry Entry) Finding {
	f := Finding{
		Entry:    entry,
		Measured: math.NaN(),
		Interval: noInterval,
		Verdict:  verdict.NotCheckable,
	}
	if entry.Meaning.NotCheckable != "" {
		f.Limit = NoResult
		if entry.Meaning.Metric == "" {
			return f
		}
	}
	m := o.measure(entry.Meaning)
	if m.NotRun {
		f.Limit = cmp.Or(f.Limit, NotRun)
		return f
	}
	f.Measured = m.value
	f.Interval = m.interval
	if origin := entry.Meaning.Origin; origin != 0 {
		f.Measured += origin
		f.Interval.Low += origin
		f.Interval.High += origin
	}
	f.Runs = m.Runs
	switch {
	case f.Limit == NoResult:
	case !entry.Legible():
		f.Limit = Illegible
	case m.StandIn != nil:
		f.Limit = OnStandIn
		f.StandIn = m.StandIn
	case math.IsNaN(m.value):
		f.Verdict = verdict.Of(false, o.failuresAgree(m.Reads))
		f.Limit = o.whyUndefined(m.Reads)
	default:
		withinTolerance := entry.Meaning.Kind.Tolerance.Allows(entry.compared(), m.value)
		f.Verdict = verdict.Of(withinTolerance, o.withinSamplingError(entry, m))
		f.Limit = o.limitOfCheck(f, m)
	}
	return f
}

// JudgeOn judges a printed number by our runs on another form of its function.
func (o *Outcome) JudgeOn(entry Entry, variant string) Finding {
	original := entry.Meaning
	entry.Meaning.Cell.Function = variant
	if original.Derived != nil {
		entry.Meaning.Derived = func(view measure.View) float64 {
			return original.Derived(func(cell recorded.Key, metric vocab.Metric) float64 {
				if cell.Function == entry.Function {
					cell.Function = variant
				}
				return view(cell, metric)
			})
		}
	}
	entry.printedCell = &original.Cell
	return o.Judge(entry)
}

func (o *Outcome) limitOfCheck(f Finding, m measurement) Limit {
	statistic := f.Meaning.Kind.Statistic
	abovePerhapsByOneRun := statistic == Deviation || statistic == Worst || o.lacksSpread(f.Entry)
	switch {
	case m.count < 2 && statistic != Rate:
		return OneRun
	case f.Verdict == verdict.Inconclusive && f.Value > f.Measured && abovePerhapsByOneRun:
		return RareRun
	}
	return Unlimited
}

func (o *Outcome) whyUndefined(reads []measure.Read) Limit {
	if slices.ContainsFunc(reads, o.neverCounts) {
		return NoSuccess
	}
	return NoValue
}

// neverCounts reports whether a metric is over the successful runs, and we have none.
func (o *Outcome) neverCounts(read measure.Read) bool {
	overSuccesses := o.Experiment.Metrics[read.Metric].Given != ""
	return overSuccesses && math.IsNaN(o.Experiment.Measured(read.Cell, read.Metric))
}

// failuresAgree asks, of the cells in which none of our runs counts, whether the paper's success
// rates are within sampling error of our zero. A rate that it does not print may be as low as one
// run.
func (o *Outcome) failuresAgree(reads []measure.Read) bool {
	for _, read := range reads {
		rate := o.Tables.View(read.Cell, o.Experiment.Metrics[read.Metric].Given)
		runs := len(o.Experiment.Runs(read.Cell))
		if o.neverCounts(read) && rate > 0 && !verdict.RatesAgree(0, runs, rate, o.Tables.Runs) {
			return false
		}
	}
	return true
}
