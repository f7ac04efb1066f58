// Package optim defines an optimiser, and the gate through which it reaches the objective.
//
// An Optimizer sees a Box, a random stream and a Gate. The gate counts evaluations, keeps the best
// point and knows when the run is over, so no algorithm does its own accounting. Run joins them for
// one run.
//
// The sub-packages hold the algorithms: de, jade, shade, jso, lsrtde, cmaes, pso, gwo, woa, anneal,
// harmony and random. Package opposition adds opposition-based learning to those with a population,
// and package external runs an optimiser written in another language. For many runs at once, see
// package harness.
package optim

import (
	"cmp"
	"context"
	"fmt"
	"math"

	"github.com/antipode-bench/antipode/internal/numeric/rng"
)

// An Optimizer minimises what is behind the gate, until the gate is Done. It takes all its
// randomness from random and keeps no state between calls, since one value serves many runs at
// once.
type Optimizer interface {
	Minimize(gate *Gate, box Box, random *Rand) error
}

// Rand is a run's random stream, with the methods Float64, Between, IntN, Normal, Cauchy and
// Uint64. It is a math/rand/v2 Source: wrap it with rand.New for other distributions.
type Rand = rng.Stream

// NewRand returns the stream that a seed names.
func NewRand(seed uint64) *Rand { return rng.New(seed) }

// A Box is the search space, Lower[j] ≤ x[j] ≤ Upper[j]. Treat its slices as read-only.
type Box struct{ Lower, Upper []float64 }

// Dim returns the number of coordinates.
func (b Box) Dim() int { return len(b.Lower) }

// Sample fills x with a uniform point of the box.
func (b Box) Sample(x []float64, random *Rand) {
	for j := range x {
		x[j] = random.Between(b.Lower[j], b.Upper[j])
	}
}

// A Task is what one run minimises.
type Task struct {
	Objective func(x []float64) float64
	Box       Box
	Minimum   float64 // errors are measured from here
	// Batch, if set, is a faster form of the Objective. The run is the same with and without it: a
	// point that comes after the run's end is neither counted nor seen. Neither form may then draw
	// from the optimiser's random stream.
	Batch Batch
}

// A Protocol says when a run ends, and what is recorded of it.
type Protocol struct {
	Budget int // evaluations
	// Target ends the run, as a success, once the error is below it. With 0 the whole budget is
	// spent.
	Target float64
	// FinishSweep keeps the gate open after it is Done, so that the optimiser can finish its sweep.
	// Every such evaluation is charged. By default the run ends exactly at the budget or the hit.
	FinishSweep bool
	// Watch names the series to record, such as Convergence.
	Watch []string
	// Checkpoints are further evaluations, in rising order, at which Convergence is exact.
	Checkpoints []int
}

// An Observation is one point of a series.
type Observation struct {
	Evaluations int
	Value       float64
}

// A Result is what one run achieved.
type Result struct {
	Evaluations int
	Error       float64 // best value less the minimum; +∞ if no value was finite
	Success     bool
	Best        []float64
	Tallies     map[string]int           // see Gate.Tally
	Series      map[string][]Observation // see Gate.Observe
}

// Run performs one run. If ctx ends first, it returns ctx's error and no result.
func Run(
	ctx context.Context, optimizer Optimizer, task Task, protocol Protocol, random *Rand,
) (Result, error) {
	if protocol.Budget < 1 {
		return Result{}, fmt.Errorf("the budget is %d, and must be at least 1", protocol.Budget)
	}
	if task.Box.Dim() == 0 || len(task.Box.Upper) != task.Box.Dim() {
		return Result{}, fmt.Errorf("the box has %d lower and %d upper bounds",
			len(task.Box.Lower), len(task.Box.Upper))
	}
	gate := &Gate{
		task:     task,
		protocol: protocol,
		best:     math.Inf(1),
		result:   Result{Error: math.Inf(1)},
	}
	if gate.Watching(Convergence) {
		gate.trace = &trace{checkpoints: protocol.Checkpoints}
	}
	stopWatching := context.AfterFunc(ctx, func() { gate.interrupted.Store(true) })
	defer stopWatching()

	err := optimizer.Minimize(gate, task.Box, random)
	if err := cmp.Or(gate.misuse, err); err != nil {
		return Result{}, err
	}
	if !gate.finished && ctx.Err() != nil {
		return Result{}, ctx.Err()
	}
	if gate.trace != nil {
		for _, point := range gate.trace.points {
			gate.record(Convergence, point)
		}
	}
	return gate.result, nil
}
