package ventresca2007

import (
	"slices"

	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/judge/verdict"
	"github.com/antipode-bench/antipode/internal/read/published"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/reports"
)

var (
	meanKind = &judge.Kind{
		Name:      "Mean errors",
		Tolerance: verdict.Magnitude,
		Format:    reports.Fixed(3),
		Statistic: judge.MeanError,
	}
	sdKind = &judge.Kind{
		Name:      "Standard deviations",
		Tolerance: verdict.Spread,
		Format:    reports.Fixed(3),
		Statistic: judge.Deviation,
	}
)

// meaning says what a number of published.csv or stated.csv is.
func meaning(a published.Address) judge.Meaning {
	cell := recorded.Key{Function: a.Function, Algorithm: a.Algorithm, Setting: a.Setting}
	switch a.Metric {
	case vocab.Mean:
		return judge.Meaning{Kind: meanKind, Metric: a.Metric, Cell: cell}
	case vocab.SD:
		return judge.Meaning{Kind: sdKind, Metric: a.Metric, Cell: cell}
	case significantRows: // in either direction
		i := slices.IndexFunc(tables, func(t layout) bool { return t.number == a.Table })
		return judge.CountOf(tables[i].tests(), measure.ControlBetter, measure.ControlWorse)
	}
	return judge.Meaning{}
}

// terms gives a reader's words for the keys of published.csv.
var terms = map[string]string{
	sa:                      "SA",
	osa:                     "OSA",
	rsa:                     "RSA",
	"sa:osa":                "SA and OSA",
	"rsa:osa":               "RSA and OSA",
	"dim":                   "n",
	string(significantRows): "number of significant differences between %s",
}
