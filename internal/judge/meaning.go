// Package judge gives each printed number and claim of a paper its verdict.
//
// It and its sub-packages work out values and verdicts. Sentences and tables are made in compose.
package judge

import (
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/judge/verdict"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/reports"
)

// A Kind is a kind of printed number. Every number of a kind is judged alike.
type Kind struct {
	Name      string
	Tolerance verdict.Tolerance
	Format    reports.Format
	// LeastDecimals is the precision of a number that is printed without its trailing zeros.
	LeastDecimals int
	// Statistic decides how sampling error is judged.
	Statistic Statistic
	// Whole marks a count, which is not rounded.
	Whole bool
	// Truncated says that the last digit was cut off, not rounded.
	Truncated bool
	// Floor is the size below which errors, and gaps between them, do not count.
	Floor float64
}

// A Statistic is what a printed number says of the runs behind it.
type Statistic int

// The statistics.
const (
	// Average is a mean of bounded values, such as evaluations, or any number derived from cells.
	Average Statistic = iota
	// MeanError is a mean that one rare run may rule.
	MeanError
	Deviation
	Best
	Median
	Worst
	// Rate is a share of a cell's runs.
	Rate
	// Mark is a significance mark, held as measure.ControlBetter, ControlWorse or Similar.
	Mark
)

// A Meaning says what a printed number is: a metric of one cell, or a quantity derived from
// several.
type Meaning struct {
	Kind *Kind

	Cell   recorded.Key
	Metric vocab.Metric
	// Origin is what the paper adds to an error: the function's minimum, if it prints function
	// values. It is taken off for every comparison, so that tolerances apply to errors.
	Origin float64

	// Derived is set instead of Cell and Metric. Rows that print one quantity give it one Name.
	Derived measure.Quantity
	Name    string
	// RankOf names the algorithm whose rank Derived is, if it is a rank.
	RankOf string

	// Tests are the t-tests behind a mark, or behind a count of the marks in Counting. See MarkOf
	// and CountOf.
	Tests    []measure.TTest
	Counting []float64

	// NotCheckable gives the reason why the number gets no verdict. If it has a Metric too, our
	// value is still shown beside it; the printed one has no say in the verdict on any other.
	NotCheckable string
}

// Quantity returns what a meaning measures, whether of one cell or derived.
func (m Meaning) Quantity() measure.Quantity {
	if m.Derived != nil {
		return m.Derived
	}
	return func(view measure.View) float64 { return view(m.Cell, m.Metric) }
}
