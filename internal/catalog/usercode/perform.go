package usercode

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"math"
	"strconv"
	"time"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/numeric/rng"
	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/suites"
)

// Parts returns a cell's optimiser, and its objective if that is a user's own.
func Parts(cell harness.Cell) (optim.Optimizer, *Objective) {
	if pairing, ok := cell.Algorithm.Optimizer.(Pairing); ok {
		return pairing.Optimizer, pairing.Objective
	}
	return cell.Algorithm.Optimizer, nil
}

// A Run is one run of a cell, which may or may not have a user's code.
type Run struct {
	Cell   harness.Cell
	Seed   uint64 // the plan's
	Number int
	Log    io.Writer // for what a Function prints; several goroutines may write at once
	// Opening, if set, is filled with the first evaluations.
	Opening *Opening
	// Adapted, if set, is told the form of the bounds where that had to be other than arrays.
	Adapted func(form string)
}

// Perform is harness.Cell.Perform, with the time of the run itself: starting an interpreter is no
// part of it. The values of a maximised objective come back with their own sign.
//
// Code does not say whether it wants its bounds as arrays, scalars or lists. If it fails in a way
// that smells of the wrong form, the run begins again with the next. Every run goes through the
// forms in the same order, so none depends on another.
func (r Run) Perform(ctx context.Context) (harness.Record, error) {
	optimizer, _ := Parts(r.Cell)
	forms := []form{arrays}
	if function, ok := optimizer.(*Function); ok {
		forms = function.formsFor(r.box())
	}
	record, firstErr := r.attempt(ctx, forms[0])
	err := firstErr
	for _, bounds := range forms[1:] {
		if err == nil || !isMisfit(firstErr) || ctx.Err() != nil {
			break
		}
		fmt.Fprintf(r.Log, "antipode: the run begins again, with the bounds as %v\n", bounds)
		record, err = r.attempt(ctx, bounds)
		if err == nil && r.Adapted != nil {
			r.Adapted(bounds.String())
		}
		if err != nil && !isMisfit(err) {
			break // it has got further, so this error says more
		}
	}
	switch {
	case err != nil && ctx.Err() != nil:
		return record, ctx.Err()
	case isMisfit(err):
		return record, firstErr
	}
	return record, err
}

func (r Run) box() optim.Box {
	p := r.Cell.ProblemOf(r.Number)
	return optim.Box{Lower: p.Lower, Upper: p.Upper}
}

func (r Run) attempt(ctx context.Context, bounds form) (harness.Record, error) {
	cell := r.Cell
	optimizer, objective := Parts(cell)
	cell.Algorithm.Optimizer = optimizer
	if function, ok := optimizer.(*Function); ok {
		s, err := function.open(ctx, r.Log)
		if err != nil {
			return harness.Record{}, err
		}
		defer s.close()
		cell.Algorithm.Optimizer = optimiser{s, bounds}
	}

	ctx, abort := context.WithCancel(ctx)
	defer abort()
	own := ownObjective{abort: abort}
	if objective != nil {
		var err error
		own.maximised = objective.Maximised
		own.evaluator, err = objective.open(ctx, r.box(), r.objectiveSeed(), r.Log)
		if err != nil {
			return harness.Record{}, err
		}
		defer own.evaluator.Close()
		cell.Problem.NewObjective = suites.Formula(own.cost)
		move := r.Cell.Algorithm.Optimizer.(Pairing).Move
		cell.Problem.NewObjective = move(cell.Problem).NewObjective
	}
	if r.Opening != nil {
		cell = r.withObjective(cell, r.Opening.recording)
	}

	began := time.Now()
	record, err := cell.Perform(ctx, r.Seed, r.Number)
	record.Seconds = max(time.Since(began), time.Nanosecond).Seconds()
	if own.maximised {
		negate(&record.Result)
	}
	return record, cmp.Or(own.err, err)
}

// objectiveSeed differs from run to run, for an objective with noise.
func (r Run) objectiveSeed() int {
	c := r.Cell
	seed := rng.Derive(r.Seed, "objective", c.Algorithm.Spec, c.Problem.Name(),
		strconv.Itoa(c.Problem.Dim()), c.Setting, strconv.Itoa(r.Number))
	return rng.New(seed).IntN(1 << 31)
}

// withObjective returns a cell for this run alone, with its objective wrapped.
func (r Run) withObjective(
	cell harness.Cell, wrap func(suites.Objective) suites.Objective,
) harness.Cell {
	p := cell.ProblemOf(r.Number)
	cell.Instances = nil
	cell.Problem = p
	cell.Problem.NewObjective = func(noise suites.Noise) suites.Objective {
		return wrap(p.NewObjective(noise))
	}
	return cell
}

// An ownObjective turns an evaluator, which may fail, into a function to minimise, which may not.
type ownObjective struct {
	evaluator evaluator
	maximised bool
	err       error
	abort     func() // interrupts the optimiser
}

func (o *ownObjective) cost(x []float64) float64 {
	if o.err != nil {
		return math.Inf(1)
	}
	value, err := o.evaluator.Value(x)
	switch {
	case err != nil:
		o.err = fmt.Errorf("the objective %w", err)
		o.abort()
		return math.Inf(1)
	case o.maximised:
		return -value
	}
	return value
}

// negate turns costs back into values. It subtracts, so that no zero gets a sign.
func negate(result *optim.Result) {
	result.Error = 0 - result.Error
	trace := result.Series[optim.Convergence]
	for i := range trace {
		trace[i].Value = 0 - trace[i].Value
	}
}
