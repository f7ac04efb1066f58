// Package cec2017 is the 30 functions of Awad, Ali, Suganthan, Liang and Qu 2016, "Problem
// definitions and evaluation criteria for the CEC 2017 special session and competition on single
// objective real-parameter numerical optimization", as the organisers' evaluator computes them.
//
// They are numbered as in that evaluator. The organisers withdrew f2 from the competition, and
// their revised report closes the gap. A fifth of the variables have no effect on f14 and f20.
//
// The functions need the organisers' data, which may not be shipped.
package cec2017

import (
	"io/fs"

	"github.com/antipode-bench/antipode/internal/catalog/dataset"
	"github.com/antipode-bench/antipode/suites"
	"github.com/antipode-bench/antipode/suites/internal/cec"
)

// Suite is the first part of every problem's name.
const Suite = "cec2017"

// Load returns the functions that exist in a dimension, from a folder of the organisers' files.
func Load(files fs.FS, dim int) ([]suites.Problem, error) { return year.Load(files, dim) }

// Describe returns the same functions without data, and so without objectives and minimisers.
func Describe(dim int) []suites.Problem { return year.Describe(dim) }

// The hybrids: the base function of each block, and its share of the coordinates in tenths.
var (
	f11 = cec.Blocks(cec.Zakharov, cec.Rosenbrock, cec.Rastrigin).Cut(2, 4, 4)
	f12 = cec.Blocks(cec.Elliptic, cec.Schwefel, cec.Cigar).Cut(3, 3, 4)
	f13 = cec.Blocks(cec.Cigar, cec.Rosenbrock, cec.Lunacek).Cut(3, 3, 4)
	f14 = cec.Blocks(cec.Elliptic, cec.Ackley, cec.Schaffer7, cec.Rastrigin).Cut(2, 2, 2, 4)
	f15 = cec.Blocks(cec.Cigar, cec.HGBat, cec.Rastrigin, cec.Rosenbrock).Cut(2, 2, 3, 3)
	f16 = cec.Blocks(cec.Schaffer6, cec.HGBat, cec.Rosenbrock, cec.Schwefel).Cut(2, 2, 3, 3)
	f17 = cec.Blocks(
		cec.Katsuura, cec.Ackley, cec.GriewankRosenbrock, cec.Schwefel, cec.Rastrigin,
	).Cut(1, 2, 2, 2, 3)
	f18 = cec.Blocks(cec.Elliptic, cec.Ackley, cec.Rastrigin, cec.HGBat, cec.Discus).
		Cut(2, 2, 2, 2, 2)
	f19 = cec.Blocks(
		cec.Cigar, cec.Rastrigin, cec.GriewankRosenbrock, cec.Weierstrass, cec.Schaffer6,
	).Cut(2, 2, 2, 2, 2)
	f20 = cec.Blocks(
		cec.HGBat, cec.Katsuura, cec.Ackley, cec.Rastrigin, cec.Schwefel, cec.Schaffer7,
	).Cut(1, 1, 2, 2, 2, 2)
)

// Each function starts with its minimum. A part of a composition has its σ, its λ and its offset.
var year = cec.Year{Data: dataset.CEC2017, Functions: []cec.Function{
	cec.Simple(100, cec.Unimodal, cec.Cigar),                             // f1
	cec.Simple(200, cec.Unimodal, cec.PowerSum),                          // f2
	cec.Simple(300, cec.Unimodal, cec.Zakharov),                          // f3
	cec.Simple(400, cec.SimpleMultimodal, cec.Rosenbrock),                // f4
	cec.Simple(500, cec.SimpleMultimodal, cec.Rastrigin),                 // f5
	cec.Simple(600, cec.SimpleMultimodal, cec.Unrotated(cec.Schaffer7)),  // f6
	cec.Simple(700, cec.SimpleMultimodal, cec.Lunacek),                   // f7
	cec.Simple(800, cec.SimpleMultimodal, cec.Rastrigin),                 // f8
	cec.LeastAtOnes(cec.Simple(900, cec.SimpleMultimodal, cec.Levy2017)), // f9
	cec.Simple(1000, cec.SimpleMultimodal, cec.Schwefel),                 // f10
	cec.Mixed(1100, f11),
	cec.Mixed(1200, f12),
	cec.Mixed(1300, f13),
	cec.Mixed(1400, f14),
	cec.Mixed(1500, f15),
	cec.Mixed(1600, f16),
	cec.Mixed(1700, f17),
	cec.Mixed(1800, f18),
	cec.Mixed(1900, f19),
	cec.Mixed(2000, f20),
	cec.Composed(2100, // f21
		cec.Part(cec.Rosenbrock, 10, 1, 0),
		cec.Part(cec.Elliptic, 20, 1e-6, 100),
		cec.Part(cec.Rastrigin, 30, 1, 200),
	),
	cec.Composed(2200, // f22
		cec.Part(cec.Rastrigin, 10, 1, 0),
		cec.Part(cec.Griewank, 20, 10, 100),
		cec.Part(cec.Schwefel, 30, 1, 200),
	),
	cec.Composed(2300, // f23
		cec.Part(cec.Rosenbrock, 10, 1, 0),
		cec.Part(cec.Ackley, 20, 10, 100),
		cec.Part(cec.Schwefel, 30, 1, 200),
		cec.Part(cec.Rastrigin, 40, 1, 300),
	),
	cec.Composed(2400, // f24
		cec.Part(cec.Ackley, 10, 10, 0),
		cec.Part(cec.Elliptic, 20, 1e-6, 100),
		cec.Part(cec.Griewank, 30, 10, 200),
		cec.Part(cec.Rastrigin, 40, 1, 300),
	),
	cec.Composed(2500, // f25
		cec.Part(cec.Rastrigin, 10, 10, 0),
		cec.Part(cec.HappyCat, 20, 1, 100),
		cec.Part(cec.Ackley, 30, 10, 200),
		cec.Part(cec.Discus, 40, 1e-6, 300),
		cec.Part(cec.Rosenbrock, 50, 1, 400),
	),
	cec.Composed(2600, // f26
		cec.Part(cec.Schaffer6, 10, 5e-4, 0),
		cec.Part(cec.Schwefel, 20, 1, 100),
		cec.Part(cec.Griewank, 20, 10, 200),
		cec.Part(cec.Rosenbrock, 30, 1, 300),
		cec.Part(cec.Rastrigin, 40, 10, 400),
	),
	cec.Composed(2700, // f27
		cec.Part(cec.HGBat, 10, 10, 0),
		cec.Part(cec.Rastrigin, 20, 10, 100),
		cec.Part(cec.Schwefel, 30, 2.5, 200),
		cec.Part(cec.Cigar, 40, 1e-26, 300),
		cec.Part(cec.Elliptic, 50, 1e-6, 400),
		cec.Part(cec.Schaffer6, 60, 5e-4, 500),
	),
	cec.Composed(2800, // f28
		cec.Part(cec.Ackley, 10, 10, 0),
		cec.Part(cec.Griewank, 20, 10, 100),
		cec.Part(cec.Discus, 30, 1e-6, 200),
		cec.Part(cec.Rosenbrock, 40, 1, 300),
		cec.Part(cec.HappyCat, 50, 1, 400),
		cec.Part(cec.Schaffer6, 60, 5e-4, 500),
	),
	cec.Composed(2900, // f29
		cec.Part(f15, 10, 1, 0),
		cec.Part(f16, 30, 1, 100),
		cec.Part(f17, 50, 1, 200),
	),
	cec.Composed(3000, // f30
		cec.Part(f15, 10, 1, 0),
		cec.Part(f18, 30, 1, 100),
		cec.Part(f19, 50, 1, 200),
	),
}}
