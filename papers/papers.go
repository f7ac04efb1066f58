// Package papers lists the papers that Antipode reproduces. Each has a sub-package with its plan, printed
// numbers, claims, tables and figures. They offer a Go user nothing to call: use `antipode reproduce`.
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
