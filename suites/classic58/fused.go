package classic58

import (
	"github.com/antipode-bench/antipode/internal/numeric/formula"
	"github.com/antipode-bench/antipode/internal/numeric/vec"
)

// fusions lists the functions that take most of the evaluations in Xu et al.
var fusions = map[string]formula.Fusion{
	"F1":          {Kernel: vec.Sphere},
	"F2":          {Kernel: vec.HyperEllipsoid},
	"F3":          {Kernel: vec.Schwefel12},
	"F4":          {Kernel: vec.Rosenbrock},
	"F5":          {Kernel: vec.Rastrigin},
	"F6":          formula.FusedGriewank,
	"F8":          {Kernel: vec.Ackley},
	"F17":         {Kernel: vec.Perm},
	"F18":         {Kernel: vec.Michalewicz},
	"F19":         {Kernel: vec.Zakharov},
	"F21":         {Kernel: vec.Schwefel222},
	"F22":         {Kernel: vec.Schwefel221},
	"F24":         formula.FusedNoisyQuartic,
	"F25":         {Kernel: vec.Kowalik, Table: kowalikTable},
	"F30":         {Kernel: vec.Quartic},
	"F31":         {Kernel: vec.Alpine},
	"F50":         {Kernel: vec.Neumaier2},
	"F51":         {Kernel: vec.OddSquare, Table: oddSquareTable},
	"F51-rounded": {Kernel: vec.OddSquare, Table: oddSquareTable},
	"F55":         {Kernel: vec.PriceTransistor, Table: transistorTable},
	"F56":         {Kernel: vec.Salomon},
}

func oddSquareTable(int) []float64 { return oddSquareCentre }

func kowalikTable(int) (table []float64) {
	for _, k := range kowalikData {
		table = append(table, k.t, k.y)
	}
	return table
}

func transistorTable(int) (table []float64) {
	for _, k := range transistorData {
		table = append(table, k.g1, k.g2, k.g3, k.g4, k.g5)
	}
	return table
}
