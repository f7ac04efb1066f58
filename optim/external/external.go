// Package external runs an optimiser, or an objective, that is another program, in any language.
// They exchange one JSON object a line; docs/protocol.md has the protocol. The gate does the
// counting, so a child cannot overspend.
//
// An optimiser is told the box, the budget and a seed. It then sends points, and is answered with
// their values, until it is told to stop or says that it is done. An objective is sent points, and
// answers with their values.
package external

import (
	"errors"
	"fmt"
	"io"
	"math"
	"time"

	"github.com/antipode-bench/antipode/internal/base/child"
	"github.com/antipode-bench/antipode/optim"
)

// Clamped is the tally of the points that lay outside the box, and were moved onto it before they
// were evaluated.
const Clamped = "points clamped"

// Wasted is the tally of the points with a coordinate that was NaN or infinite. Each cost an
// evaluation, and got no value.
const Wasted = "points wasted"

// DefaultTimeout is how long a child may stay silent.
const DefaultTimeout = time.Minute

// A Program is an optim.Optimizer, or else the source of an Evaluator. It starts a child for each
// run that is under way, and keeps it for later runs. Close it when the runs are over.
type Program struct {
	Command string        // for the system's shell
	Dir     string        // where it runs; empty for here
	Timeout time.Duration // 0 for DefaultTimeout
	Stderr  io.Writer

	idle child.Pool[*dialogue]
}

// Validate reports an empty command.
func (p *Program) Validate() error {
	if p.Command == "" {
		return errors.New("exec: needs a command, as in exec:python3 mine.py")
	}
	return nil
}

// Minimize implements optim.Optimizer.
func (p *Program) Minimize(gate *optim.Gate, box optim.Box, random *optim.Rand) error {
	d, err := p.take()
	if err != nil {
		return err
	}
	r := &run{program: p, dialogue: d, gate: gate, box: box}
	endWatch := d.Watch(d.timeout, r.giveUp)
	keep := false
	defer func() { // also if the objective panics
		if endWatch() && keep {
			p.idle.Put(d)
		} else {
			d.Kill()
		}
	}()
	err = r.serve(random.IntN(1 << 31))
	keep = err == nil
	if err != nil && !gate.Interrupted() {
		return fmt.Errorf("`%s` %w", p.Command, err)
	}
	return nil
}

// Close ends the children, by closing their input and, if that does not do it, by force.
func (p *Program) Close() { p.idle.Close() }

// Evaluate is Gate.Evaluate for a point that came from outside. It moves x onto the box, and keeps
// the tallies Clamped and Wasted.
func Evaluate(gate *optim.Gate, box optim.Box, x []float64) float64 {
	outside := false
	for j, v := range x {
		if v >= box.Lower[j] && v <= box.Upper[j] {
			continue
		}
		if math.IsNaN(v) || math.IsInf(v, 0) {
			gate.Tally(Wasted, 1)
			return gate.Waste()
		}
		outside = true
		x[j] = optim.Clamp(v, v, box.Lower[j], box.Upper[j], nil)
	}
	if outside {
		gate.Tally(Clamped, 1)
	}
	return gate.Evaluate(x)
}
