package xu2019

import (
	"fmt"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/judge/verdict"
	"github.com/antipode-bench/antipode/internal/read/published"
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

	countKind   = &judge.Kind{Name: "Evaluations (NFE)", Tolerance: verdict.Magnitude}
	successKind = &judge.Kind{
		Name:          "Success rates (SR)",
		Tolerance:     verdict.Share,
		Format:        twoDecimals,
		LeastDecimals: 2,
		Statistic:     judge.Rate,
	}
	utilisationKind = &judge.Kind{
		Name:      "Utilisation (UR)",
		Tolerance: verdict.Percentage,
		Format:    twoDecimals,
	}
	accelerationKind = &judge.Kind{
		Name:          "Acceleration (AR)",
		Tolerance:     verdict.Gain,
		Format:        fourDecimals,
		LeastDecimals: 3,
	}
	winsKind        = &judge.Kind{Name: "Wins", Tolerance: verdict.Count, Whole: true}
	percentGainKind = &judge.Kind{
		Name:      "Gains in percent",
		Tolerance: verdict.GainInPercent,
		Format:    reports.Format{Decimals: 1},
	}
	differenceKind = &judge.Kind{Name: "Other", Tolerance: verdict.Magnitude}
	citedKind      = &judge.Kind{Name: "Other"}
)

// In published.csv, a colon joins the two algorithms that a number compares.
const (
	deAgainstQODE = de + ":" + qode
	odeAgainstInd = ode + ":" + odeInd
)

// terms gives a reader's words for the keys of published.csv.
var terms = map[string]string{
	de:            "DE",
	ode:           "ODE",
	qode:          "QODE",
	odeInd:        "ODE(Ind)",
	"de:ode":      "DE against ODE",
	deAgainstQODE: "DE against QODE",
	"de:ode-ind":  "DE against ODE(Ind)",
	odeAgainstInd: "ODE against ODE(Ind)",
	"any":         "any algorithm",

	typeI.key:       "type I",
	typeIIWhole.key: "type II (whole)",
	typeIIPart.key:  "type II (part)",
	typeIII.key:     "type III",

	"tr":     "Tr",
	"jr":     "Jr",
	"tr=all": "every Tr",

	string(ur):                  "utilisation rate of %s",
	string(acceleration):        "acceleration rate of %s",
	string(extremeAcceleration): "most extreme acceleration rate of %s",
	string(winCount):            "number of wins of %s",
	string(table4WinCount):      "number of wins of %s in Table 4",
	string(nfeDifference):       "difference in evaluations of %s",
	string(nfeSaving):           "percentage of evaluations saved by %s",
	string(urGain):              "percentage gain in utilisation of %s",
	string(citedSpeedUp):        "cited percentage gain of %s",
	string(citedBestJr):         "cited best jumping rate of %s",
}

// settingNamed also knows Table 5's first column, which repeats Table 4's.
func settingNamed(name vocab.Setting) setting {
	all := slices.Concat(translations, jumpingRates)
	i := slices.IndexFunc(all, func(s setting) bool { return s.name == name })
	if i < 0 {
		return plain
	}
	return all[i]
}

// groupNamed returns the functions of a type, or the one function with this name, or all.
func groupNamed(key string) group {
	i := slices.IndexFunc(groups, func(g group) bool { return g.key == key })
	if i >= 0 {
		return groups[i]
	}
	if key == "all" {
		return group{functions: allFunctions}
	}
	return group{functions: []string{key}}
}

// meaning says what a number of published.csv is.
func meaning(a published.Address) judge.Meaning {
	at := trial{a.Algorithm, settingNamed(a.Setting)}
	ofCell := func(kind *judge.Kind) judge.Meaning {
		return judge.Meaning{Kind: kind, Metric: a.Metric, Cell: at.cell(a.Function)}
	}
	first, second, _ := compared(a)

	switch a.Metric {
	case nfe:
		return ofCell(countKind)
	case sr:
		return ofCell(successKind)
	case ur:
		return ofCell(utilisationKind)
	case acceleration:
		return derived(a, accelerationKind, a.Metric, accelerationAt(a))
	case extremeAcceleration:
		g := groupNamed(a.Function)
		return derived(a, accelerationKind, a.Metric, func(t table) float64 {
			return t.extremeAR(g)
		})
	case winCount, table4WinCount:
		return meaningOfWins(a)
	case nfeDifference:
		return derived(a, differenceKind, a.Metric, func(t table) float64 {
			return t.of(nfe, a.Function, second) - t.of(nfe, a.Function, first)
		})
	case nfeSaving:
		return derived(a, percentGainKind, a.Metric, func(t table) float64 {
			return 100 - 100*t.of(nfe, a.Function, first)/t.of(nfe, a.Function, second)
		})
	case urGain:
		return derived(a, percentGainKind, a.Metric, func(t table) float64 {
			return 100*t.of(ur, a.Function, first)/t.of(ur, a.Function, second) - 100
		})
	case citedSpeedUp, citedBestJr:
		return judge.Meaning{Kind: citedKind, NotCheckable: "not a result of this paper"}
	}
	return judge.Meaning{}
}

// compared returns the two sides of an algorithm such as "de:ode", at the number's setting.
func compared(a published.Address) (first, second trial, isPair bool) {
	s := settingNamed(a.Setting)
	firstName, secondName, isPair := strings.Cut(a.Algorithm, ":")
	return trial{firstName, s}, trial{secondName, s}, isPair
}

// A quantity is a number that the paper derives from its cells.
type quantity func(table) float64

// derived leaves the table out of the name, so that a number which the text repeats counts once.
func derived(a published.Address, kind *judge.Kind, name vocab.Metric, q quantity) judge.Meaning {
	return judge.Meaning{
		Kind:    kind,
		Name:    fmt.Sprintln(name, a.Function, a.Algorithm, a.Setting),
		Derived: func(view measure.View) float64 { return q(table(view)) },
	}
}

// accelerationAt tells apart the five things that the paper calls AR.
func accelerationAt(a published.Address) quantity {
	first, second, isPair := compared(a)
	g := groupNamed(a.Function)
	switch {
	case a.Function == "all" && a.Algorithm == odeAgainstInd: // Table 4's mean of the type means
		return func(t table) float64 { return measure.MeanOfDefined(t.embeddingARs()) }
	case a.Algorithm == deAgainstQODE: // quoted with Fig. 3
		return func(t table) float64 { return t.meanAR(g.plotted(), first, second) }
	case isPair:
		return func(t table) float64 { return t.meanAR(g.functions, first, second) }
	case a.Algorithm == odeInd: // the last row of Table 5
		return func(t table) float64 { return t.jumpingAR(first.setting) }
	default: // one algorithm, before and after a translation
		return func(t table) float64 { return t.ar(a.Function, trial{a.Algorithm, plain}, first) }
	}
}

// meaningOfWins tells apart the wins over one rival, and those among the three of Table 4 or 2.
func meaningOfWins(a published.Address) judge.Meaning {
	first, second, isPair := compared(a)
	functions := groupNamed(a.Function).functions
	if a.Metric == winCount && isPair {
		return derived(a, winsKind, winCount, func(t table) float64 {
			return judge.ShareOf(t.ars(functions, first, second), judge.Positive).Count
		})
	}
	if a.Metric == table4WinCount || a.Table == "4" {
		wins := winsOf(a.Algorithm, functions, table4Algorithms, plain)
		return derived(a, winsKind, "wins in Table 4", wins)
	}

	settings := []setting{first.setting}
	if a.Setting == vocab.Set("tr", "all") {
		settings = translations
	}
	if a.Function == "all" { // the totals of Table 2 leave out type III
		functions = translatedFunctions
	}
	wins := winsOf(a.Algorithm, functions, table2Algorithms, settings...)
	return derived(a, winsKind, "wins in Table 2", wins)
}

func winsOf(algorithm string, functions, rivals []string, settings ...setting) quantity {
	return func(t table) float64 { return t.wins(functions, rivals, settings...)[algorithm] }
}
