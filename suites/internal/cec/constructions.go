package cec

import (
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/numeric/elem"
	"github.com/antipode-bench/antipode/internal/numeric/formula"
	"github.com/antipode-bench/antipode/internal/numeric/vec"
	"github.com/antipode-bench/antipode/suites"
)

// A Shape is a Base or a Hybrid: a function of s = x − o, once it has a place.
type Shape interface {
	placed(at place) formula.Vectorised
}

// A place is the data of one shape.
type place struct {
	shift []float64
	rows  [][]float64 // of the matrix M
	order []int       // the permutation S, from 0; only a hybrid has one
}

func matrixOf(rows [][]float64) *vec.Matrix {
	return vec.NewMatrix(len(rows), slices.Concat(rows...))
}

// placed returns g(M(ρs)).
func (b Base) placed(at place) formula.Vectorised {
	matrix := matrixOf(at.rows)
	g := b.g(site{shift: at.shift, matrix: matrix})
	if b.unrotated || b.rotatesItself {
		matrix = nil
	}
	return func(w *vec.Scratch, s []float64) float64 {
		return g(w, w.Apply(matrix, scaled(w, b.scale, s)))
	}
}

func scaled(w *vec.Scratch, scale float64, v []float64) []float64 {
	if scale == 1 {
		return v
	}
	return w.Affine(scale, v, 0)
}

// A Hybrid rotates and permutes the coordinates, and cuts them into a block for each base function.
type Hybrid struct {
	Bases  []Base
	Tenths []int // of the coordinates, in each block
}

// Blocks starts a Hybrid, which Cut completes.
func Blocks(bases ...Base) Hybrid { return Hybrid{Bases: bases} }

// Cut gives each block its share of the coordinates, in tenths.
func (h Hybrid) Cut(tenths ...int) Hybrid {
	h.Tenths = tenths
	return h
}

// placed returns Σ g(ρ·block) over the blocks of y, which is Ms in the order S.
func (h Hybrid) placed(at place) formula.Vectorised {
	permuted := make([][]float64, len(at.rows)) // so that the product comes out in the order S
	for i, from := range at.order {
		permuted[i] = at.rows[from]
	}
	matrix := matrixOf(permuted)
	blocks := h.blocks(at.shift)
	return func(w *vec.Scratch, s []float64) (sum float64) {
		y := w.Apply(matrix, s)
		for _, b := range blocks {
			sum += b.g(w, scaled(w, b.scale, y[b.from:b.to]))
		}
		return sum
	}
}

// A block is a base function with the coordinates that it reads.
type block struct {
	g        formula.Vectorised
	scale    float64
	from, to int
}

func (h Hybrid) blocks(shift []float64) (blocks []block) {
	start := 0
	for i, base := range h.Bases {
		length := h.Tenths[i] * len(shift) / 10
		from := start
		if base.readsStart {
			from = 0
		}
		g := base.g(site{shift: shift[:length]})
		blocks = append(blocks, block{g: g, scale: base.scale, from: from, to: from + length})
		start += length
	}
	return blocks
}

// A Component of a composition is a shape with its width σ, its height λ and its offset b.
type Component struct {
	shape                 Shape
	sigma, lambda, offset float64
}

// Part returns a component.
func Part(shape Shape, sigma, lambda, offset float64) Component {
	return Component{shape: shape, sigma: sigma, lambda: lambda, offset: offset}
}

// objective returns a Problem's NewObjective, given a place for each component.
func objective(
	components []Component, places []place, minimum float64,
) func(suites.Noise) suites.Objective {
	g := make([]formula.Vectorised, len(components))
	for c, part := range components {
		g[c] = part.shape.placed(places[c])
	}
	if len(components) == 1 {
		return formula.WithScratch(func(w *vec.Scratch, x []float64) float64 {
			return g[0](w, w.Minus(x, places[0].shift)) + minimum
		})
	}
	sigmas := lists.Each(components, func(part Component) float64 { return part.sigma })
	widths := formula.Widths(len(places[0].shift), sigmas)
	// A composition is the mean of its components, each weighted by how near x is to its shift.
	return formula.WithScratch(func(w *vec.Scratch, x []float64) float64 {
		distances := w.Row(len(components))
		values := w.Row(len(components))
		for c, part := range components {
			s := w.Minus(x, places[c].shift)
			distances[c] = vec.SumSquares(s)
			values[c] = elem.T(part.lambda*g[c](w, s)) + part.offset
		}
		weights := formula.CompositionWeights(w, distances, widths)
		return formula.WeightedMean(weights, values) + minimum
	})
}
