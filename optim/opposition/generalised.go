package opposition

import "github.com/antipode-bench/antipode/optim"

// Generalised is the opposite k·(l + h) − x, with k uniform in [0, 1) (Guo et al. 2016, equations 8
// to 10). It pulls a gathered population towards the origin, wherever the optimum is. Its method
// Oppose is a Rule.
type Generalised struct {
	// Elite, if above 0, is the share of best members whose range takes the place of the span.
	Elite float64
	// Draw says how often k is drawn.
	Draw Draw
	// WithinSpan redraws the coordinates that leave the span. By default only those that leave the
	// box are.
	WithinSpan bool
}

// Draw says how often a random factor is drawn.
type Draw int

// The choices of Draw.
const (
	PerPoint Draw = iota
	PerStep
	PerCoordinate
)

// Oppose implements Rule.
func (g Generalised) Oppose(
	counterparts, members optim.Population, span, box optim.Box, random *optim.Rand,
) {
	if g.Elite > 0 {
		span = elite(members, g.Elite).Range()
	}
	allowed := box
	if g.WithinSpan {
		allowed = span
	}
	var k float64
	for i, member := range members {
		counterpart := counterparts[i].X
		for j, x := range member.X {
			if g.Draw.isDue(i, j) {
				k = random.Float64()
			}
			counterpart[j] = float64(k*(span.Lower[j]+span.Upper[j])) - x
		}
		redrawOutside(counterpart, allowed, span, random)
	}
}

// isDue reports whether a coordinate of a point takes a new draw.
func (d Draw) isDue(point, coordinate int) bool {
	return d == PerCoordinate || coordinate == 0 && (d == PerPoint || point == 0)
}

// elite returns a share of the best members, rounded to the nearest number, and at least one.
func elite(members optim.Population, share float64) optim.Population {
	size := int(float64(share*float64(len(members))) + 0.5)
	size = min(max(size, 1), len(members))
	best := make(optim.Population, size)
	for rank, i := range members.Order()[:size] {
		best[rank] = members[i]
	}
	return best
}
