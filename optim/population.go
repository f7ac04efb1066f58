package optim

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/antipode-bench/antipode/internal/numeric/vec"
)

// Diversity is the series of Population.Diversity, observed after every phase that changes the population.
const Diversity = "diversity"

// A Member is a point and its stored value.
type Member struct {
	X     []float64
	Value float64
}

// A Population is a list of members of one dimension.
type Population []Member

// NewPopulation returns size members at the origin, on rows of one block of memory. The rows are padded for the
// kernels, so do not append to them.
func NewPopulation(size, dim int) Population {
	stride := vec.Padded(dim)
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

// Order returns the members' indices from the best to the worst; of equals, the earlier comes first.
func (p Population) Order() []int {
	// A merge sort. It is stable, and a library sort's calls to compare would cost a jump as much as its evaluations.
	order, merged := make([]int, len(p)), make([]int, len(p))
	for i := range order {
		order[i] = i
	}
	for width := 1; width < len(p); width *= 2 {
		for start := 0; start < len(p); start += 2 * width {
			middle, end := min(start+width, len(p)), min(start+2*width, len(p))
			for at, left, right := start, start, middle; at < end; at++ {
				if left == middle || right < end && p[order[right]].Value < p[order[left]].Value {
					merged[at], right = order[right], right+1
				} else {
					merged[at], left = order[left], left+1
				}
			}
		}
		order, merged = merged, order
	}
	return order
}

// Evaluate sets the value of every member, in order.
func (p Population) Evaluate(gate *Gate) {
	for i := range p {
		p[i].Value = gate.Evaluate(p[i].X)
	}
}

// Range returns the smallest box that holds every member.
func (p Population) Range() Box {
	lower, upper := slices.Clone(p[0].X), slices.Clone(p[0].X)
	for _, member := range p[1:] {
		for j, v := range member.X[:len(lower)] {
			if v < lower[j] {
				lower[j] = v
			}
			if v > upper[j] {
				upper[j] = v
			}
		}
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

// Diversity returns the mean distance to the centroid, over the box's diagonal (Ursem 2002, "Diversity-guided
// evolutionary algorithms").
func (p Population) Diversity(box Box) float64 {
	centroid, sum := p.Centroid(), 0.0
	for _, member := range p {
		sum += distance(member.X, centroid)
	}
	return sum / float64(len(p)) / distance(box.Lower, box.Upper)
}

func distance(a, b []float64) float64 {
	squares := 0.0
	for j := range a {
		squares += float64((a[j] - b[j]) * (a[j] - b[j]))
	}
	return math.Sqrt(squares)
}
