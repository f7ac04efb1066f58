package judge

import (
	"math"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/judge/verdict"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/stats"
)

// withinSamplingError reports whether a true paper could have printed the number, given our runs.
func (o *Outcome) withinSamplingError(entry Entry, m measurement) bool {
	meaning := entry.Meaning
	if meaning.Derived != nil {
		return o.replicasAgree(entry, m) || o.followsFromAgreeingCells(entry, m.Reads)
	}
	if o.Experiment.Metrics[meaning.Metric].Weight != nil {
		return o.replicasAgree(entry, m)
	}
	samples := verdict.Samples{
		Ours:      o.Experiment.Sample(meaning.Cell, meaning.Metric),
		PaperRuns: o.Tables.Runs,
	}
	switch meaning.Kind.Statistic {
	case Rate:
		return verdict.RatesAgree(m.value, m.count, entry.Value, o.Tables.Runs)
	case Best:
		return samples.BestAgrees(entry.compared())
	case Median:
		return samples.MedianAgrees(entry.compared())
	case Worst:
		return samples.WorstAgrees(entry.compared())
	case Deviation:
		return samples.SpreadAgrees(entry.compared())
	case MeanError:
		return o.meanErrorAgrees(entry, m, samples)
	}
	return o.averageAgrees(entry, m, samples)
}

func (o *Outcome) meanErrorAgrees(entry Entry, m measurement, samples verdict.Samples) bool {
	isAbove := entry.Value-entry.Meaning.Origin > m.value
	if o.lacksSpread(entry) && isAbove && o.rareRunsAreLikely {
		return true
	}
	sd := o.printedSpread(entry)
	return samples.MeanAgrees(entry.compared(), sd) && samples.ReachAgrees(entry.compared(), sd)
}

// printedSpread returns the largest sd that the paper may mean beside a mean, or NaN if it has
// none.
func (o *Outcome) printedSpread(mean Entry) float64 {
	sd := o.Tables.cells[measure.Read{Cell: mean.cell(), Metric: vocab.SD}]
	if sd == nil || !sd.Legible() {
		return math.NaN()
	}
	// A program that squares errors this small gets 0 for their spread.
	const underflows = 1e-150
	if sd.Value == 0 && mean.Value != 0 && math.Abs(mean.Value) < underflows {
		return math.NaN()
	}
	return max(0, sd.compared().High())
}

func (o *Outcome) lacksSpread(entry Entry) bool {
	return entry.Meaning.Kind.Statistic == MeanError && math.IsNaN(o.printedSpread(entry))
}

// couldRareRunsExplain looks at all the mean errors that are printed without a spread. Any one of
// them may lie above our worst run because of one rare run; nearly all of them may not.
func (o *Outcome) couldRareRunsExplain() bool {
	var above, cells int
	fewestRuns := math.MaxInt32
	for _, entry := range o.Tables.Entries {
		isJudged := entry.Repeats == nil && entry.Legible() && entry.Meaning.NotCheckable == ""
		if !isJudged || !o.lacksSpread(entry) {
			continue
		}
		sample := o.Experiment.Sample(entry.Meaning.Cell, entry.Meaning.Metric)
		if len(sample) == 0 {
			continue
		}
		cells++
		fewestRuns = min(fewestRuns, len(sample))
		if entry.compared().Low() > slices.Max(sample) {
			above++
		}
	}
	return verdict.RareRunsAreLikely(above, cells, fewestRuns, o.Tables.Runs)
}

func (o *Outcome) averageAgrees(entry Entry, m measurement, samples verdict.Samples) bool {
	metric := o.Experiment.Metrics[entry.Meaning.Metric]
	// The paper's mean is over its runs that count. Where it does not say how many did, its share
	// is ours.
	share := o.Tables.View(entry.cell(), metric.Given)
	if !(share > 0) { // NaN too
		share = float64(m.count) / float64(m.Runs)
	}
	samples.PaperRuns = max(1, int(math.Round(share*float64(o.Tables.Runs))))
	if samples.MeanAgrees(entry.compared(), math.NaN()) {
		return true
	}
	// Failed runs at their full cost give the paper's sample a spread that ours may lack.
	rate := o.Tables.View(entry.cell(), vocab.SuccessRate)
	if metric.FailureCost > 0 && rate > 0 && rate < 1 {
		spread := math.Abs(metric.FailureCost-entry.Value) * math.Sqrt((1-rate)/rate)
		return samples.MeanAgrees(entry.compared(), spread)
	}
	return false
}

// replicasAgree asks whether experiments of the paper's size, drawn from our runs, give the number.
func (o *Outcome) replicasAgree(entry Entry, m measurement) bool {
	printed := entry.compared()
	if printed.Gap(m.value) == 0 || m.Runs < 2 {
		return true
	}
	replicas := o.Experiment.Replicas(entry.Meaning.Quantity(), o.Tables.Runs)
	if m.Tests && m.Runs < verdict.LeastRuns || len(replicas) == 0 {
		return true
	}
	if entry.Meaning.Kind.Statistic == Mark {
		same := lists.Where(replicas, func(mark float64) bool { return mark == entry.Value })
		return float64(len(same)) >= verdict.Level*float64(len(replicas))
	}
	usual := middle(replicas, 1-verdict.Level)
	if printed.High() >= usual.Low && printed.Low() <= usual.High {
		return true
	}
	n := float64(m.Runs)
	understated := math.Sqrt((n - 1) / (n + 1)) // as draws from only n runs are
	standardError := measure.OrNaN(stats.SD(replicas)) / understated
	return verdict.WithinStandardErrors(printed.Gap(m.value), standardError, m.Runs)
}

// followsFromAgreeingCells reports whether the paper's own cells give a derived number, and each of
// them is within sampling error. That covers the rare run which no draw from our runs can show.
func (o *Outcome) followsFromAgreeingCells(entry Entry, reads []measure.Read) bool {
	for _, read := range lists.Unique(reads) {
		if read.Metric == measure.RunCount {
			continue
		}
		cell := o.Tables.cells[read]
		if cell == nil || !cell.Legible() || !o.cellAgrees(*cell) {
			return false
		}
	}
	if entry.Meaning.Kind.Statistic == Mark {
		return slices.Contains(o.Tables.PossibleMarks(entry.Meaning.Tests[0]), entry.Value)
	}
	fromCells := entry.Meaning.Derived(o.Tables.View)
	return entry.Meaning.Kind.Tolerance.Allows(entry.compared(), fromCells)
}

func (o *Outcome) cellAgrees(cell Entry) bool {
	v := o.Judge(cell).Verdict
	return v == verdict.Reproduced || v == verdict.Inconclusive
}
