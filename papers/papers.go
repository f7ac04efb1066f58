// Package papers lists the papers that Antipode reproduces. Each has a sub-package with its plan, printed
// numbers, claims, tables and figures.
package papers

import (
	"github.com/antipode-bench/antipode/internal/paper"
	"github.com/antipode-bench/antipode/internal/usage"
	"github.com/antipode-bench/antipode/papers/xu2019"
)

// All lists the papers, in the order in which they are run.
var All = []*paper.Paper{
	xu2019.Paper,
}

// Find returns the paper with the given name, ignoring case.
func Find(name string) (*paper.Paper, error) {
	return usage.Pick("paper", name, All, func(p *paper.Paper) string { return p.Name })
}
