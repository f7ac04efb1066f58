// Package harness turns a plan into seeded runs, and the runs into records.
//
// A Plan lists cells: an algorithm on a problem under a protocol, so many times. Execute performs
// the runs that its Store does not hold yet. A run's seed comes from the plan's seed and the run's
// identity alone, so results do not depend on order, on the number of workers, or on what else is
// in the plan.
//
// [Execute] is the way in; [Cell.Perform] does a single run. Package store keeps runs in a file,
// and a [Shard] shares a plan among machines.
package harness

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"strconv"

	"github.com/antipode-bench/antipode/internal/numeric/rng"
	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/suites"
)

// An Algorithm is an optimiser with its names.
type Algorithm struct {
	Label string // shown in outputs; changing it changes no run
	// Spec identifies the optimiser with all its parameters. Seeds and the reuse of stored runs
	// rest on it, so it must change whenever the optimiser's behaviour does.
	Spec      string
	Optimizer optim.Optimizer
	// Version, if set, is the state of code from outside Antipode. Changing it keeps the seeds, but
	// no stored run.
	Version string
}

// A Cell is one algorithm on one problem, run several times.
type Cell struct {
	Algorithm Algorithm
	Problem   suites.Problem
	Setting   string // tells apart the cells of one algorithm and problem, such as "tr=0.1"
	Protocol  optim.Protocol
	Runs      int

	// Instances, if set, take the place of Problem in turn, one a run. They have its name and its
	// dimension.
	Instances []suites.Problem
}

// ProblemOf returns the problem of a run, counted from 1.
func (c Cell) ProblemOf(run int) suites.Problem {
	if len(c.Instances) == 0 {
		return c.Problem
	}
	return c.Instances[(run-1)%len(c.Instances)]
}

// A Plan is a list of cells under one master seed.
type Plan struct {
	Seed  uint64
	Cells []Cell
}

// Runs returns the number of runs in the plan.
func (p Plan) Runs() (total int) {
	for _, cell := range p.Cells {
		total += cell.Runs
	}
	return total
}

func (p Plan) validate() error {
	for i, c := range p.Cells {
		switch {
		case c.Algorithm.Optimizer == nil || c.Problem.NewObjective == nil:
			return fmt.Errorf("cell %d, %v, needs both an Optimizer and a NewObjective", i+1, c)
		case c.Algorithm.Spec == "":
			return fmt.Errorf("cell %d, %v, needs a Spec, "+
				"or its seeds and stored runs would be another algorithm's", i+1, c)
		case c.Runs < 0:
			return fmt.Errorf("cell %d, %v, has %d runs", i+1, c, c.Runs)
		}
	}
	return nil
}

// A Record is the result of one run of a cell.
type Record struct {
	Run  int // from 1
	Seed uint64
	optim.Result
	// Seconds is the wall-clock time that the run took, or 0 if it is not known. See Options.Timed.
	Seconds float64
}

// String names the cell in messages.
func (c Cell) String() string {
	name := fmt.Sprintf("%s on %s (D = %d)", c.Algorithm.Label, c.Problem.Name(), c.Problem.Dim())
	if c.Setting != "" {
		name += " at " + c.Setting
	}
	return name
}

// Key is a digest of all that determines the cell's runs under a master seed, apart from the code's
// Revision. The box and the optimum stand for whatever wrapper has moved them, or the problem's
// Version if its optimum is unknown.
func (c Cell) Key(seed uint64) string {
	p := c.Problem
	protocol := c.Protocol
	definition := fmt.Appendf(nil, "%d %q %q %q", seed, c.Algorithm.Spec, p.Name(), c.Setting)
	definition = fmt.Appendf(definition, " %x %x %x %x", p.Lower, p.Upper, p.Minimiser, p.Minimum)
	definition = fmt.Appendf(definition, " %d %x %t %q",
		protocol.Budget, protocol.Target, protocol.FinishSweep, protocol.Watch)
	if p.Version != "" { // so that the keys of problems without one stay as they were released
		definition = fmt.Appendf(nil, "problem %q %s", p.Version, definition)
	}
	if len(protocol.Checkpoints) > 0 {
		definition = fmt.Appendf(definition, " checkpoints %d", protocol.Checkpoints)
	}
	for _, p := range c.Instances {
		definition = fmt.Appendf(definition, " instance %q %q %x %x %x %x",
			p.Instance, p.Version, p.Lower, p.Upper, p.Minimiser, p.Minimum)
	}
	sum := sha256.Sum256(append(definition, c.Algorithm.Version...))
	return hex.EncodeToString(sum[:16])
}

// RunID names one run of the cell with the given Key. `antipode replay` takes it.
func RunID(key string, run int) string { return "r" + key[:12] + "-" + strconv.Itoa(run) }

// Perform does one run of the cell, counted from 1. A panic in the optimiser or the objective
// becomes an error.
func (c Cell) Perform(ctx context.Context, master uint64, run int) (record Record, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = recovered(cause)
		}
	}()
	p := c.ProblemOf(run)
	seed := rng.Derive(master,
		c.Algorithm.Spec, p.Name(), strconv.Itoa(p.Dim()), c.Setting, strconv.Itoa(run))
	// Noise has its own stream, so that an evaluation never disturbs the optimiser's draws.
	noise := rng.New(rng.Derive(seed, "noise"))
	task := optim.Task{
		Objective: p.NewObjective(noise.Float64),
		Box:       optim.Box{Lower: p.Lower, Upper: p.Upper},
		Minimum:   p.Minimum,
		Batch:     p.NewBatch(noise.Float64),
	}
	if task.Batch == nil {
		// With the noise apart, even a problem without a faster form lets points be built ahead.
		task.Batch = func(optim.Population) []float64 { return nil }
	}
	result, err := optim.Run(ctx, c.Algorithm.Optimizer, task, c.Protocol, rng.New(seed))
	return Record{Run: run, Seed: seed, Result: result}, err
}
