package vec

import "slices"

// A Fused names a formula that has a kernel of its own, which evaluates several points at once: one
// in each lane. The kernels are in gen/formulas.go. Their twins are the plain formulas.
type Fused int

// The fused formulas.
const (
	Sphere Fused = iota
	HyperEllipsoid
	Quartic
	Schwefel12
	Schwefel221
	Schwefel222
	Rosenbrock
	Zakharov
	Rastrigin
	Ackley
	Griewank
	Alpine
	Michalewicz
	Salomon
	OddSquare
	Perm
	Neumaier2
	Kowalik
	PriceTransistor
	fusedFormulas
)

// Lanes is the most points that are evaluated at once.
const Lanes = 8

// acrossKernels are those of one path.
type acrossKernels struct {
	lanes     int
	transpose func(columns *float64, points [][]float64, offset []float64)
	formulas  [fusedFormulas]func(values, columns, table, partial *float64, dim int) bool
}

// An Across evaluates one fused formula. It has scratch space, so it serves one goroutine.
type Across struct {
	*acrossKernels
	formula                 func(values, columns, table, partial *float64, dim int) bool
	table, columns, partial []float64
	values                  *[Lanes]float64
}

// NewAcross returns nil on a path that has no such kernels. The table holds the formula's constants.
func NewAcross(f Fused, dim int, table []float64) *Across {
	if inUse.across == nil {
		return nil
	}
	return &Across{
		acrossKernels: inUse.across,
		formula:       inUse.across.formulas[f],
		table:         append(slices.Clone(table), 0), // so that it has an address
		columns:       make([]float64, Padded(dim)*Lanes),
		partial:       make([]float64, 8*Lanes),
		values:        new([Lanes]float64),
	}
}

// Evaluate returns the formula at each of up to Lanes points, less an offset. It returns nil if an
// argument was outside the kernel's range. The values last until the next call.
func (a *Across) Evaluate(points [][]float64, offset []float64) []float64 {
	_ = a.columns[len(offset)*Lanes-1] // the kernels check no lengths
	for _, x := range points {
		_ = x[len(offset)-1]
	}
	for first := 0; first < len(points); first += a.lanes {
		a.transpose(&a.columns[0], points[first:], offset)
		if !a.formula(&a.values[first], &a.columns[0], &a.table[0], &a.partial[0], len(offset)) {
			return nil
		}
	}
	return a.values[:len(points)]
}
