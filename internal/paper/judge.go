package paper

import (
	"math"
	"slices"

	"github.com/antipode-bench/antipode/internal/cecdata"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/judge/verdict"
	"github.com/antipode-bench/antipode/stats"
)

const (
	standInRemark = "run on stand-in data; `" + cecdata.Mend + "` brings the official ones"
	rareRunRemark = "one rare run could give it"
)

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

// Agrees reports whether ours is within tolerance.
func (f Finding) Agrees() bool { return f.Verdict == verdict.Reproduced || f.Verdict == verdict.Close }

// Judge gives a printed number its verdict.
func (o *Outcome) Judge(entry Entry) Finding {
	f := Finding{Entry: entry, Measured: math.NaN(), Interval: noInterval, Verdict: verdict.NotCheckable}
	if entry.Meaning.NotCheckable != "" {
		f.Remark = entry.Meaning.NotCheckable
		return f
	}
	m := o.measure(entry.Meaning)
	if m.NotRun {
		f.Remark = "not run"
		return f
	}
	f.Measured = m.value
	f.Interval = m.interval
	f.Runs = m.Runs
	switch {
	case !entry.Legible():
		f.Remark = "illegible in our copy"
	case m.StandIn:
		f.Remark = standInRemark
	case math.IsNaN(m.value):
		f.Verdict = verdict.Of(false, o.failuresAgree(m.Reads))
		f.Remark = o.whyUndefined(m.Reads)
	default:
		withinTolerance := entry.Meaning.Kind.Tolerance.Allows(entry.compared(), m.value)
		f.Verdict = verdict.Of(withinTolerance, o.withinSamplingError(entry, m))
		f.Remark = o.limitOfCheck(f, m)
	}
	return f
}

// JudgeOn judges a printed number by our runs on another form of its function.
func (o *Outcome) JudgeOn(entry Entry, variant string) Finding {
	original := entry.Meaning
	entry.Meaning.Cell.Function = variant
	if original.Derived != nil {
		entry.Meaning.Derived = func(view measure.View) float64 {
			return original.Derived(func(cell measure.Key, metric string) float64 {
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

// compared is the printed value with all that cannot tell it from ours: its rounding, and the floor.
func (e Entry) compared() verdict.Printed { return e.Printed().Widened(e.Meaning.Kind.Floor) }

func (o *Outcome) limitOfCheck(f Finding, m measurement) string {
	statistic := f.Meaning.Kind.Statistic
	abovePerhapsByOneRun := statistic == Deviation || statistic == Worst || o.lacksSpread(f.Entry)
	switch {
	case m.count < 2 && statistic != Rate:
		return "rests on one run, so its sampling error is unknown"
	case f.Verdict == verdict.Inconclusive && f.Value > f.Measured && abovePerhapsByOneRun:
		return rareRunRemark
	}
	return ""
}

func (o *Outcome) whyUndefined(reads []measure.Read) string {
	if slices.ContainsFunc(reads, o.neverCounts) {
		return "none of our runs reached the target"
	}
	return "our runs give it no value"
}

// neverCounts reports whether a metric is over the successful runs, and we have none.
func (o *Outcome) neverCounts(read measure.Read) bool {
	overSuccesses := o.Experiment.Metrics[read.Metric].Given != ""
	return overSuccesses && math.IsNaN(o.Experiment.Measured(read.Cell, read.Metric))
}

// failuresAgree asks, of the cells in which none of our runs counts, whether the paper's success rates
// are within sampling error of our zero. A rate that it does not print may be as low as one run.
func (o *Outcome) failuresAgree(reads []measure.Read) bool {
	for _, read := range reads {
		rate := o.Tables.View(read.Cell, o.Experiment.Metrics[read.Metric].Given)
		runs := len(o.Experiment.Runs(read.Cell))
		if o.neverCounts(read) && rate > 0 && !verdict.RatesAgree(0, runs, rate, o.Paper.Runs) {
			return false
		}
	}
	return true
}
