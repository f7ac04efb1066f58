// Package fromfiles makes a paper from files alone: a study file with its printed numbers, or a typed-in table.
package fromfiles

import (
	"math"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/judge/verdict"
	"github.com/antipode-bench/antipode/internal/paper"
	"github.com/antipode-bench/antipode/internal/read/published"
	"github.com/antipode-bench/antipode/reports"
	"github.com/antipode-bench/antipode/stats"
)

// An interpreter says what the usual metrics mean, in a table that no Go code describes.
type interpreter struct {
	rows    []published.Row
	control string
	// plusIsRival says that + means that the marked algorithm is the better, not the control.
	plusIsRival bool
	// key finds the cell of a printed number.
	key   func(published.Address) measure.Key
	kinds map[string]*paper.Kind
}

var (
	rankKind  = &paper.Kind{Name: "Average ranks", Tolerance: verdict.Rank, Format: reports.Fixed(2)}
	otherKind = &paper.Kind{Name: "Other"}
	// metricOrder has the one that page one pictures first.
	metricOrder = []string{paper.Mean, "median", "best", "worst", paper.SD, "nfe", measure.SuccessRate}
)

// kindsFor returns the kind of each metric of a cell. Errors below floor count as equal, and with
// decades any within a factor of 10 agree.
func kindsFor(floor float64, decades bool) map[string]*paper.Kind {
	size := verdict.Magnitude
	spread := verdict.Spread
	if decades {
		size = verdict.Decades
		spread = verdict.Decades
		floor = max(floor, verdict.Floor)
	}
	ofErrors := func(name string, statistic paper.Statistic, tolerance verdict.Tolerance) *paper.Kind {
		return &paper.Kind{
			Name: name, Statistic: statistic, Tolerance: tolerance, Format: reports.Scientific(2), Floor: floor,
		}
	}
	return map[string]*paper.Kind{
		paper.Mean: ofErrors("Mean errors", paper.MeanError, size),
		"median":   ofErrors("Median errors", paper.Median, size),
		"best":     ofErrors("Best errors", paper.Best, size),
		"worst":    ofErrors("Worst errors", paper.Worst, size),
		paper.SD:   ofErrors("Standard deviations", paper.Deviation, spread),
		"nfe":      {Name: "Evaluations", Tolerance: verdict.Magnitude},
		measure.SuccessRate: {
			Name: "Success rates", Statistic: paper.Rate, Tolerance: verdict.Share,
			Format: reports.Fixed(2), LeastDecimals: 2,
		},
	}
}

// like returns the rows of one metric in the same table and setting as a number.
func (in interpreter) like(a published.Address, metric string) []published.Row {
	return lists.Where(in.rows, func(r published.Row) bool { return r.Table == a.Table && r.Setting == a.Setting && r.Metric == metric })
}

func (in interpreter) test(a published.Address) paper.TTest {
	test := paper.Against(in.key(a), in.control)
	if in.plusIsRival {
		test.Rival, test.Control = test.Control, test.Rival
	}
	return test
}

func (in interpreter) meaning(a published.Address) paper.Meaning {
	counted, isCount := paper.CountedMarks[a.Metric]
	switch kind := in.kinds[a.Metric]; {
	case kind != nil:
		return paper.Meaning{Kind: kind, Cell: in.key(a), Metric: a.Metric}
	case a.Metric == "mark":
		return paper.MarkOf(in.test(a))
	case isCount:
		own := lists.Where(in.like(a, paper.Mean), func(r published.Row) bool { return r.Algorithm == a.Algorithm })
		return paper.CountOf(lists.Each(own, func(r published.Row) paper.TTest { return in.test(r.Address) }), counted)
	case a.Metric == "rank":
		return paper.Meaning{Kind: rankKind, Derived: in.rank(a), RankOf: in.key(a).Algorithm}
	}
	return paper.Meaning{Kind: otherKind, NotCheckable: "not run: no such metric is known"}
}

// rank is an algorithm's rank of the mean on one function or, for any other name, its average over all.
func (in interpreter) rank(a published.Address) measure.Quantity {
	means := in.like(a, paper.Mean)
	if len(means) == 0 { // a table of ranks stands apart from that of the means
		means = lists.Where(in.rows, func(r published.Row) bool { return r.Setting == a.Setting && r.Metric == paper.Mean })
	}
	if own := lists.Where(means, func(r published.Row) bool { return r.Function == a.Function }); len(own) > 0 {
		means = own
	}
	cells := lists.Distinct(means, func(r published.Row) measure.Key { return in.key(r.Address) })
	algorithms := lists.Distinct(cells, func(k measure.Key) string { return k.Algorithm })
	functions, own := lists.Distinct(cells, func(k measure.Key) string { return k.Function }), in.key(a)
	return func(view measure.View) float64 {
		ranks, err := stats.FriedmanRanks(lists.Each(functions, func(f string) []float64 {
			return lists.Each(algorithms, func(algorithm string) float64 {
				return view(measure.Key{Function: f, Algorithm: algorithm, Setting: own.Setting}, paper.Mean)
			})
		}))
		if i := slices.Index(algorithms, own.Algorithm); err == nil && i >= 0 {
			return ranks[i]
		}
		return math.NaN()
	}
}

// usedKinds lists the kinds that occur.
func (in interpreter) usedKinds() []*paper.Kind {
	all := append(lists.Each(metricOrder, func(metric string) *paper.Kind { return in.kinds[metric] }), paper.MarkKind, paper.MarkCountKind, rankKind, otherKind)
	used := lists.Distinct(in.rows, func(r published.Row) *paper.Kind { return in.meaning(r.Address).Kind })
	return lists.Where(all, func(k *paper.Kind) bool { return slices.Contains(used, k) })
}

// findControl takes the named algorithm or, if there are marks, the only one that has none.
func findControl(rows []published.Row, name string) (string, error) {
	algorithmOf := func(r published.Row) string { return r.Algorithm }
	algorithms := lists.Distinct(rows, algorithmOf)
	marked := lists.Distinct(lists.Where(rows, func(r published.Row) bool { return r.Metric == "mark" && r.Legible() }), algorithmOf)
	unmarked := lists.Where(algorithms, func(a string) bool { return !slices.Contains(marked, a) })
	switch {
	case name != "":
		return usage.PickName("control", name, algorithms)
	case len(marked) == 0 || len(unmarked) == 1:
		return unmarked[0], nil
	}
	return "", usage.Errorf("the table does not show which algorithm the marks are against; give --control, or control in a study file")
}
