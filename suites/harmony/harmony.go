// Package harmony is a stand-in for the fourteen functions of Sarkhel et al. 2017, of which our
// copy of the paper names only the ninth. The ids S1 to S14 keep them apart from the paper's F1 to
// F14.
//
// Package optim/harmony has the paper's algorithms.
package harmony

import (
	"fmt"

	"github.com/antipode-bench/antipode/internal/numeric/formula"
	"github.com/antipode-bench/antipode/suites"
	"github.com/antipode-bench/antipode/suites/yao13"
)

// Suite is the first part of every problem's name.
const Suite = "harmony"

// Problems returns S1 to S14 in a dimension of 2 or more: yao13, with the sum of different powers
// as the ninth and Rastrigin moved to the end.
func Problems(dim int) []suites.Problem {
	const ninth = 8
	problems := yao13.Problems(dim)
	problems = append(problems, problems[ninth])
	powers := suites.Problem{
		Title:        "Sum of different powers",
		NewObjective: suites.Formula(formula.DifferentPowers),
	}
	problems[ninth] = suites.OnCube(powers, dim, 1, 0)
	for i := range problems {
		problems[i].Suite = Suite
		problems[i].ID = fmt.Sprint("S", i+1)
	}
	return problems
}
