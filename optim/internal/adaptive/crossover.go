package adaptive

import (
	"github.com/antipode-bench/antipode/internal/numeric/rng"
	"github.com/antipode-bench/antipode/internal/numeric/vec"
	"github.com/antipode-bench/antipode/optim"
)

// A Crossover makes trials in one box.
type Crossover struct {
	box    optim.Box
	repair optim.Repair
	random *optim.Rand
	draws  []float64
	cr     float64 // of the last trial
}

// NewCrossover returns one that brings coordinates back into the box by repair.
func NewCrossover(box optim.Box, repair optim.Repair, random *optim.Rand) *Crossover {
	return &Crossover{box: box, repair: repair, random: random, draws: vec.NewRow(box.Dim())}
}

// Cross makes a trial of x and the mutant x + w·F·(best − x) + F·(a − b). It takes each coordinate
// from the mutant with probability CR, and one for certain.
func (c *Crossover) Cross(trial, x, best, a, b []float64, control Control, w float64) {
	forced := c.random.IntN(len(x))
	rng.Uniforms(c.random, c.draws)
	c.draws[forced] = -1 // which is below any CR
	c.cr = control.CR
	outside := vec.Towards(trial, x, best, a, b, c.draws, c.box.Lower, c.box.Upper,
		w*control.F, control.F, control.CR)
	if outside {
		c.repair.Apply(trial, x, c.box, c.random)
	}
}

// ShareTaken returns the share of its coordinates that the last trial took from the mutant.
func (c *Crossover) ShareTaken() float64 {
	taken := 0
	for _, draw := range c.draws {
		if draw < c.cr {
			taken++
		}
	}
	return float64(taken) / float64(len(c.draws))
}
