package harmony

import "github.com/antipode-bench/antipode/optim"

// A memory is a population in which a better point replaces the worst. Of equals, the first counts.
type memory optim.Population

func (m memory) extremes() (best, worst *optim.Member) {
	best = &m[0]
	worst = &m[0]
	for i := range m {
		if m[i].Value < best.Value {
			best = &m[i]
		}
		if m[i].Value > worst.Value {
			worst = &m[i]
		}
	}
	return best, worst
}

func (m memory) offer(candidate optim.Member) {
	_, worst := m.extremes()
	if candidate.Value < worst.Value {
		copy(worst.X, candidate.X)
		worst.Value = candidate.Value
	}
}

func (m memory) anyMember(random *optim.Rand) optim.Member { return m[random.IntN(len(m))] }

// A player makes the new points of one run, each in point[0].
type player struct {
	Search
	gate   *optim.Gate
	box    optim.Box
	random *optim.Rand
	point  optim.Population
	inner  memory
}

// evaluated clamps the new point to the box, and evaluates it.
func (p *player) evaluated() optim.Member {
	x := p.point[0].X
	optim.Repair(optim.Clamp).Apply(x, x, p.box, p.random)
	return optim.Member{X: x, Value: p.gate.Evaluate(x)}
}

func (p *player) bandwidth(j int) float64 {
	return p.Bandwidth * (p.box.Upper[j] - p.box.Lower[j])
}

// improviseByCoordinate is the classical improvisation (Geem, Kim and Loganathan 2001).
func (p *player) improviseByCoordinate(m memory, par float64) {
	x := p.point[0].X
	for j := range x {
		if p.random.Float64() >= p.HMCR {
			x[j] = p.random.Between(p.box.Lower[j], p.box.Upper[j])
			continue
		}
		x[j] = m.anyMember(p.random).X[j]
		if p.random.Float64() < par {
			x[j] += float64(p.random.Between(-1, 1) * p.bandwidth(j))
		}
	}
}

// improviseWhole makes one choice for the whole point: a uniform point, a member with its pitch
// adjusted, or a best-worst step.
func (p *player) improviseWhole(m memory, par float64) {
	switch {
	case p.random.Float64() >= p.HMCR:
		p.box.Sample(p.point[0].X, p.random)
	case p.random.Float64() < par:
		p.perturb(m.anyMember(p.random).X, p.bandwidth)
	default:
		p.bestWorstStep(m)
	}
}

// bestWorstStep is best + V·(best − worst), with V uniform in [−1, 1].
func (p *player) bestWorstStep(m memory) {
	best, worst := m.extremes()
	p.perturb(best.X, func(j int) float64 { return best.X[j] - worst.X[j] })
}

// perturb sets the new point to centre + V·reach, with V uniform in [−1, 1].
func (p *player) perturb(centre []float64, reach func(j int) float64) {
	var factor float64
	for j, v := range centre {
		if j == 0 || !p.OneDraw {
			factor = p.random.Between(-1, 1)
		}
		p.point[0].X[j] = v + float64(factor*reach(j))
	}
}
