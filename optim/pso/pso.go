// Package pso is particle swarm optimisation with constriction, in the commonly known form of
// M. Clerc and J. Kennedy, "The particle swarm: explosion, stability, and convergence in a
// multidimensional complex space", IEEE Transactions on Evolutionary Computation 6(1), 2002.
//
// Each particle has a point x, a velocity v and its own best point y, and g is the best y. In each
// coordinate, with two fresh uniform draws U,
//
//	v = w·v + c·U·(y − x) + c·U·(g − x)
//	x = x + v
//
// The name PSO covers many programs. In this one velocities start at 0 and have no limit, a
// coordinate that leaves the box stops on the bound, and g changes once an iteration.
package pso

import (
	"errors"
	"fmt"

	"github.com/antipode-bench/antipode/internal/numeric/elem"
	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/optim/internal/rows"
)

// PSO is an optim.Optimizer. Start from Constricted, and change what you need.
type PSO struct {
	NP int     // the number of particles
	W  float64 // the share of its velocity that a particle keeps
	C  float64 // the strength of each of its two pulls
}

// Constricted returns 40 particles with w = χ and c = 2.05·χ, where χ = 2/(φ − 2 + √(φ² − 4φ)) and
// φ = 4.1.
func Constricted() PSO { return PSO{NP: 40, W: 0.7298437881, C: 1.4961797657} }

// Validate reports the first setting that makes no sense.
func (p PSO) Validate() error {
	switch {
	case p.NP < 2:
		return errors.New("a swarm must have at least 2 particles")
	case !(p.W >= -2 && p.W <= 2):
		return errors.New("w must be from -2 to 2")
	case !(p.C > 0 && p.C <= 10):
		return errors.New("c must be above 0 and at most 10")
	}
	return nil
}

// Minimize implements optim.Optimizer.
func (p PSO) Minimize(gate *optim.Gate, box optim.Box, random *optim.Rand) error {
	if err := p.Validate(); err != nil {
		return fmt.Errorf("PSO: %w", err)
	}
	particles := optim.RandomPopulation(p.NP, box, gate, random)
	velocities := optim.NewPopulation(p.NP, box.Dim())
	bests := rows.Snapshot(particles)
	for !gate.Done() {
		g := bestOf(bests)
		for i, particle := range particles {
			p.fly(particle.X, velocities[i].X, bests[i].X, g, box, random)
		}
		particles.Evaluate(gate)
		for i, particle := range particles {
			if particle.Value < bests[i].Value {
				rows.Overwrite(&bests[i], particle)
			}
		}
	}
	return nil
}

// fly moves one particle, by the equations of the package comment.
func (p PSO) fly(x, v, y, g []float64, box optim.Box, random *optim.Rand) {
	for j := range x {
		own := elem.T(p.C * random.Float64() * (y[j] - x[j]))
		social := elem.T(p.C * random.Float64() * (g[j] - x[j]))
		v[j] = elem.T(p.W*v[j]) + own + social
		x[j] += v[j]
		if x[j] < box.Lower[j] || x[j] > box.Upper[j] {
			x[j] = min(max(x[j], box.Lower[j]), box.Upper[j])
			v[j] = 0
		}
	}
}

// bestOf returns the best point; of equals, the first.
func bestOf(population optim.Population) []float64 {
	best := population[0]
	for _, member := range population[1:] {
		if member.Value < best.Value {
			best = member
		}
	}
	return best.X
}
