// Package paper is what every reproduction shares: how a paper is described, judged and reported.
//
// A Paper says what to run, what each printed number means, and what it claims. Assess judges all of that
// against a set of records, and the Outcome becomes CSV files and a document.
package paper

import (
	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/judge/verdict"
	"github.com/antipode-bench/antipode/internal/read/published"
	"github.com/antipode-bench/antipode/reports"
)

// A Paper describes one reproduction.
type Paper struct {
	Name     string // as typed, such as "xu2019"
	Short    string // such as "Xu et al. 2019"
	Citation string

	Runs      int // of each cell, in the paper
	QuickRuns int
	Functions []string
	// SuiteOf names the suite that one of the Functions belongs to.
	SuiteOf  func(function string) string
	Readings []Reading
	// Presets are named sets of readings, chosen with --reading preset=NAME.
	Presets map[string]map[string]string

	Plan    func(Options) ([]harness.Cell, error)
	Metrics func(Options) map[string]measure.Metric
	// Aliases, if set, maps a suite's name of a function to the paper's.
	Aliases func(Options) map[string]string
	// Simulate, if set, returns further cells that need no optimiser, and are worked out afresh from the seed.
	Simulate func(Options) []measure.Cell
	// Controls are algorithms that we added, and that stay out of ranks.csv.
	Controls []string
	// Reconstruction, if set, says why nothing of the paper can be checked.
	Reconstruction string

	// Published is the CSV file of printed numbers, and Meaning says what one of its rows is.
	Published []byte
	Meaning   func(published.Address) Meaning
	// Rows takes the place of Published for a paper that was read from files. Source is then its study
	// file's name in a command, and Seed the one that it sets.
	Rows   []published.Row
	Source string
	Seed   uint64
	// Stated, if set, is a file like Published of further numbers in the prose, which only the audit checks.
	Stated []byte
	// Kinds lists the kinds of number in the order of reports. The first is the one pictured on page one.
	Kinds  []*Kind
	Claims []Claim
	Causes []Cause

	// Terms gives the words for those keys of the published file that are not common ones.
	Terms map[string]string
	// Thesis says in plain words what the paper claims. Caveat, if set, says what our default readings
	// depart from. Both are background, and a report marks them so.
	Thesis, Caveat string
	// Finding says the one thing that a reader should take away, and Agreement how near our numbers
	// come. Each is computed, and is empty if the runs cannot give it.
	Finding, Agreement func(*Outcome) string
	// Movement, if set, measures what becomes of the paper's gains as the optimum is moved.
	Movement func(*Outcome) measure.Movement
	// Picture, if set, takes the place of published against measured on page one.
	Picture func(*Outcome) *reports.Figure
	// Sections returns the paper's own tables and figures, then our additions.
	Sections  func(*Outcome) []reports.Section
	Misprints []string
}

// AllIn returns the SuiteOf of a paper that uses one suite.
func AllIn(suite string) func(string) string {
	return func(string) string { return suite }
}

// A Reading is a point that the paper leaves open.
type Reading struct {
	Key      string
	Question string
	Choices  []string // the default first
	Basis    string   // why the default is the default
	Fitted   bool     // the default was chosen by its fit to the tables that it is now tested on
}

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
	// Mark is a significance mark, held as +1, −1 or 0.
	Mark
)

// A Meaning says what a printed number is: a metric of one cell, or a quantity derived from several.
type Meaning struct {
	Kind *Kind

	Cell   measure.Key
	Metric string

	// Derived is set instead of Cell and Metric. Rows that print one quantity give it one Name.
	Derived measure.Quantity
	Name    string
	// RankOf names the algorithm whose rank Derived is, if it is a rank.
	RankOf string

	// Tests are the t-tests behind a mark, or behind a count of the marks in Counting. See MarkOf and CountOf.
	Tests    []TTest
	Counting []float64

	// NotCheckable is set instead of either, and gives the reason.
	NotCheckable string
}

// A Cause is a likely reason why some numbers differ under the default readings.
type Cause struct {
	Subject string
	// Covers must check, on this run's results, whatever Reason says of them.
	Covers func(*Outcome, Finding) bool
	// Reason is given the numbers that the cause covers.
	Reason func(*Outcome, []Finding) string
}

// Sealed lets a public package hold a Paper without making this package's types part of the released API.
type Sealed struct{ paper *Paper }

// Seal hides a paper.
func Seal(p *Paper) Sealed { return Sealed{p} }

// Unseal returns the hidden paper.
func Unseal(s Sealed) *Paper { return s.paper }
