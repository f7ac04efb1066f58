package optim

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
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

// NewPopulation returns size members at the origin, on rows of one block of memory.
func NewPopulation(size, dim int) Population {
	block := make([]float64, size*dim)
	population := make(Population, 0, size)
	for row := range slices.Chunk(block, dim) {
		population = append(population, Member{X: row})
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
	order := make([]int, len(p))
	for i := range order {
		order[i] = i
	}
	slices.SortFunc(order, func(a, b int) int { return cmp.Or(cmp.Compare(p[a].Value, p[b].Value), a-b) })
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
	span := Box{slices.Clone(p[0].X), slices.Clone(p[0].X)}
	for _, member := range p[1:] {
		for j, v := range member.X {
			span.Lower[j], span.Upper[j] = min(span.Lower[j], v), max(span.Upper[j], v)
		}
	}
	return span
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
