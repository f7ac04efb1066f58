package suites

import "unsafe"

// A Batch returns an objective's values at up to eight points, each less an offset. It is a faster
// way to the very same bits, and draws its noise in the same order. It may return nil, having drawn
// nothing, to leave the points to the objective. The values last until its next call.
type Batch func(points [][]float64, offset []float64) []float64

// A batched is a problem's faster form.
type batched struct {
	newBatch func(Noise) Batch
	offset   []float64 // nil if the problem has not moved
	// of is the NewObjective that it is equal to.
	of func(Noise) Objective
}

// WithBatch gives a problem a faster form of its objective. newBatch may return nil for none. The
// form is dropped if the problem's NewObjective is ever replaced.
func WithBatch(p Problem, newBatch func(Noise) Batch) Problem {
	p.batched = &batched{newBatch: newBatch, of: p.NewObjective}
	return p
}

// NewBatch returns what optim.Task takes as its Batch, for one run, or nil if the problem has none.
func (p Problem) NewBatch(noise Noise) func(points [][]float64) []float64 {
	if !p.hasBatch() {
		return nil
	}
	batch := p.batched.newBatch(noise)
	if batch == nil {
		return nil
	}
	offset := p.batched.offset
	if offset == nil {
		offset = make([]float64, p.Dim())
	}
	return func(points [][]float64) []float64 { return batch(points, offset) }
}

// hasBatch reports whether the faster form is still that of the objective. A problem is plain data,
// so anybody may have wrapped that. Go cannot compare functions, but each is a pointer to its closure.
func (p Problem) hasBatch() bool {
	closure := func(f *func(Noise) Objective) unsafe.Pointer { return *(*unsafe.Pointer)(unsafe.Pointer(f)) }
	return p.batched != nil && closure(&p.batched.of) == closure(&p.NewObjective)
}

// movedBatch returns the faster form of a problem that has just been moved. A second move has none,
// since subtracting two offsets is not subtracting their sum.
func movedBatch(original, moved Problem, offset []float64) *batched {
	if !original.hasBatch() || original.batched.offset != nil {
		return nil
	}
	return &batched{newBatch: original.batched.newBatch, offset: offset, of: moved.NewObjective}
}
