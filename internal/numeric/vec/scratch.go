package vec

import "math"

// A Scratch holds the intermediate vectors of one evaluation, so that a formula can be written as
// an expression and still allocate nothing. Each method returns a new vector, which lasts until
// Reset. The zero value is ready.
type Scratch struct {
	block                 []float64
	used                  int
	indices, inverseRoots []float64
}

// Reset frees every vector for the next evaluation.
func (w *Scratch) Reset() { w.used = 0 }

// Row returns a vector of unspecified content. It is padded.
func (w *Scratch) Row(n int) []float64 {
	if w.used+n > len(w.block) {
		w.block = make([]float64, 2*(len(w.block)+Padded(n))+512)
		w.used = 0
	}
	start := w.used
	w.used += (n + 7) &^ 7
	return w.block[start : start+n]
}

// Indices returns 1, 2, …, n. Do not change it.
func (w *Scratch) Indices(n int) []float64 {
	for i := len(w.indices); i < n; i++ {
		w.indices = append(w.indices, float64(i+1))
	}
	return w.indices[:n]
}

// InverseRoots returns 1/√1, 1/√2, …, 1/√n. Do not change it.
func (w *Scratch) InverseRoots(n int) []float64 {
	for i := len(w.inverseRoots); i < n; i++ {
		w.inverseRoots = append(w.inverseRoots, 1/math.Sqrt(float64(i+1)))
	}
	return w.inverseRoots[:n]
}

// Filled returns n times one value.
func (w *Scratch) Filled(n int, value float64) []float64 { return w.Affine(0, w.Indices(n), value) }

// Abs returns |xᵢ|.
func (w *Scratch) Abs(x []float64) []float64 {
	dst := w.Row(len(x))
	inUse.abs(dst, x)
	return dst
}

// Sqrt returns √xᵢ.
func (w *Scratch) Sqrt(x []float64) []float64 {
	dst := w.Row(len(x))
	inUse.sqrt(dst, x)
	return dst
}

// Sawtooth returns the sum over j = 1..32 of the distance from 2ʲxᵢ to the nearest integer, divided
// by 2ʲ.
func (w *Scratch) Sawtooth(x []float64) []float64 {
	dst := w.Row(len(x))
	inUse.sawtooth(dst, x)
	return dst
}

func (w *Scratch) each(kernel, twin func(dst, x []float64) bool, x []float64) []float64 {
	dst := w.Row(len(x))
	if !kernel(dst, x) {
		twin(dst, x)
	}
	return dst
}

// Sin returns sin xᵢ.
func (w *Scratch) Sin(x []float64) []float64 { return w.each(inUse.sin, sinGo, x) }

// Cos returns cos xᵢ.
func (w *Scratch) Cos(x []float64) []float64 { return w.each(inUse.cos, cosGo, x) }

// Cos2Pi returns cos 2πxᵢ.
func (w *Scratch) Cos2Pi(x []float64) []float64 { return w.each(inUse.cos2Pi, cos2PiGo, x) }

// Exp returns exp xᵢ.
func (w *Scratch) Exp(x []float64) []float64 { return w.each(inUse.exp, expGo, x) }

// FoldedWaves returns nᵢ·sin√|nᵢ|, where nᵢ is xᵢ within ±500, and beyond that folds back to
// ±(500 − |xᵢ| mod 500).
func (w *Scratch) FoldedWaves(x []float64) []float64 {
	return w.each(inUse.foldedWaves, foldedWavesGo, x)
}

// Log returns ln xᵢ.
func (w *Scratch) Log(x []float64) []float64 { return w.each(inUse.log, logGo, x) }

// Pow returns xᵢ to the power yᵢ.
func (w *Scratch) Pow(x, y []float64) []float64 {
	dst := w.Row(len(x))
	if !inUse.pow(dst, x, y[:len(x)]) {
		powGo(dst, x, y)
	}
	return dst
}

// Minus returns aᵢ − bᵢ.
func (w *Scratch) Minus(a, b []float64) []float64 {
	dst := w.Row(len(a))
	inUse.minus(dst, a, b[:len(a)])
	return dst
}

// Times returns aᵢbᵢ.
func (w *Scratch) Times(a, b []float64) []float64 {
	dst := w.Row(len(a))
	inUse.times(dst, a, b[:len(a)])
	return dst
}

// Over returns aᵢ/bᵢ.
func (w *Scratch) Over(a, b []float64) []float64 {
	dst := w.Row(len(a))
	inUse.over(dst, a, b[:len(a)])
	return dst
}

// Affine returns scale·xᵢ + offset.
func (w *Scratch) Affine(scale float64, x []float64, offset float64) []float64 {
	dst := w.Row(len(x))
	inUse.affine(dst, x, scale, offset)
	return dst
}

// IfPositive returns thenᵢ where xᵢ > 0, and otherwiseᵢ elsewhere.
func (w *Scratch) IfPositive(x, then, otherwise []float64) []float64 {
	dst := w.Row(len(x))
	inUse.ifPositive(dst, x, then[:len(x)], otherwise[:len(x)])
	return dst
}

// matrixBlock is the number of rows that the kernels take at a time.
const matrixBlock = 32

// A Matrix is a square matrix, stored in blocks of rows, and within a block by columns.
type Matrix struct {
	dim     int
	columns []float64
}

// NewMatrix returns the matrix whose rows stand one after the other in elements.
func NewMatrix(dim int, elements []float64) *Matrix {
	m := &Matrix{dim, make([]float64, (dim+matrixBlock-1)/matrixBlock*matrixBlock*dim)}
	for i := range dim {
		for j := range dim {
			m.columns[(i/matrixBlock*dim+j)*matrixBlock+i%matrixBlock] = elements[i*dim+j]
		}
	}
	return m
}

// Apply returns M·v, with each row summed from the left. A nil matrix is the identity, and returns
// v itself.
func (w *Scratch) Apply(m *Matrix, v []float64) []float64 {
	if m == nil {
		return v
	}
	dst := w.Row((m.dim + matrixBlock - 1) &^ (matrixBlock - 1))
	inUse.apply(dst, m.columns, v[:m.dim])
	return dst[:m.dim]
}
