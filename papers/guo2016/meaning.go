package guo2016

import (
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/judge/verdict"
	"github.com/antipode-bench/antipode/internal/read/published"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/reports"
)

var (
	meanKind = &judge.Kind{
		Name:      "Mean errors",
		Statistic: judge.MeanError,
		Tolerance: verdict.Decades,
		Format:    reports.Scientific(2),
		Floor:     verdict.Floor,
	}
	sdKind = &judge.Kind{
		Name:      "Standard deviations",
		Statistic: judge.Deviation,
		Tolerance: verdict.Decades,
		Format:    reports.Scientific(2),
		Floor:     verdict.Floor,
	}
	rankKind = &judge.Kind{Name: "Average ranks", Tolerance: verdict.Rank, Format: reports.Fixed(2)}
)

// meaning says what a number of published.csv is.
func meaning(a published.Address) judge.Meaning {
	cell := plain.cell(a.Function, a.Algorithm)
	switch a.Metric {
	case vocab.Mean:
		return judge.Meaning{Kind: meanKind, Cell: cell, Metric: vocab.Mean}
	case vocab.SD:
		return judge.Meaning{Kind: sdKind, Cell: cell, Metric: vocab.SD}
	case vocab.Mark:
		return judge.MarkOf(measure.Against(cell, eojde))
	case vocab.CountPlus, vocab.CountMinus, vocab.CountSimilar:
		return judge.CountOf(tests(a.Algorithm), judge.CountedMarks[a.Metric])
	case vocab.Rank:
		rank := func(v measure.View) float64 { return plain.ranksByName(v, functions)[a.Algorithm] }
		return judge.Meaning{Kind: rankKind, RankOf: a.Algorithm, Derived: rank}
	}
	return judge.Meaning{}
}

// terms gives a reader's words for the keys of published.csv.
var terms = map[string]string{
	jde:                        "jDE",
	ode:                        "ODE",
	gojde:                      "GOjDE",
	eojde:                      "EOjDE",
	string(vocab.Rank):         "average rank of %s",
	string(vocab.CountPlus):    "number of EOjDE's wins over %s",
	string(vocab.CountMinus):   "number of EOjDE's losses to %s",
	string(vocab.CountSimilar): "number of EOjDE's ties with %s",
}
