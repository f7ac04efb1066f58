package salehinejad2014

import (
	"math"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/judge/verdict"
	"github.com/antipode-bench/antipode/internal/read/design"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	evolution "github.com/antipode-bench/antipode/optim/de"
)

// The metrics of a cell.
const (
	nfc        vocab.Metric = "nfc"
	sr                      = vocab.SuccessRate
	closer     vocab.Metric = "p_closer"
	earlyError vocab.Metric = "early error"
	lastError  vocab.Metric = "last error"
)

// The quantities of published.csv that the paper derives from several cells.
const (
	speedUpOverDE      vocab.Metric = "ar_vs_de"
	speedUpOverODE     vocab.Metric = "ar_vs_ode"
	meanNFC            vocab.Metric = "nfc_avg"
	meanSR             vocab.Metric = "sr_avg"
	shareFasterThanDE  vocab.Metric = "faster_than_de_share"
	shareFasterThanODE vocab.Metric = "faster_than_ode_share"
	shareWithBestSP    vocab.Metric = "sp_best_share"
)

// What counts as early and late in claims 6 to 8.
const (
	early = " early"
	late  = " late"

	earlyEvaluations = 1000
	lastEarly        = 5 // generations
	firstLate        = 20
)

func metrics(o design.Options) map[vocab.Metric]measure.Formula {
	evaluations := recorded.Evaluations
	if o.Readings["table-start"] == "uncounted" {
		evaluations = func(r harness.Record) float64 {
			return float64(r.Evaluations - r.Tallies[evolution.TableStart])
		}
	}
	all := map[vocab.Metric]measure.Formula{
		nfc:        {PerRun: evaluations, FailureCost: budget},
		sr:         {PerRun: recorded.Success},
		closer:     {PerRun: recorded.FinalError},
		earlyError: {PerRun: recorded.ErrorAt(earlyEvaluations)},
		lastError:  {PerRun: func(r harness.Record) float64 { return max(r.Error, verdict.Floor) }},
	}
	if o.Readings["failed"] == "left-out" {
		all[nfc] = measure.OverSuccesses(evaluations)
	}
	for _, source := range sources {
		all[survivorsOf(source, early)] = measure.Formula{PerRun: survivors(source, 1, lastEarly)}
		untilTheEnd := survivors(source, firstLate, math.MaxInt)
		all[survivorsOf(source, late)] = measure.Formula{PerRun: untilTheEnd}
	}
	return all
}

// survivorsOf names the metric of the survivors from one source, early or late.
func survivorsOf(source, period string) vocab.Metric { return vocab.Metric(source + period) }

// survivors is a run's mean number of survivors from one source, over its jumps in some
// generations.
func survivors(source string, first, last int) func(harness.Record) float64 {
	return func(r harness.Record) float64 {
		var counts []float64
		for i, step := range r.Series[evolution.Generation] {
			generation := int(step.Value)
			if generation >= first && generation <= last {
				counts = append(counts, r.Series[source][i].Value)
			}
		}
		return measure.MeanOfDefined(counts)
	}
}
