package xu2019

import (
	"fmt"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/judge/verdict"
	"github.com/antipode-bench/antipode/internal/read/published"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/reports"
)

var (
	whole         = reports.Format{}
	oneDecimal    = reports.Format{Decimals: 1}
	twoDecimals   = reports.Format{Decimals: 2}
	threeDecimals = reports.Format{Decimals: 3}
	fourDecimals  = reports.Format{Decimals: 4}
	signed2       = reports.Format{Decimals: 2, Signed: true}
	signed3       = reports.Format{Decimals: 3, Signed: true}

	countKind        = &judge.Kind{Name: "Evaluations (NFE)", Tolerance: verdict.Magnitude}
	successKind      = &judge.Kind{Name: "Success rates (SR)", Tolerance: verdict.Share, Format: twoDecimals, LeastDecimals: 2, Statistic: judge.Rate}
	utilisationKind  = &judge.Kind{Name: "Utilisation (UR)", Tolerance: verdict.Percentage, Format: twoDecimals}
	accelerationKind = &judge.Kind{Name: "Acceleration (AR)", Tolerance: verdict.Gain, Format: fourDecimals, LeastDecimals: 3}
	winsKind         = &judge.Kind{Name: "Wins", Tolerance: verdict.Count, Whole: true}
	percentGainKind  = &judge.Kind{Name: "Gains in percent", Tolerance: verdict.GainInPercent, Format: reports.Format{Decimals: 1}}
	differenceKind   = &judge.Kind{Name: "Other", Tolerance: verdict.Magnitude}
	citedKind        = &judge.Kind{Name: "Other"}
)

var terms = map[string]string{
	de: "DE", ode: "ODE", qode: "QODE", odeInd: "ODE(Ind)",
	"de:ode":      "DE against ODE",
	"de:qode":     "DE against QODE",
	"de:ode-ind":  "DE against ODE(Ind)",
	"ode:ode-ind": "ODE against ODE(Ind)",
	"any":         "any algorithm",

	typeI.key:       "type I",
	typeIIWhole.key: "type II (whole)",
	typeIIPart.key:  "type II (part)",
	typeIII.key:     "type III",

	"tr":     "Tr",
	"jr":     "Jr",
	"tr=all": "every Tr",

	string(ur):          "utilisation rate of %s",
	"ar":                "acceleration rate of %s",
	"ar_extreme":        "most extreme acceleration rate of %s",
	"wins":              "number of wins of %s",
	"wins_table4":       "number of wins of %s in Table 4",
	"nfe_diff":          "difference in evaluations of %s",
	"nfe_drop_pct":      "percentage of evaluations saved by %s",
	"ur_gain_pct":       "percentage gain in utilisation of %s",
	"cited_speedup_pct": "cited percentage gain of %s",
	"cited_best_jr":     "cited best jumping rate of %s",
}

// settingNamed also knows Table 5's first column, which repeats Table 4's.
func settingNamed(name vocab.Setting) setting {
	all := slices.Concat(translations, jumpingRates)
	return all[max(0, slices.IndexFunc(all, func(s setting) bool { return s.name == name }))]
}

// groupNamed returns the functions of a type, or the one function with this name, or all.
func groupNamed(key string) group {
	if i := slices.IndexFunc(groups, func(g group) bool { return g.key == key }); i >= 0 {
		return groups[i]
	}
	if key == "all" {
		return group{functions: allFunctions}
	}
	return group{functions: []string{key}}
}

func meaning(a published.Address) judge.Meaning {
	s := settingNamed(a.Setting)
	if kind := map[vocab.Metric]*judge.Kind{nfe: countKind, sr: successKind, ur: utilisationKind}[a.Metric]; kind != nil {
		return judge.Meaning{Kind: kind, Metric: a.Metric, Cell: recorded.Key{Function: a.Function, Algorithm: a.Algorithm, Setting: s.name}}
	}
	derived := func(kind *judge.Kind, name vocab.Metric, quantity func(table) float64) judge.Meaning {
		return judge.Meaning{
			Kind: kind, Name: fmt.Sprintln(name, a.Function, a.Algorithm, a.Setting),
			Derived: func(view measure.View) float64 { return quantity(table(view)) },
		}
	}
	firstName, secondName, compares := strings.Cut(a.Algorithm, ":")
	first, second, g := trial{firstName, s}, trial{secondName, s}, groupNamed(a.Function)

	switch {
	case a.Metric == "ar" && a.Function == "all" && a.Algorithm == "ode:ode-ind":
		return derived(accelerationKind, "ar", func(t table) float64 { return measure.MeanOfDefined(t.embeddingARs()) })
	case a.Metric == "ar" && a.Algorithm == "de:qode":
		return derived(accelerationKind, "ar", func(t table) float64 { return t.meanAR(g.plotted(), first, second) })
	case a.Metric == "ar" && compares:
		return derived(accelerationKind, "ar", func(t table) float64 { return t.meanAR(g.functions, first, second) })
	case a.Metric == "ar" && a.Algorithm == odeInd:
		return derived(accelerationKind, "ar", func(t table) float64 { return t.jumpingAR(s) })
	case a.Metric == "ar":
		return derived(accelerationKind, "ar", func(t table) float64 { return t.ar(a.Function, trial{a.Algorithm, plain}, first) })
	case a.Metric == "ar_extreme":
		return derived(accelerationKind, a.Metric, func(t table) float64 { return t.extremeAR(g) })

	case a.Metric == "wins" && compares:
		return derived(winsKind, "wins", func(t table) float64 {
			return judge.ShareOf(t.ars(g.functions, first, second), judge.Positive).Count
		})
	case a.Metric == "wins_table4" || a.Metric == "wins" && a.Table == "4":
		return derived(winsKind, "wins in Table 4", winsOf(a.Algorithm, g.functions, table4Algorithms, plain))
	case a.Metric == "wins":
		settings := []setting{s}
		if a.Setting == "tr=all" {
			settings = translations
		}
		if a.Function == "all" {
			g.functions = translatedFunctions
		}
		return derived(winsKind, "wins in Table 2", winsOf(a.Algorithm, g.functions, table2Algorithms, settings...))

	case a.Metric == "nfe_diff":
		return derived(differenceKind, a.Metric, func(t table) float64 { return t.of(nfe, a.Function, second) - t.of(nfe, a.Function, first) })
	case a.Metric == "nfe_drop_pct":
		return derived(percentGainKind, a.Metric, func(t table) float64 { return 100 - 100*t.of(nfe, a.Function, first)/t.of(nfe, a.Function, second) })
	case a.Metric == "ur_gain_pct":
		return derived(percentGainKind, a.Metric, func(t table) float64 { return 100*t.of(ur, a.Function, first)/t.of(ur, a.Function, second) - 100 })
	case a.Metric == "cited_speedup_pct", a.Metric == "cited_best_jr":
		return judge.Meaning{Kind: citedKind, NotCheckable: "not a result of this paper"}
	}
	return judge.Meaning{}
}

func winsOf(algorithm string, functions, rivals []string, settings ...setting) func(table) float64 {
	return func(t table) float64 { return t.wins(functions, rivals, settings...)[algorithm] }
}
