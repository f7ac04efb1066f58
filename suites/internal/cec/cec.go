// Package cec is the machine behind the CEC suites of 2014, 2017 and 2022, whose own packages hold
// only tables. A function is a base function, a hybrid of several, or a composition of either.
//
// It computes what the organisers' evaluators do, which is what papers ran. Where they depart from
// the reports, comments say "as evaluated"; docs/suites.md lists every such place.
package cec

import (
	"fmt"
	"io/fs"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/catalog/dataset"
	"github.com/antipode-bench/antipode/suites"
)

// A Year is one suite.
type Year struct {
	Data      *dataset.Set
	Functions []Function // from f1 on
}

// A Function is a row of a year's tables.
type Function struct {
	title, class string
	minimum      float64
	components   []Component
	// atOnes says that the minimum is where z is 1 in every coordinate, and not 0.
	atOnes bool
}

// The classes of a function that is one base function.
const (
	Unimodal         = "unimodal"
	SimpleMultimodal = "simple multimodal"
	BasicMultimodal  = "basic multimodal"
)

// Simple returns a function that is one base function.
func Simple(minimum float64, class string, base Base) Function {
	title := "Rotated " + base.name
	if base.unrotated {
		title = strings.ToUpper(base.name[:1]) + base.name[1:]
	}
	components := []Component{{shape: base}}
	return Function{title: title, class: class, minimum: minimum, components: components}
}

// LeastAtOnes returns a simple function whose base function has its minimum at zᵢ = 1.
func LeastAtOnes(f Function) Function {
	f.atOnes = true
	return f
}

// Mixed returns a function that is a hybrid.
func Mixed(minimum float64, hybrid Hybrid) Function {
	return Function{class: "hybrid", minimum: minimum, components: []Component{{shape: hybrid}}}
}

// Composed returns a function that is a composition.
func Composed(minimum float64, components ...Component) Function {
	return Function{class: "composition", minimum: minimum, components: components}
}

// Describe returns the functions that exist in a dimension, without an objective or a minimiser.
func (y Year) Describe(dim int) (problems []suites.Problem) {
	for k := 1; k <= len(y.Functions); k++ {
		if y.has(k, dim) {
			problems = append(problems, y.describe(k, dim))
		}
	}
	return problems
}

// Load returns the functions that exist in a dimension, from a folder of the organisers' files.
func (y Year) Load(files fs.FS, dim int) (problems []suites.Problem, err error) {
	if !slices.Contains(y.Data.Dims, dim) {
		return nil, fmt.Errorf("%s has only the dimensions %v", y.Data.Title, y.Data.Dims)
	}
	for i, f := range y.Functions {
		k := i + 1
		if !y.has(k, dim) {
			continue
		}
		places, err := y.readPlaces(files, k, dim)
		if err != nil {
			return nil, err
		}
		p := y.describe(k, dim)
		p.NewObjective = objective(f.components, places, f.minimum)
		p.Minimiser = places[0].shift
		if f.atOnes {
			p.Minimiser = preimageOfOnes(places[0])
		}
		problems = append(problems, suites.Classify(p))
	}
	return problems, nil
}

func (y Year) describe(k, dim int) suites.Problem {
	f := y.Functions[k-1]
	return suites.Problem{
		Suite:    y.Data.Name,
		ID:       fmt.Sprint("f", k),
		Title:    y.titleOf(k),
		Class:    f.class,
		Instance: dataset.Official,
		Lower:    slices.Repeat([]float64{-100}, dim),
		Upper:    slices.Repeat([]float64{100}, dim),
		Minimum:  f.minimum,
	}
}

// titleOf numbers hybrids and compositions within their class, as the reports do.
func (y Year) titleOf(k int) string {
	f := y.Functions[k-1]
	if f.title != "" {
		return f.title
	}
	first := slices.IndexFunc(y.Functions, func(g Function) bool { return g.class == f.class })
	return fmt.Sprintf("%s%s %d", strings.ToUpper(f.class[:1]), f.class[1:], k-first)
}
