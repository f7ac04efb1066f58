package fromfiles

import (
	"slices"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/read/design"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/stated"
	"github.com/antipode-bench/antipode/internal/read/study"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/stats"
)

// floorOf returns the paper's own floor, or else the one that its study has on every problem.
func floorOf(file study.File, cells []harness.Cell) float64 {
	if file.Paper.Floor != nil {
		return *file.Paper.Floor
	}
	return slices.Min(lists.Each(cells, func(c harness.Cell) float64 {
		return file.Study.FloorOf(c.Problem.Name())
	}))
}

// metrics counts errors, and their spread, as 0 up to the floor.
func (in interpreter) metrics(floor float64) func(design.Options) map[vocab.Metric]measure.Formula {
	floored := func(v float64) float64 {
		if floor > 0 && v <= floor {
			return 0
		}
		return v
	}
	final := func(r harness.Record) float64 { return floored(r.Error) }
	quantile := func(p float64) measure.Formula {
		return measure.Formula{
			PerRun: final,
			Reduce: func(x []float64) (float64, error) { return stats.Quantile(x, p) },
		}
	}
	spread := func(x []float64) (float64, error) {
		sd, err := stats.SD(x)
		return floored(sd), err
	}
	rankTest := measure.RankSumAgainst(in.control)
	if in.test == stated.SignedRank {
		rankTest = measure.SignedRankAgainst(in.control)
	}
	rankTest.PerRun = final
	return func(design.Options) map[vocab.Metric]measure.Formula {
		return map[vocab.Metric]measure.Formula{
			vocab.Mean:        {PerRun: final},
			vocab.Median:      quantile(0.5),
			vocab.Best:        quantile(0),
			vocab.Worst:       quantile(1),
			vocab.SD:          {PerRun: final, Reduce: spread},
			vocab.SuccessRate: {PerRun: recorded.Success},
			rankMark:          rankTest,
			vocab.NFE:         measure.OverSuccesses(recorded.Evaluations),
		}
	}
}
