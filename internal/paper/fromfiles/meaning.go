// Package fromfiles makes a paper from files alone: a study file with its printed numbers, or a
// typed-in table.
package fromfiles

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/judge/verdict"
	"github.com/antipode-bench/antipode/internal/read/published"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/stated"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/stats"
)

// An interpreter says what the usual metrics mean, in a table that no Go code describes.
type interpreter struct {
	rows    []published.Row
	control string
	// plusIsRival says that + means that the marked algorithm is the better, not the control.
	plusIsRival bool
	// winsAreMinus says that the counts are from the other side than the marks.
	winsAreMinus bool
	test         stated.Test
	// origins holds the minimum of each cell's function, if the table has function values.
	origins map[recorded.Key]float64
	// key finds the cell of a printed number.
	key   func(published.Address) recorded.Key
	kinds map[vocab.Metric]*judge.Kind

	unjudged exemptions
}

var (
	rankKind = &judge.Kind{
		Name:      "Average ranks",
		Tolerance: verdict.Rank,
		Format:    reports.Fixed(2),
	}
	otherKind = &judge.Kind{Name: "Other"}
	// ofValues are the metrics that differ between errors and function values.
	ofValues = []vocab.Metric{vocab.Mean, vocab.Median, vocab.Best, vocab.Worst}
	// metricOrder has the one that page one pictures first.
	metricOrder = []vocab.Metric{
		vocab.Mean,
		vocab.Median,
		vocab.Best,
		vocab.Worst,
		vocab.SD,
		vocab.NFE,
		vocab.SuccessRate,
	}
)

// kindsFor returns the kind of each metric of a cell. Errors below floor count as equal, and with
// decades any within a factor of 10 agree.
func kindsFor(floor float64, decades bool) map[vocab.Metric]*judge.Kind {
	size := verdict.Magnitude
	spread := verdict.Spread
	if decades {
		size = verdict.Decades
		spread = verdict.Decades
		floor = max(floor, verdict.Floor)
	}
	ofErrors := func(
		name string, statistic judge.Statistic, tolerance verdict.Tolerance,
	) *judge.Kind {
		return &judge.Kind{
			Name:      name,
			Statistic: statistic,
			Tolerance: tolerance,
			Format:    reports.Scientific(2),
			Floor:     floor,
		}
	}
	return map[vocab.Metric]*judge.Kind{
		vocab.Mean:   ofErrors("Mean errors", judge.MeanError, size),
		vocab.Median: ofErrors("Median errors", judge.Median, size),
		vocab.Best:   ofErrors("Best errors", judge.Best, size),
		vocab.Worst:  ofErrors("Worst errors", judge.Worst, size),
		vocab.SD:     ofErrors("Standard deviations", judge.Deviation, spread),
		vocab.NFE:    {Name: "Evaluations", Tolerance: verdict.Magnitude},
		vocab.SuccessRate: {
			Name:          "Success rates",
			Statistic:     judge.Rate,
			Tolerance:     verdict.Share,
			Format:        reports.Fixed(2),
			LeastDecimals: 2,
		},
	}
}

// like returns the rows of one metric in the same table and setting as a number.
func (in interpreter) like(a published.Address, metric vocab.Metric) []published.Row {
	return lists.Where(in.rows, func(r published.Row) bool {
		return r.Table == a.Table && r.Setting == a.Setting && r.Metric == metric
	})
}

// summarised is like, but a summary without a setting may be of functions that have their own.
func (in interpreter) summarised(a published.Address, metric vocab.Metric) []published.Row {
	if alike := in.like(a, metric); len(alike) > 0 || a.Setting != "" {
		return alike
	}
	return lists.Where(in.rows, func(r published.Row) bool {
		return r.Table == a.Table && r.Metric == metric
	})
}

func (in interpreter) meaning(a published.Address) judge.Meaning {
	meaning := in.meaningOfMetric(a)
	meaning.NotCheckable = cmp.Or(meaning.NotCheckable, in.unjudged.reason(a))
	return meaning
}

func (in interpreter) meaningOfMetric(a published.Address) judge.Meaning {
	_, isCount := judge.CountedMarks[a.Metric]
	kind := in.kinds[a.Metric]
	switch {
	case kind != nil && slices.Contains(ofValues, a.Metric):
		cell := in.key(a)
		return judge.Meaning{Kind: kind, Cell: cell, Metric: a.Metric, Origin: in.origins[cell]}
	case kind != nil:
		return judge.Meaning{Kind: kind, Cell: in.key(a), Metric: a.Metric}
	case a.Metric == vocab.Mark:
		return in.mark(a)
	case isCount:
		return in.count(a)
	case a.Metric == vocab.Rank && in.isOrder(a):
		return judge.Meaning{Kind: otherKind, NotCheckable: "an order or a sum of other ranks"}
	case a.Metric == vocab.Rank:
		return judge.Meaning{Kind: rankKind, Derived: in.rank(a), RankOf: in.key(a).Algorithm}
	case a.Metric == vocab.Optimum:
		return judge.Meaning{Kind: otherKind, NotCheckable: "not a result of this paper"}
	}
	return judge.Meaning{Kind: otherKind, NotCheckable: "not run: no such metric is known"}
}

// isOrder reports whether a rank stands in a labelled summary row of whole numbers, which holds no
// averages.
func (in interpreter) isOrder(a published.Address) bool {
	line := lists.Where(in.like(a, vocab.Rank), func(r published.Row) bool {
		return r.Function == a.Function
	})
	isAverage := func(r published.Row) bool { return !r.Summary || strings.Contains(r.Text, ".") }
	return a.Function != "all" && !slices.ContainsFunc(line, isAverage)
}

// rank is an algorithm's rank of the mean on one function or, for any other name, its average over
// all.
func (in interpreter) rank(a published.Address) measure.Quantity {
	means := in.like(a, vocab.Mean)
	if len(means) == 0 { // a table of ranks stands apart from that of the means
		means = lists.Where(in.rows, func(r published.Row) bool {
			return r.Setting == a.Setting && r.Metric == vocab.Mean
		})
	}
	if len(means) == 0 {
		means = in.summarised(a, vocab.Mean)
	}
	onFunction := lists.Where(means, func(r published.Row) bool { return r.Function == a.Function })
	if len(onFunction) > 0 {
		means = onFunction
	}
	cells := lists.Distinct(means, func(r published.Row) recorded.Key { return in.key(r.Address) })
	algorithms := lists.Distinct(cells, func(k recorded.Key) string { return k.Algorithm })
	problems := lists.Distinct(cells, func(k recorded.Key) recorded.Key {
		return recorded.Key{Function: k.Function, Setting: k.Setting}
	})
	place := slices.Index(algorithms, in.key(a).Algorithm)
	return func(view measure.View) float64 {
		meansOn := func(cell recorded.Key) []float64 {
			return lists.Each(algorithms, func(algorithm string) float64 {
				cell.Algorithm = algorithm
				return view(cell, vocab.Mean)
			})
		}
		ranks, err := stats.FriedmanRanks(lists.Each(problems, meansOn))
		if err != nil || place < 0 {
			return math.NaN()
		}
		return ranks[place]
	}
}

// usedKinds lists the kinds that occur.
func (in interpreter) usedKinds() []*judge.Kind {
	all := lists.Each(metricOrder, func(metric vocab.Metric) *judge.Kind {
		return in.kinds[metric]
	})
	all = append(all, judge.MarkKind, judge.MarkCountKind, rankKind, otherKind)
	used := lists.Distinct(in.rows, func(r published.Row) *judge.Kind {
		return in.meaning(r.Address).Kind
	})
	return lists.Where(all, func(k *judge.Kind) bool { return slices.Contains(used, k) })
}
