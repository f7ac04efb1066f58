package vec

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

// groupArguments are what the kernels need besides the points. They are handed over by pointer, which
// is cheaper than copying them for each call.
type groupArguments = struct {
	offset, table, columns, partial, values *float64
	dim                                     int
}

// acrossKernels are those of one path. A formula writes its values from the first on.
type acrossKernels struct {
	lanes     int
	transpose func(g *groupArguments, members *[]float64, count int) bool
	formulas  [fusedFormulas]func(g *groupArguments, first int) bool
}

// An Across evaluates one fused formula. It has scratch space, so it serves one goroutine.
type Across struct {
	*acrossKernels
	formula   func(g *groupArguments, first int) bool
	arguments groupArguments
	values    *[Lanes]float64
}

// NewAcross returns the formula of x − offset, or nil on a path that has no such kernels. The table
// holds the formula's constants.
func NewAcross(f Fused, offset, table []float64) *Across {
	if inUse.across == nil {
		return nil
	}
	values := new([Lanes]float64)
	return &Across{
		acrossKernels: inUse.across,
		formula:       inUse.across.formulas[f],
		values:        values,
		arguments: groupArguments{
			offset:  &offset[0],
			table:   &table[0],
			columns: &make([]float64, Padded(len(offset))*Lanes)[0],
			partial: &make([]float64, 8*Lanes)[0],
			values:  &values[0],
			dim:     len(offset),
		},
	}
}

// Evaluate returns the formula at each of up to Lanes points. It returns nil if a point has another
// length than the offset, or is outside the kernel's range. The values last until the next call.
func (a *Across) Evaluate(points []Point) []float64 {
	values := a.values[:len(points)]
	for first := 0; first < len(points); first += a.lanes {
		fits := a.transpose(&a.arguments, &points[first].X, len(points)-first)
		if !fits || !a.formula(&a.arguments, first) {
			return nil
		}
	}
	return values
}
