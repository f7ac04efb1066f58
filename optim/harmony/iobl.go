package harmony

import (
	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/optim/opposition"
)

// IOBL is the paper's Algorithm 1: a small harmony search among the partial opposites of one point.
// A call costs MemorySize + Iterations evaluations.
type IOBL struct {
	JumpingRate Schedule // the chance of a call in each generation
	MemorySize  int
	Iterations  int
	OProb       float64 // the chance of a partial opposite, and not a best-worst step
	// UniformStart fills the inner memory with uniform points, as the listing has it, which forgets
	// the given point.
	UniformStart bool
}

// betterOfInnerSearch returns the best point of the inner search, or h if that is no worse.
func (p *player) betterOfInnerSearch(h optim.Member) optim.Member {
	partialOpposite := func(of optim.Member) {
		opposition.Partial(p.point, optim.Population{of}, p.box, p.box, p.random)
	}
	for i := range p.inner {
		if p.Inner.UniformStart {
			p.box.Sample(p.point[0].X, p.random)
		} else {
			partialOpposite(h)
		}
		p.inner[i].Value = p.evaluated().Value
		copy(p.inner[i].X, p.point[0].X)
	}
	for range p.Inner.Iterations {
		switch {
		case p.random.Float64() >= p.HMCR:
			p.box.Sample(p.point[0].X, p.random)
		case p.random.Float64() < p.Inner.OProb:
			partialOpposite(p.inner.anyMember(p.random))
		default:
			p.bestWorstStep(p.inner)
		}
		p.inner.offer(p.evaluated())
	}
	best, _ := p.inner.extremes()
	if best.Value < h.Value {
		return *best
	}
	return h
}
