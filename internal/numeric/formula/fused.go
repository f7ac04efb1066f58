package formula

import (
	"github.com/antipode-bench/antipode/internal/numeric/vec"
	"github.com/antipode-bench/antipode/optim"
	"github.com/antipode-bench/antipode/suites"
)

// A Fusion names the kernel that repeats a plain formula across several points.
type Fusion struct {
	Kernel vec.Fused
	// Table returns the kernel's constants. If it is nil, they are 1, 2, …, D.
	Table func(dim int) []float64
	// Noisy adds a uniform number to each value.
	Noisy bool
}

// The fusions of this package's formulas that need more than their kernel's name.
var (
	FusedNoisyQuartic = Fusion{Kernel: vec.Quartic, Noisy: true}
	FusedGriewank     = Fusion{Kernel: vec.Griewank, Table: inverseRoots}
)

func inverseRoots(dim int) []float64 { return new(vec.Scratch).InverseRoots(dim) }

// fewestFusedPoints leaves a single point to the plain formula, which is then as fast.
const fewestFusedPoints = 2

// Fuse gives problems the fusions that are listed under their IDs.
func Fuse(problems []suites.Problem, fusions map[string]Fusion) []suites.Problem {
	for i, p := range problems {
		f, isListed := fusions[p.ID]
		if isListed && p.Dim() >= 2 && p.Dim() <= vec.LargestFusedDim {
			problems[i] = suites.WithBatch(p, f.batchIn(p.Dim()))
		}
	}
	return problems
}

func (f Fusion) batchIn(dim int) func(suites.Noise, []float64) optim.Batch {
	return func(noise suites.Noise, offset []float64) optim.Batch {
		table := new(vec.Scratch).Indices(dim)
		if f.Table != nil {
			table = f.Table(dim)
		}
		if len(offset) != dim { // somebody has given the problem another box
			return nil
		}
		across := vec.NewAcross(f.Kernel, offset, table)
		if across == nil {
			return nil
		}
		return func(group optim.Population) []float64 {
			if len(group) < fewestFusedPoints {
				return nil
			}
			values := across.Evaluate(vec.Points(group))
			if f.Noisy {
				for i := range values {
					values[i] += noise()
				}
			}
			return values
		}
	}
}
