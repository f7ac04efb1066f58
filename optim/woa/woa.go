// Package woa is the whale optimisation algorithm: S. Mirjalili and A. Lewis, "The whale
// optimization algorithm", Advances in Engineering Software 95, 2016, 51-67.
//
// A whale spirals around the best point found, or is pulled towards it, or is pulled towards other
// whales. The pulls shrink to 0 over the budget, so the budget shapes the whole run.
//
// It follows the authors' program, which differs from the paper: A and C are one number each for a
// whole move, the range of l widens, and each coordinate has its own random whale.
//
// The method favours the origin: it does far better on a function whose optimum lies there than on
// the same function moved.
package woa

import (
	"errors"
	"fmt"
	"math"

	"github.com/antipode-bench/antipode/internal/numeric/elem"
	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/optim/internal/hunt"
)

// WOA is an optim.Optimizer. Start from Original, and change what you need.
type WOA struct {
	NP int // the number of whales
}

// Original returns the paper's 30 whales.
func Original() WOA { return WOA{NP: 30} }

// Validate reports the first setting that makes no sense.
func (w WOA) Validate() error {
	if w.NP < 2 {
		return errors.New("a pod must have at least 2 whales")
	}
	return nil
}

// Minimize implements optim.Optimizer.
func (w WOA) Minimize(gate *optim.Gate, box optim.Box, random *optim.Rand) error {
	if err := w.Validate(); err != nil {
		return fmt.Errorf("WOA: %w", err)
	}
	hunt.Run(newPod(box.Dim()), w.NP, gate, box, random.Float64)
	return nil
}

type pod struct{ leader hunt.Leader }

func newPod(dim int) *pod { return &pod{hunt.NewLeader(dim)} }

// Meet replaces the leader on a strict improvement.
func (p *pod) Meet(whale optim.Member) {
	if whale.Value < p.leader.Value {
		p.leader.Become(whale)
	}
}

// Move draws A, C, l and the kind of move once for each whale.
func (p *pod) Move(whales optim.Population, progress float64, uniform hunt.Uniform) {
	for _, whale := range whales {
		pull := hunt.DrawPull(progress, uniform)
		l := 1 - elem.T((2+progress)*uniform())
		switch {
		case uniform() >= 0.5:
			p.spiral(whale.X, l)
		case math.Abs(pull.A) < 1:
			p.encircle(whale.X, pull)
		default:
			explore(whale.X, whales, pull, uniform)
		}
	}
}

// spiral sets x to L + |L − x|·exp(l)·cos 2πl, where L is the leader.
func (p *pod) spiral(x []float64, l float64) {
	turn := elem.Exp(l) * elem.Cos2Pi(l)
	for j, lead := range p.leader.X {
		x[j] = lead + elem.T(math.Abs(lead-x[j])*turn)
	}
}

func (p *pod) encircle(x []float64, pull hunt.Pull) {
	for j, lead := range p.leader.X {
		x[j] = pull.Towards(lead, x[j])
	}
}

// explore pulls each coordinate towards a random whale. That may be this one, or one that has
// already moved and still lies outside the box.
func explore(x []float64, whales optim.Population, pull hunt.Pull, uniform hunt.Uniform) {
	for j := range x {
		other := whales[int(uniform()*float64(len(whales)))]
		x[j] = pull.Towards(other.X[j], x[j])
	}
}
