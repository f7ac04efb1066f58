// Package de is differential evolution, DE/rand/1/bin (Storn and Price 1997), with its
// self-adaptive and opposition-based forms.
//
// [Classic], [ODE], [QODE], [ODEInd], [JDE], [GOjDE] and [EOjDE] each return a [DE] with a paper's
// settings, whose fields can then be changed. [ODEII] returns a [TypeII], which opposes values as
// well as points.
package de

import (
	"errors"
	"fmt"

	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/optim/opposition"
)

// DE is an optim.Optimizer. Start from one of the functions that return it, and change what you
// need.
type DE struct {
	NP int     // population size
	F  float64 // weight of the difference
	CR float64 // crossover rate

	// Repair brings back a trial's coordinates that left the box.
	Repair optim.Repair
	// Synchronous builds every trial of a sweep from the old population. By default a better trial
	// replaces its parent at once, and later trials of the sweep can draw it.
	Synchronous bool
	// Strict keeps the parent on a tie. By default the trial wins.
	Strict bool
	// Unforced drops the one coordinate that a trial always takes from the mutant.
	Unforced bool
	// WholePasses asks whether the run is over only after a sweep and its jump. It matters only
	// under a protocol that lets a sweep finish.
	WholePasses bool

	// Adaptation is nil for a fixed F and CR.
	Adaptation *Adaptation
	// Opposition is nil for none.
	Opposition *opposition.Scheme
}

// Classic returns DE with NP = 100, F = 0.5 and CR = 0.9, redrawing at the bounds.
func Classic() DE { return DE{NP: 100, F: 0.5, CR: 0.9, Repair: optim.Redraw} }

// ODE returns opposition-based DE (Rahnamayan, Tizhoosh and Salama 2008).
func ODE(jumpingRate float64) DE {
	return Classic().opposed(opposition.MinMax, opposition.Pooled, jumpingRate)
}

// QODE returns quasi-oppositional DE (Rahnamayan, Tizhoosh and Salama 2007).
func QODE(jumpingRate float64) DE {
	return Classic().opposed(opposition.Quasi, opposition.Pooled, jumpingRate)
}

// ODEInd returns ODE with the individual-based embedding (Xu et al. 2019, section IV.A).
func ODEInd(jumpingRate float64) DE {
	return Classic().opposed(opposition.MinMax, opposition.OneToOne, jumpingRate)
}

// JDE returns self-adaptive DE (Brest et al. 2006).
func JDE() DE {
	d := Classic()
	d.Adaptation = &Adaptation{Rate: 0.1, F: Range{0.1, 1}, CR: Range{0, 1}}
	return d
}

// GOjDE returns jDE with narrow ranges and generalised opposition (Wang, Rahnamayan and Wu 2013).
func GOjDE() DE {
	d := Classic().opposed(opposition.Generalised{}.Oppose, opposition.Pooled, 0.05)
	d.Adaptation = &Adaptation{Rate: 0.1, F: Range{0.2, 0.4}, CR: Range{0.8, 1}, Strict: true}
	d.Opposition.Instead = true
	return d
}

// EOjDE returns GOjDE with the span of the best tenth, and no opposition at the start (Guo et al.
// 2016, Algorithm 1).
func EOjDE() DE {
	d := GOjDE()
	d.Opposition.Rule = opposition.Generalised{Elite: 0.1}.Oppose
	d.Opposition.SkipStart = true
	return d
}

func (d DE) opposed(rule opposition.Rule, embedding opposition.Embedding, jumpingRate float64) DE {
	d.Opposition = &opposition.Scheme{Rule: rule, Embedding: embedding, JumpingRate: jumpingRate}
	return d
}

// Validate reports the first setting that makes no sense.
func (d DE) Validate() error {
	switch {
	case d.NP < 4:
		return fmt.Errorf("NP is %d, and must be at least 4", d.NP)
	case !(d.F > 0 && d.F <= 2):
		return fmt.Errorf("the weight F is %v, and must be above 0 and at most 2", d.F)
	case !(d.CR >= 0 && d.CR <= 1):
		return fmt.Errorf("CR is %v, and must be from 0 to 1", d.CR)
	case d.Repair == nil:
		return errors.New("a Repair is needed; Unbounded is the one that does nothing")
	}
	if d.Adaptation != nil {
		if err := d.Adaptation.validate(); err != nil {
			return err
		}
	}
	if d.Opposition != nil {
		return d.Opposition.Validate()
	}
	return nil
}

// Minimize implements optim.Optimizer.
func (d DE) Minimize(gate *optim.Gate, box optim.Box, random *optim.Rand) error {
	if err := d.Validate(); err != nil {
		return fmt.Errorf("differential evolution: %w", err)
	}
	population := optim.RandomPopulation(d.NP, box, gate, random)
	d.newSearch(population, gate, box, random).run()
	return nil
}
