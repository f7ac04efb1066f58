package optim

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/antipode-bench/antipode/internal/numeric/vec"
)

// Diversity is the series of Population.Diversity, observed after every phase that changes the
// population.
const Diversity = "diversity"

// A Member is a point and its stored value.
type Member struct {
	X     []float64
	Value float64
}

// A Population is a list of members of one dimension.
type Population []Member

// NewPopulation returns size members at the origin, on rows of one block of memory.
func NewPopulation(size, dim int) Population {
	stride := vec.Padded(dim) // the kernels work on whole cache lines
	block := make([]float64, size*stride)
	population := make(Population, 0, size)
	for row := range slices.Chunk(block, stride) {
		population = append(population, Member{X: row[:dim]})
	}
	return population
}

// RandomPopulation returns size uniform points of the box, evaluated.
func RandomPopulation(size int, box Box, gate *Gate, random *Rand) Population {
	population := NewPopulation(size, box.Dim())
	for _, member := range population {
		box.Sample(member.X, random)
	}
	population.Evaluate(gate)
	return population
}

// Order returns the members' indices from the best to the worst; of equals, the earlier comes
// first.
func (p Population) Order() []int {
	if order := vec.Order(len(p), func(i int) float64 { return p[i].Value }); order != nil {
		return order
	}
	// This is a merge sort, which is stable. lists.Order gives the same answer, but every jump
	// sorts, and a library sort's calls to compare would cost a jump as much as its evaluations.
	order := make([]int, len(p))
	merged := make([]int, len(p))
	for i := range order {
		order[i] = i
	}
	for width := 1; width < len(p); width *= 2 {
		for start := 0; start < len(p); start += 2 * width {
			middle := min(start+width, len(p))
			end := min(start+2*width, len(p))
			left := start
			right := middle
			for at := start; at < end; at++ {
				if left == middle || right < end && p[order[right]].Value < p[order[left]].Value {
					merged[at] = order[right]
					right++
				} else {
					merged[at] = order[left]
					left++
				}
			}
		}
		order, merged = merged, order
	}
	return order
}

// Range returns the smallest box that holds every member.
func (p Population) Range() Box {
	lower := vec.NewRow(len(p[0].X))
	upper := vec.NewRow(len(p[0].X))
	copy(lower, p[0].X)
	copy(upper, p[0].X)
	for _, member := range p[1:] {
		vec.Widen(lower, upper, member.X)
	}
	return Box{lower, upper}
}

// Centroid returns the mean point.
func (p Population) Centroid() []float64 {
	centroid := make([]float64, len(p[0].X))
	for _, member := range p {
		floats.Add(centroid, member.X)
	}
	floats.Scale(1/float64(len(p)), centroid)
	return centroid
}

// Diversity returns the mean distance to the centroid, over the box's diagonal (Ursem 2002,
// "Diversity-guided evolutionary algorithms").
func (p Population) Diversity(box Box) float64 {
	centroid := p.Centroid()
	sum := 0.0
	for _, member := range p {
		sum += distance(member.X, centroid)
	}
	return sum / float64(len(p)) / distance(box.Lower, box.Upper)
}

func distance(a, b []float64) float64 {
	squares := 0.0
	for j := range a {
		gap := a[j] - b[j]
		squares += float64(gap * gap)
	}
	return math.Sqrt(squares)
}
