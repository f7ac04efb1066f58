// Package catalog holds the registries of suites, algorithms and opposition rules, and turns the
// names that users type into problems and optimisers.
package catalog

import "github.com/antipode-bench/antipode/optim"

// algorithms lists every algorithm, in the order of `antipode list`.
var algorithms = []algorithm{
	deEntry, odeEntry, qodeEntry, odeIndEntry, odeIIEntry,
	jdeEntry, gojdeEntry, eojdeEntry,
	jadeEntry, shadeEntry, lshadeEntry, jsoEntry, lsrtdeEntry,
	cmaesEntry,
	psoEntry, gwoEntry, woaEntry,
	randomEntry,
	saEntry, osaEntry, rsaEntry,
	hsEntry, ohsEntry, iohsEntry,
}

// An entry is all that Antipode knows of an algorithm whose optimiser has the type T.
type entry[T optim.Optimizer] struct {
	name, summary, source string
	// build reads the parameters. Asking for one declares it, with its default.
	build func(*parameters) T
	// points returns the most points that one run holds at a time.
	points func(optimizer T, dim, budget int) int
}

// An algorithm is an entry of any type.
type algorithm interface {
	about() AlgorithmInfo
	optimizer(*parameters) optim.Optimizer
	pointsHeld(built optim.Optimizer, dim, budget int) int
}

// An AlgorithmInfo describes an algorithm for `antipode list`.
type AlgorithmInfo struct {
	Name, Summary, Source string
	Defaults              []string // KEY=VALUE
}

func (e entry[T]) about() AlgorithmInfo {
	return AlgorithmInfo{Name: e.name, Summary: e.summary, Source: e.source}
}

func (e entry[T]) optimizer(p *parameters) optim.Optimizer { return e.build(p) }

func (e entry[T]) pointsHeld(built optim.Optimizer, dim, budget int) int {
	return e.points(built.(T), dim, budget)
}
