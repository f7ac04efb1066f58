package opposition

import "github.com/antipode-bench/antipode/optim"

// Generalised is the opposite k·(l + h) − x, with k uniform in [0, 1) (Guo et al. 2016, equations 8 to 10). It
// pulls a gathered population towards the origin, wherever the optimum is. Its method Oppose is a Rule.
type Generalised struct {
	// Elite, if above 0, is the share of best members whose range takes the place of the span.
	Elite float64
	// Draw says how often k is drawn.
	Draw Draw
	// WithinSpan redraws the coordinates that leave the span. By default only those that leave the box are.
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
func (g Generalised) Oppose(counterparts, members optim.Population, span, box optim.Box, random *optim.Rand) {
	if g.Elite > 0 {
		var elite optim.Population
		for _, i := range members.Order()[:min(len(members), max(1, int(float64(g.Elite*float64(len(members)))+0.5)))] {
			elite = append(elite, members[i])
		}
		span = elite.Range()
	}
	if g.WithinSpan {
		box = span
	}
	var k float64
	for i, member := range members {
		for j, x := range member.X {
			if g.Draw == PerCoordinate || j == 0 && (g.Draw == PerPoint || i == 0) {
				k = random.Float64()
			}
			counterparts[i].X[j] = float64(k*(span.Lower[j]+span.Upper[j])) - x
		}
		redrawOutside(counterparts[i].X, box, span, random)
	}
}
