package catalog

import (
	"cmp"
	"io/fs"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/catalog/dataset"
	"github.com/antipode-bench/antipode/suites"
	"github.com/antipode-bench/antipode/suites/annealing"
	"github.com/antipode-bench/antipode/suites/classic58"
	"github.com/antipode-bench/antipode/suites/harmony"
	"github.com/antipode-bench/antipode/suites/yao13"
	"github.com/antipode-bench/antipode/suites/yao23"
)

// Suites lists every suite.
var Suites = []Suite{
	classic58Suite,
	cec2013Suite,
	yao13Suite,
	annealingSuite,
	harmonySuite,
	cec2014Suite,
	cec2017Suite,
	cec2022Suite,
	bbobSuite,
	yao23Suite,
}

// A Suite is all that Antipode knows of a named list of problems.
type Suite struct {
	Name, Summary string
	// Build returns the problems of a dimension, with any variants last. If the suite has Data,
	// they are its stand-ins; or, if it has none of those, good for their names alone.
	Build func(dim int) ([]suites.Problem, error)
	// LargestDim, if set, is lower than the limit that all suites have.
	LargestDim int
	// DefaultDim, if set, takes the place of the usual one, and has every function.
	DefaultDim int
	// Withdrawn are the functions that the suite's name alone leaves out.
	Withdrawn []string
	// Instances is set if each function has many.
	Instances *Instances

	// Data, if set, are the files from which Load builds the official problems.
	Data *dataset.Set
	Load func(files fs.FS, dim int) ([]suites.Problem, error)

	// Floor is the error below which a study counts a run as solved, unless it sets its own.
	Floor float64
	// Checkpoints, if set, are those of its competition.
	Checkpoints Checkpoints
	// OddCheckpoints says that they are no hundredths of the budget, so a trace must be told of
	// them.
	OddCheckpoints bool
	// Flaws are what a report warns of.
	Flaws []Flaw
}

// CompetitionFloor is the error below which the CEC competitions count a run as solved.
const CompetitionFloor = 1e-8

var classic58Suite = Suite{
	Name:    classic58.Suite,
	Summary: "58 classic functions of fixed dimension, 2 to 30",
	Build: joined(func(int) []suites.Problem {
		return slices.Concat(classic58.Problems(), classic58.Variants())
	}),
}

var yao13Suite = Suite{
	Name:    yao13.Suite,
	Summary: "the 13 scalable functions of Yao, Liu and Lin",
	Build:   joined(yao13.Problems),
}

var yao23Suite = Suite{
	Name:    yao23.Suite,
	Summary: "the classical 23: those of yao13, and 10 of fixed dimension",
	Build:   joined(yao23.Problems, yao23.Variants),
}

var annealingSuite = Suite{
	Name:    annealing.Suite,
	Summary: "the 6 scalable functions of Ventresca and Tizhoosh",
	Build:   joined(annealing.Problems, annealing.Variants),
}

var harmonySuite = Suite{
	Name:    harmony.Suite,
	Summary: "14 scalable functions that stand in for those of Sarkhel et al.",
	Build:   joined(harmony.Problems),
}

// joined returns the Build of a suite whose parts cannot fail.
func joined(parts ...func(dim int) []suites.Problem) func(int) ([]suites.Problem, error) {
	return func(dim int) (problems []suites.Problem, _ error) {
		for _, part := range parts {
			problems = append(problems, part(dim)...)
		}
		return problems, nil
	}
}

// Sample returns a suite's problems in one dimension and without data, for their names.
func (s Suite) Sample() []suites.Problem {
	problems, _ := s.Build(cmp.Or(s.DefaultDim, 2)) // only data can be wrong
	return problems
}

// SuiteOf returns the suite of a problem that is named SUITE/FUNCTION. For any other name it
// returns the zero Suite, which has no data and no floor.
func SuiteOf(problem string) Suite {
	name, _, qualified := strings.Cut(problem, "/")
	for _, suite := range Suites {
		if qualified && suite.Name == name {
			return suite
		}
	}
	return Suite{}
}

// SuitesWithData lists the suites that have a data set.
func SuitesWithData() []Suite {
	return lists.Where(Suites, func(s Suite) bool { return s.Data != nil })
}
