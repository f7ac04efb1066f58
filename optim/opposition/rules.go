package opposition

import "github.com/antipode-bench/antipode/optim"

// A Rule sets the point of one counterpart for each member. span is the interval to oppose within.
type Rule func(counterparts, members optim.Population, span optim.Box, random *optim.Rand)

// MinMax is the opposite point, l + h − x (Xu et al. 2019, equation 1).
func MinMax(counterparts, members optim.Population, span optim.Box, _ *optim.Rand) {
	for i, member := range members {
		for j, x := range member.X {
			counterparts[i].X[j] = opposite(x, span.Lower[j], span.Upper[j])
		}
	}
}

// Quasi is the quasi-opposite point: uniform between the centre and the opposite, with a fresh draw for each
// coordinate (Xu et al. 2019, equation 2).
func Quasi(counterparts, members optim.Population, span optim.Box, random *optim.Rand) {
	for i, member := range members {
		for j, x := range member.X {
			l, h := span.Lower[j], span.Upper[j]
			counterparts[i].X[j] = random.Between((l+h)/2, opposite(x, l, h))
		}
	}
}

// QuasiOnLine is Quasi with one draw for each point, which then lies on the line from the centre to the opposite.
func QuasiOnLine(counterparts, members optim.Population, span optim.Box, random *optim.Rand) {
	for i, member := range members {
		along := random.Float64()
		for j, x := range member.X {
			l, h := span.Lower[j], span.Upper[j]
			centre := (l + h) / 2
			counterparts[i].X[j] = centre + float64(along*(opposite(x, l, h)-centre))
		}
	}
}

// opposite clamps because rounding can carry l + h − x just outside [l, h].
func opposite(x, l, h float64) float64 { return min(max(l+h-x, l), h) }
