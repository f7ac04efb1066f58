// Package papers lists the papers that Antipode reproduces.
//
//   - [salehinejad2014]: differential evolution with opposite function values
//   - [ventresca2007]: simulated annealing with opposite neighbours
//   - [guo2016]: self-adaptive differential evolution with elite opposition
//   - [sarkhel2017]: harmony search with an inner search for opposites; a reconstruction
//   - [xu2019]: why opposition seems to work
//
// Their values are opaque, and offer a Go program nothing to call. Use the command:
//
//	antipode list papers
//	antipode reproduce guo2016 --quick
//
// # Checking a package against its paper
//
// A file of one name has the same job in every package:
//
//	NAME.go        the citation, the thesis, and how the parts below are joined
//	published.csv  the printed numbers
//	plan.go        the algorithms, their parameters, and what is run
//	readings.go    the points that the paper leaves open, and how we settle them
//	metrics.go     how the runs of one cell become a number
//	quantities.go  the numbers that come from several cells
//	meaning.go     which of these each printed number is, and its tolerance
//	claims*.go     the paper's statements, each with the rule that tests it
//	misprints.go   its slips and inconsistencies
//	findings.go    the sentences that sum up our runs
//	causes.go      why some numbers differ
//	report.go      the sections, made of tables.go, figures.go and our additions.go
//
// A package lacks the files that its paper gives no use for.
package papers

import (
	"github.com/antipode-bench/antipode/internal/paper"
	"github.com/antipode-bench/antipode/papers/guo2016"
	"github.com/antipode-bench/antipode/papers/salehinejad2014"
	"github.com/antipode-bench/antipode/papers/sarkhel2017"
	"github.com/antipode-bench/antipode/papers/ventresca2007"
	"github.com/antipode-bench/antipode/papers/xu2019"
)

// All lists the papers, in the order in which they are run: the longest last.
var All = []paper.Sealed{
	salehinejad2014.Paper,
	ventresca2007.Paper,
	guo2016.Paper,
	sarkhel2017.Paper,
	xu2019.Paper,
}
