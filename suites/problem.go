// Package suites defines a benchmark problem, and the wrappers that move its optimum. The problems
// themselves are in sub-packages, one a suite.
//
// A [Problem] is plain data with an objective, so one of your own is a struct literal; [OnCube]
// fills in the usual box. [Shift], [Translate] and [Move] return a problem whose optimum lies
// elsewhere, which shows whether an algorithm leans on the centre of the box. [CheckOptimum] says
// whether the result is still fair. All of them take a problem whose optimum is unknown.
package suites

import (
	"math"
	"slices"
)

// An Objective is a function to minimise. It must not change x. It may keep scratch space, so it
// serves one goroutine. Where its formula is undefined it may return NaN or an infinity; both count
// as +∞.
type Objective func(x []float64) float64

// Noise draws a uniform number in [0, 1) for a noisy objective.
type Noise func() float64

// NoNoise is the Noise that leaves a noisy objective's deterministic part.
func NoNoise() float64 { return 0 }

// A Problem is an objective on a box. Treat its slices as read-only.
type Problem struct {
	Suite string // such as "classic58"
	ID    string // such as "F5"
	Title string // such as "Rastrigin"

	// Version is the state of an objective from outside Antipode. Change it whenever the objective
	// changes: the seeds then stay, and no stored run is reused.
	Version string

	Class    string // such as "unimodal", where the suite has classes
	Instance string // the data that it was built from, where the suite has data
	FixedDim bool   // the dimension is part of the definition
	Variant  bool   // a diagnostic variant, which is no member of its suite

	Lower, Upper []float64
	Minimiser    []float64 // one global minimiser; nil if none is known
	Minimum      float64
	// UnknownMinimum says that the least value is not known. Leave Minimum at 0: a run's error is
	// then its best value itself.
	UnknownMinimum bool
	// DipsOutside says that the formula falls below Minimum somewhere outside the box.
	DipsOutside bool

	Type Type
	// Central lists, from 0, the coordinates in which the optimum lies near the centre of the box.
	// They are the ones that Translate moves.
	Central []int

	// NewObjective returns the objective for one run.
	NewObjective func(Noise) Objective

	// offset is how far Move has taken a problem without a Minimiser; nil if it has not moved.
	offset []float64
	// batched is set by WithBatch.
	batched *batched
}

// Name returns "SUITE/ID".
func (p Problem) Name() string { return p.Suite + "/" + p.ID }

// Dim returns the number of coordinates.
func (p Problem) Dim() int { return len(p.Lower) }

func (p Problem) width(j int) float64 { return p.Upper[j] - p.Lower[j] }

// Formula makes a Problem's NewObjective from a function without noise or scratch space.
func Formula(f Objective) func(Noise) Objective {
	return func(Noise) Objective { return f }
}

// Type says where the optimum lies in the box (Xu et al. 2019, section III.A).
type Type string

// The four types, from the centre outwards.
const (
	TypeI       Type = "I"        // at the centre
	TypeIIWhole Type = "II whole" // near the centre in every coordinate
	TypeIIPart  Type = "II part"  // near the centre in some coordinates
	TypeIII     Type = "III"      // away from the centre
)

// Classify sets a problem's Type and Central from where its Minimiser lies. A coordinate is central
// if it lies in the middle fifth of the box, the band that the types of Xu et al. 2019, Table 1,
// follow.
//
// A problem without a Minimiser gets an empty Type and no central coordinate.
func Classify(p Problem) Problem {
	const band = 0.1 + 1e-12 // on each side of the centre, the edge included
	p.Central = nil
	if p.Minimiser == nil {
		p.Type = ""
		return p
	}
	farthest := 0.0
	for j, x := range p.Minimiser {
		centre := float64((p.Lower[j] + p.Upper[j]) / 2)
		offCentre := math.Abs(x-centre) / p.width(j)
		farthest = max(farthest, offCentre)
		if offCentre <= band {
			p.Central = append(p.Central, j)
		}
	}
	switch {
	case farthest == 0:
		p.Type = TypeI
	case farthest <= band:
		p.Type = TypeIIWhole
	case p.Central != nil:
		p.Type = TypeIIPart
	default:
		p.Type = TypeIII
	}
	return p
}

// OnCube returns p on the box [−half, half]^dim, classified, with the same optimum in every
// coordinate.
func OnCube(p Problem, dim int, half, optimum float64) Problem {
	dim = max(dim, 0) // optim.Run then refuses the empty box
	p.Lower = slices.Repeat([]float64{-half}, dim)
	p.Upper = slices.Repeat([]float64{half}, dim)
	p.Minimiser = slices.Repeat([]float64{optimum}, dim)
	return Classify(p)
}
