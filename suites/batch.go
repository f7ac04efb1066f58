package suites

import (
	"unsafe"

	"github.com/antipode-bench/antipode/optim"
)

// A batched is a problem's faster form.
type batched struct {
	newBatch func(noise Noise, offset []float64) optim.Batch
	offset   []float64 // nil if the problem has not moved
	// of is the NewObjective that it is equal to.
	of func(Noise) Objective
}

// WithBatch gives a problem a faster form of its objective. newBatch returns that of x − offset, or
// nil for none. The form is dropped if the problem's NewObjective is ever replaced.
func WithBatch(p Problem, newBatch func(noise Noise, offset []float64) optim.Batch) Problem {
	p.batched = &batched{newBatch: newBatch, of: p.NewObjective}
	return p
}

// NewBatch returns the faster form of the objective for one run, or nil if the problem has none.
func (p Problem) NewBatch(noise Noise) optim.Batch {
	if !p.hasBatch() {
		return nil
	}
	offset := p.batched.offset
	if offset == nil {
		offset = make([]float64, p.Dim())
	}
	return p.batched.newBatch(noise, offset)
}

// hasBatch reports whether the faster form is still that of the objective. A problem is plain data,
// so anybody may have wrapped that. Go cannot compare functions, but each is a pointer to its
// closure.
func (p Problem) hasBatch() bool {
	closure := func(f *func(Noise) Objective) unsafe.Pointer {
		return *(*unsafe.Pointer)(unsafe.Pointer(f))
	}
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
