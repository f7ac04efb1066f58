// Package gwo is the grey wolf optimiser: S. Mirjalili, S. M. Mirjalili and A. Lewis, "Grey wolf
// optimizer", Advances in Engineering Software 69, 2014, 46-61. It follows the authors' program.
//
// Each coordinate of a wolf moves to the mean of three pulls, z − A·|C·z − x|, one for each leader
// z. A shrinks to 0 over the budget, so the budget shapes the whole run.
//
// The method favours the origin: it does far better on a function whose optimum lies there than on
// the same function moved.
package gwo

import (
	"errors"
	"fmt"

	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/optim/internal/hunt"
)

// GWO is an optim.Optimizer. Start from Original, and change what you need.
type GWO struct {
	NP int // the number of wolves
}

// Original returns the 30 wolves of the authors' example.
func Original() GWO { return GWO{NP: 30} }

// Validate reports the first setting that makes no sense.
func (g GWO) Validate() error {
	if g.NP < 3 {
		return errors.New("a pack must have at least 3 wolves")
	}
	return nil
}

// Minimize implements optim.Optimizer.
func (g GWO) Minimize(gate *optim.Gate, box optim.Box, random *optim.Rand) error {
	if err := g.Validate(); err != nil {
		return fmt.Errorf("GWO: %w", err)
	}
	hunt.Run(newPack(box.Dim()), g.NP, gate, box, random.Float64)
	return nil
}

type pack struct{ alpha, beta, delta hunt.Leader }

func newPack(dim int) *pack {
	return &pack{hunt.NewLeader(dim), hunt.NewLeader(dim), hunt.NewLeader(dim)}
}

// Meet drops a displaced leader, as the program does. In the paper the leaders are the three best
// points, so it would move down; the paper's tables follow the program.
func (p *pack) Meet(wolf optim.Member) {
	f := wolf.Value
	switch {
	case f < p.alpha.Value:
		p.alpha.Become(wolf)
	case f > p.alpha.Value && f < p.beta.Value:
		p.beta.Become(wolf)
	case f > p.alpha.Value && f > p.beta.Value && f < p.delta.Value:
		p.delta.Become(wolf)
	}
}

// Move draws A and C afresh for every leader and coordinate.
func (p *pack) Move(wolves optim.Population, progress float64, uniform hunt.Uniform) {
	for _, wolf := range wolves {
		for j, x := range wolf.X {
			byAlpha := hunt.DrawPull(progress, uniform).Towards(p.alpha.X[j], x)
			byBeta := hunt.DrawPull(progress, uniform).Towards(p.beta.X[j], x)
			byDelta := hunt.DrawPull(progress, uniform).Towards(p.delta.X[j], x)
			wolf.X[j] = (byAlpha + byBeta + byDelta) / 3
		}
	}
}
