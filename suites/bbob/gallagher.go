package bbob

import (
	"math"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/numeric/elem"
	"github.com/antipode-bench/antipode/internal/numeric/formula"
	"github.com/antipode-bench/antipode/internal/numeric/vec"
)

// A landscape is Gallagher's: so many Gaussian peaks, with centres in a cube of some width. The
// first peak is the highest, and has a condition number of its own.
type landscape struct {
	peaks            int
	width, condition float64
}

var (
	manyPeaks = landscape{peaks: 101, width: 10, condition: math.Sqrt(1000)}
	fewPeaks  = landscape{peaks: 21, width: 9.8, condition: 1000}
)

// f21 and f22: Osz(10 − max hₚ·exp(−Eₚ/2D))² over the peaks, with Eₚ = Σ Cₚᵢ·(Qx − Qyₚ)ᵢ².
func (l landscape) build(in *instance) formula.Vectorised {
	q := in.q().packed()
	heights := l.heights()
	axes := l.axes(in)
	centres := lists.Each(l.centres(in), func(y []float64) []float64 {
		return slices.Clone(new(vec.Scratch).Apply(q, y))
	})
	return func(w *vec.Scratch, x []float64) float64 {
		rotated := w.Apply(q, x)
		distances := w.Row(l.peaks)
		offset := w.Row(in.dim)
		for p, centre := range centres {
			vec.Subtract(offset, rotated, centre)
			distances[p] = vec.WeightedSquares(axes[p], offset)
		}
		exponents := w.Affine(-0.5/float64(in.dim), distances, 0)
		highest := vec.MaxAbs(w.Times(heights, w.Exp(exponents)))
		return formula.Sq(oscillatedNumber(w, 10-highest)) + outside(x)
	}
}

func (l landscape) optimum(in *instance) []float64 { return slices.Clone(l.centres(in)[0]) }

// centres returns each peak's y. The highest is drawn in, so that it lies within ±4.
func (l landscape) centres(in *instance) [][]float64 {
	y := uniform(l.peaks*in.dim, in.seed)
	for i, u := range y {
		y[i] = elem.T(l.width*u) - elem.T(l.width/2)
		if i < in.dim {
			y[i] *= 0.8
		}
	}
	return slices.Collect(slices.Chunk(y, in.dim))
}

// heights returns 10, and then equal steps from 1.1 to 9.1.
func (l landscape) heights() []float64 {
	heights := []float64{10}
	for _, r := range formula.Ramp(l.peaks - 1) {
		heights = append(heights, 1.1+elem.T(8*r))
	}
	return heights
}

// axes returns each peak's C: the powers of its condition number from −½ to ½, in a random order.
// The lesser peaks' condition numbers run from 1 to 1000, in a random order too.
func (l landscape) axes(in *instance) (axes [][]float64) {
	lesser := formula.PowerRamp(l.peaks-1, 1000, 1)
	conditions := []float64{l.condition}
	for _, i := range lists.Order(uniform(l.peaks-1, in.seed)) {
		conditions = append(conditions, lesser[i])
	}
	ramp := formula.Ramp(in.dim)
	for p, condition := range conditions {
		order := lists.Order(uniform(in.dim, in.seed+1000*int64(p)))
		power := func(i int) float64 { return elem.Pow(condition, ramp[i]-0.5) }
		axes = append(axes, lists.Each(order, power))
	}
	return axes
}
