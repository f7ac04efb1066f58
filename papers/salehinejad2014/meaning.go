package salehinejad2014

import (
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/judge/verdict"
	"github.com/antipode-bench/antipode/internal/read/published"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/reports"
)

var (
	countKind       = &judge.Kind{Name: "Evaluations (NFC)", Tolerance: verdict.Magnitude}
	successKind     = &judge.Kind{Name: "Success rates (SR)", Tolerance: verdict.Share, Format: reports.Fixed(2), Statistic: judge.Rate}
	ratioKind       = &judge.Kind{Name: "Acceleration (AR)", Tolerance: verdict.Gain, Format: reports.Fixed(2)}
	meanCountKind   = &judge.Kind{Name: countKind.Name, Tolerance: verdict.Magnitude, Format: reports.Fixed(2)}
	meanSuccessKind = &judge.Kind{Name: successKind.Name, Tolerance: verdict.Share, Format: reports.Fixed(4)}
	shareKind       = &judge.Kind{Name: "Shares of functions", Tolerance: verdict.Share, Format: reports.Fixed(4)}
	bestShareKind   = &judge.Kind{Name: shareKind.Name, Tolerance: verdict.Share, Format: reports.Fixed(4), Truncated: true}
	chanceKind      = &judge.Kind{Name: "Probabilities (Fig. 2)", Tolerance: verdict.Probability, Format: reports.Fixed(4)}
)

var terms = map[string]string{
	de: "DE", ode: "ODE", odeII: "ODE-II",
	centroid: "the centroid's opposite",
	minMax:   "the usual opposite",

	string(nfc):             "evaluation count of %s",
	string(closer):          "chance that %s comes closer",
	"ar_vs_de":              "speed-up of %s over DE",
	"ar_vs_ode":             "speed-up of %s over ODE",
	"nfc_avg":               "mean evaluation count of %s",
	"sr_avg":                "mean success rate of %s",
	"faster_than_de_share":  "share of functions on which %s is faster than DE",
	"faster_than_ode_share": "share of functions on which %s is faster than ODE",
	"sp_best_share":         "share of functions on which %s has the best SP",
}

func meaning(a published.Address) judge.Meaning {
	if kind := map[vocab.Metric]*judge.Kind{nfc: countKind, sr: successKind, closer: chanceKind}[a.Metric]; kind != nil {
		return judge.Meaning{Kind: kind, Metric: a.Metric, Cell: recorded.Key{Function: a.Function, Algorithm: a.Algorithm, Setting: a.Setting}}
	}
	derived := func(kind *judge.Kind, quantity func(table) float64) judge.Meaning {
		return judge.Meaning{Kind: kind, Derived: func(view measure.View) float64 { return quantity(table(view)) }}
	}
	total := float64(len(functions))
	return map[vocab.Metric]judge.Meaning{
		"ar_vs_de":              derived(ratioKind, func(t table) float64 { return t.ratio(a.Function, de, odeII) }),
		"ar_vs_ode":             derived(ratioKind, func(t table) float64 { return t.ratio(a.Function, ode, odeII) }),
		"nfc_avg":               derived(meanCountKind, func(t table) float64 { return t.mean(nfc, a.Algorithm) }),
		"sr_avg":                derived(meanSuccessKind, func(t table) float64 { return t.mean(sr, a.Algorithm) }),
		"faster_than_de_share":  derived(shareKind, func(t table) float64 { return t.faster(de).Count / total }),
		"faster_than_ode_share": derived(shareKind, func(t table) float64 { return t.faster(ode).Count / total }),
		"sp_best_share": derived(bestShareKind, func(t table) float64 {
			return t.bestPerformances()[a.Algorithm] / total
		}),
	}[a.Metric]
}
