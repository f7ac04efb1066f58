package salehinejad2014

import (
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/judge/verdict"
	"github.com/antipode-bench/antipode/internal/read/published"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/reports"
)

var (
	countKind   = &judge.Kind{Name: "Evaluations (NFC)", Tolerance: verdict.Magnitude}
	successKind = &judge.Kind{
		Name:      "Success rates (SR)",
		Tolerance: verdict.Share,
		Format:    reports.Fixed(2),
		Statistic: judge.Rate,
	}
	ratioKind = &judge.Kind{
		Name:      "Acceleration (AR)",
		Tolerance: verdict.Gain,
		Format:    reports.Fixed(2),
	}
	meanCountKind = &judge.Kind{
		Name:      countKind.Name,
		Tolerance: verdict.Magnitude,
		Format:    reports.Fixed(2),
	}
	meanSuccessKind = &judge.Kind{
		Name:      successKind.Name,
		Tolerance: verdict.Share,
		Format:    reports.Fixed(4),
	}
	shareKind = &judge.Kind{
		Name:      "Shares of functions",
		Tolerance: verdict.Share,
		Format:    reports.Fixed(4),
	}
	bestShareKind = &judge.Kind{
		Name:      shareKind.Name,
		Tolerance: verdict.Share,
		Format:    reports.Fixed(4),
		Truncated: true,
	}
	chanceKind = &judge.Kind{
		Name:      "Probabilities (Fig. 2)",
		Tolerance: verdict.Probability,
		Format:    reports.Fixed(4),
	}
)

// terms gives a reader's words for the keys of published.csv.
var terms = map[string]string{
	de:       "DE",
	ode:      "ODE",
	odeII:    "ODE-II",
	centroid: "the centroid's opposite",
	minMax:   "the usual opposite",

	string(nfc):                "evaluation count of %s",
	string(closer):             "chance that %s comes closer",
	string(speedUpOverDE):      "speed-up of %s over DE",
	string(speedUpOverODE):     "speed-up of %s over ODE",
	string(meanNFC):            "mean evaluation count of %s",
	string(meanSR):             "mean success rate of %s",
	string(shareFasterThanDE):  "share of functions on which %s is faster than DE",
	string(shareFasterThanODE): "share of functions on which %s is faster than ODE",
	string(shareWithBestSP):    "share of functions on which %s has the best SP",
}

// meaning says what a number of published.csv is.
func meaning(a published.Address) judge.Meaning {
	ofCell := func(kind *judge.Kind) judge.Meaning {
		cell := recorded.Key{Function: a.Function, Algorithm: a.Algorithm, Setting: a.Setting}
		return judge.Meaning{Kind: kind, Metric: a.Metric, Cell: cell}
	}
	total := float64(len(functions))

	switch a.Metric {
	case nfc:
		return ofCell(countKind)
	case sr:
		return ofCell(successKind)
	case closer:
		return ofCell(chanceKind)
	case speedUpOverDE:
		return derived(ratioKind, func(t table) float64 { return t.ratio(a.Function, de, odeII) })
	case speedUpOverODE:
		return derived(ratioKind, func(t table) float64 { return t.ratio(a.Function, ode, odeII) })
	case meanNFC:
		return derived(meanCountKind, func(t table) float64 { return t.mean(nfc, a.Algorithm) })
	case meanSR:
		return derived(meanSuccessKind, func(t table) float64 { return t.mean(sr, a.Algorithm) })
	case shareFasterThanDE:
		return derived(shareKind, func(t table) float64 { return t.faster(de).Count / total })
	case shareFasterThanODE:
		return derived(shareKind, func(t table) float64 { return t.faster(ode).Count / total })
	case shareWithBestSP:
		return derived(bestShareKind, func(t table) float64 {
			return t.bestPerformances()[a.Algorithm] / total
		})
	}
	return judge.Meaning{}
}

func derived(kind *judge.Kind, quantity func(table) float64) judge.Meaning {
	return judge.Meaning{
		Kind:    kind,
		Derived: func(view measure.View) float64 { return quantity(table(view)) },
	}
}
