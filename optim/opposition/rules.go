package opposition

import (
	"github.com/antipode-bench/antipode/internal/numeric/vec"
	"github.com/antipode-bench/antipode/optim"
)

// A Rule sets the point of one counterpart for each member. span is the interval to oppose within;
// box is the search space, which the counterparts of members inside it never leave.
//
// A rule may write into counterparts[i].X, or set it to a slice of its own; the run is the same. It
// must not change the members.
type Rule func(counterparts, members optim.Population, span, box optim.Box, random *optim.Rand)

// MinMax is the opposite point, l + h − x (Xu et al. 2019, equation 1).
func MinMax(counterparts, members optim.Population, span, _ optim.Box, _ *optim.Rand) {
	for i, member := range members {
		vec.Opposite(counterparts[i].X, member.X, span.Lower, span.Upper)
	}
}

// Quasi is the quasi-opposite point: uniform between the centre and the opposite, with a fresh draw
// for each coordinate (Xu et al. 2019, equation 2).
func Quasi(counterparts, members optim.Population, span, _ optim.Box, random *optim.Rand) {
	for i, member := range members {
		for j, x := range member.X {
			l, h := span.Lower[j], span.Upper[j]
			counterparts[i].X[j] = random.Between(middle(l, h), opposite(x, l, h))
		}
	}
}

// QuasiOnLine is Quasi with one draw for each point, which then lies on the line from the centre to
// the opposite.
func QuasiOnLine(counterparts, members optim.Population, span, _ optim.Box, random *optim.Rand) {
	for i, member := range members {
		along := random.Float64()
		for j, x := range member.X {
			l, h := span.Lower[j], span.Upper[j]
			centre := middle(l, h)
			counterparts[i].X[j] = centre + float64(along*(opposite(x, l, h)-centre))
		}
	}
}

// QuasiReflected is uniform between the centre and the point itself (Ergezer, Simon and Du 2009).
func QuasiReflected(counterparts, members optim.Population, span, _ optim.Box, random *optim.Rand) {
	for i, member := range members {
		for j, x := range member.X {
			counterparts[i].X[j] = random.Between(middle(span.Lower[j], span.Upper[j]), x)
		}
	}
}

// Centroid mirrors each point in the population's mean (Salehinejad, Rahnamayan and Tizhoosh 2014,
// section III). A coordinate that leaves the box is redrawn in the span.
func Centroid(counterparts, members optim.Population, span, box optim.Box, random *optim.Rand) {
	centroid := members.Centroid()
	for i, member := range members {
		for j, x := range member.X {
			counterparts[i].X[j] = 2*centroid[j] - x
		}
		redrawOutside(counterparts[i].X, box, span, random)
	}
}

// Partial opposes a uniform number of coordinates, from one to all, and keeps the others (Sarkhel
// et al. 2017).
func Partial(counterparts, members optim.Population, span, _ optim.Box, random *optim.Rand) {
	for i, member := range members {
		wanted := 1 + random.IntN(span.Dim())
		for j, x := range member.X {
			// Selection sampling: every subset of the wanted size is as likely.
			left := span.Dim() - j
			if random.IntN(left) < wanted {
				x = opposite(x, span.Lower[j], span.Upper[j])
				wanted--
			}
			counterparts[i].X[j] = x
		}
	}
}

// Random is no opposition at all: a uniform point of the span in place of each opposite. It is the
// control RDE of Rahnamayan, Tizhoosh and Salama 2008.
func Random(counterparts, members optim.Population, span, _ optim.Box, random *optim.Rand) {
	for i := range members {
		span.Sample(counterparts[i].X, random)
	}
}

func redrawOutside(x []float64, allowed, span optim.Box, random *optim.Rand) {
	for j, v := range x {
		if v < allowed.Lower[j] || v > allowed.Upper[j] {
			x[j] = random.Between(span.Lower[j], span.Upper[j])
		}
	}
}

func opposite(x, l, h float64) float64 { return vec.OppositeOf(x, l, h) }

func middle(l, h float64) float64 { return float64((l + h) / 2) }
