// Package vocab is the one vocabulary of all readers and reports: the names of metrics and of a
// table's columns, and the form of a setting.
package vocab

import (
	"slices"
	"strings"
)

// A Metric is what a number says of the runs of a cell. A paper may add its own.
type Metric string

// The metrics that many papers and files share.
const (
	Mean        Metric = "mean"
	SD          Metric = "sd"
	Median      Metric = "median"
	Best        Metric = "best"
	Worst       Metric = "worst"
	NFE         Metric = "nfe" // the mean number of evaluations of the successful runs
	SuccessRate Metric = "sr"
	Rank        Metric = "rank"
	Mark        Metric = "mark"

	P Metric = "p" // of a test against the control
	// Optimum is a function's least value. It belongs to no algorithm.
	Optimum Metric = "optimum"

	// The numbers of marks of each sign.
	CountPlus    Metric = "count_plus"
	CountMinus   Metric = "count_minus"
	CountSimilar Metric = "count_similar"
)

// OfErrors are the statistics of the final error, in the order of summary.csv.
var OfErrors = []Metric{Mean, SD, Median, Best, Worst}

// metricNames are what a metric goes by, the likeliest first, in letters and digits of lower case.
var metricNames = map[Metric][]string{
	Mean: {"mean", "meanerror", "average", "avg", "ave", "aver"},
	SD: {
		"sd", "std", "stdev", "stddev", "standarddeviation", "stddeviation", "stdv", "stddv",
		"deviation",
	},
	Median:      {"median", "med"},
	Best:        {"best", "min", "minimum"},
	Worst:       {"worst", "max", "maximum"},
	NFE:         {"nfe"},
	SuccessRate: {"sr", "successrate"},
	Rank:        {"rank", "ranking", "ranks"},
	Mark:        {"mark", "sig", "sign", "significance"},
	P:           {"p", "pvalue", "pval", "pvalues"},
}

// Names returns what a column of the metric may be called, the likeliest first.
func (m Metric) Names() []string { return metricNames[m] }

// MetricNamed returns the metric that a name stands for, if any.
func MetricNamed(name string) (metric Metric, known bool) {
	for metric, names := range metricNames { // no name stands for two
		if slices.Contains(names, name) {
			return metric, true
		}
	}
	return "", false
}

// MetricIn returns the metric that a head stands for, perhaps with a word for what was measured, as
// in Mean_Fitness. It returns "" for any other head.
func MetricIn(head string) Metric {
	name := Plain(head)
	if metric, known := MetricNamed(name); known {
		return metric
	}
	if isMinMax(name) {
		return ""
	}
	for _, metric := range OfErrors { // the mean goes first, since "mean best" is one
		// The heads f_min and f_best may be an optimum and the result of a run.
		isOfF := metric != Best && strings.HasPrefix(name, "f") &&
			slices.Contains(metricNames[metric], name[1:])
		if isOfF || spells(name, metricNames[metric], measureWords) {
			return metric
		}
	}
	return ""
}

// IsSpread reports whether a head names a statistic that no reader uses, such as a quartile.
func IsSpread(head string) bool {
	spreads := []string{"iqr", "var", "variance", "se", "sem", "mad", "q1", "q3", "ci", "ci95"}
	return slices.Contains(spreads, Plain(head))
}

// isMinMax reports whether a plain name is that of a method, though it is made of statistics.
func isMinMax(name string) bool { return name == "minmax" || name == "maxmin" }
