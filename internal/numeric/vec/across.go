package vec

// A Fused names a formula that has a kernel of its own, which evaluates several points at once: one
// in each lane. The kernels are in gen/formulas.go. Their twins are the plain formulas.
type Fused int

// The fused formulas. Those from Schwefel12 on read columns, which the points are first turned
// into.
const (
	Sphere Fused = iota
	HyperEllipsoid
	Quartic
	Schwefel221
	Schwefel222
	Zakharov
	Ackley
	Griewank
	Alpine
	Salomon
	OddSquare
	Schwefel12
	Rosenbrock
	Rastrigin
	Michalewicz
	Perm
	Neumaier2
	Kowalik
	PriceTransistor
	fusedFormulas
)

// Lanes is the most points that are evaluated at once.
const Lanes = 8

// groupArguments are what the kernels need besides the points. They are handed over by pointer,
// which is cheaper than copying them for each call.
type groupArguments = struct {
	offset, table, columns *float64
	dim                    int
}

// A fusedKernel takes as many members as a vector has lanes, at most. It returns false to refuse.
type fusedKernel func(group *groupArguments, members *[]float64, count int, values *float64) bool

// acrossKernels are those of one path.
type acrossKernels struct {
	lanes     int
	transpose func(group *groupArguments, members *[]float64, count int) bool
	formulas  [fusedFormulas]fusedKernel
}

// An Across evaluates one fused formula. It has scratch space, so it serves one goroutine.
type Across struct {
	*acrossKernels
	formula      fusedKernel
	readsColumns bool
	arguments    groupArguments
	values       *[Lanes]float64
}

// NewAcross returns the formula of x − offset, or nil on a path that has no such kernels. The table
// holds the formula's constants.
func NewAcross(f Fused, offset, table []float64) *Across {
	if inUse.across == nil {
		return nil
	}
	return &Across{
		acrossKernels: inUse.across,
		formula:       inUse.across.formulas[f],
		readsColumns:  f >= Schwefel12,
		values:        new([Lanes]float64),
		arguments: groupArguments{
			offset:  &offset[0],
			table:   &table[0],
			columns: &make([]float64, Padded(len(offset))*Lanes)[0],
			dim:     len(offset),
		},
	}
}

// Evaluate returns the formula at each of up to Lanes points. It returns nil if a point has another
// length than the offset, or is outside the kernel's range. The values last until the next call.
func (a *Across) Evaluate(points []Point) []float64 {
	values := a.values[:len(points)]
	for first := 0; first < len(points); first += a.lanes {
		members := &points[first].X
		count := min(len(points)-first, a.lanes)
		if a.readsColumns && !a.transpose(&a.arguments, members, count) {
			return nil
		}
		if !a.formula(&a.arguments, members, count, &values[first]) {
			return nil
		}
	}
	return values
}
