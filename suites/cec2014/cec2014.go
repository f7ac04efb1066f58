// Package cec2014 is the 30 functions of Liang, Qu and Suganthan 2013, "Problem definitions and
// evaluation criteria for the CEC 2014 special session and competition on single objective
// real-parameter numerical optimization", as the organisers' evaluator computes them.
//
// In f23 to f30 the third component lies at the centre of the box, where the error is 200.
//
// The functions need the organisers' data, which may not be shipped.
package cec2014

import (
	"io/fs"

	"github.com/antipode-bench/antipode/internal/catalog/dataset"
	"github.com/antipode-bench/antipode/suites"
	"github.com/antipode-bench/antipode/suites/internal/cec"
)

// Suite is the first part of every problem's name.
const Suite = "cec2014"

// Load returns the functions that exist in a dimension, from a folder of the organisers' files.
func Load(files fs.FS, dim int) ([]suites.Problem, error) { return year.Load(files, dim) }

// Describe returns the same functions without data, and so without objectives and minimisers.
func Describe(dim int) []suites.Problem { return year.Describe(dim) }

// The hybrids: the base function of each block, and its share of the coordinates in tenths.
var (
	f17 = cec.Blocks(cec.Schwefel, cec.Rastrigin, cec.Elliptic).Cut(3, 3, 4)
	f18 = cec.Blocks(cec.Cigar, cec.HGBat, cec.Rastrigin).Cut(3, 3, 4)
	f19 = cec.Blocks(cec.Griewank, cec.Weierstrass, cec.Rosenbrock, cec.Schaffer6).Cut(2, 2, 3, 3)
	f20 = cec.Blocks(cec.HGBat, cec.Discus, cec.GriewankRosenbrock, cec.Rastrigin).Cut(2, 2, 3, 3)
	f21 = cec.Blocks(cec.Schaffer6, cec.HGBat, cec.Rosenbrock, cec.Schwefel, cec.Elliptic).
		Cut(1, 2, 2, 2, 3)
	f22 = cec.Blocks(cec.Katsuura, cec.HappyCat, cec.GriewankRosenbrock, cec.Schwefel, cec.Ackley).
		Cut(1, 2, 2, 2, 3)
)

// Each function starts with its minimum. A part of a composition has its σ, its λ and its offset.
var year = cec.Year{Data: dataset.CEC2014, Functions: []cec.Function{
	cec.Simple(100, cec.Unimodal, cec.Elliptic),                         // f1
	cec.Simple(200, cec.Unimodal, cec.Cigar),                            // f2
	cec.Simple(300, cec.Unimodal, cec.Discus),                           // f3
	cec.Simple(400, cec.SimpleMultimodal, cec.Rosenbrock),               // f4
	cec.Simple(500, cec.SimpleMultimodal, cec.Ackley),                   // f5
	cec.Simple(600, cec.SimpleMultimodal, cec.Weierstrass),              // f6
	cec.Simple(700, cec.SimpleMultimodal, cec.Griewank),                 // f7
	cec.Simple(800, cec.SimpleMultimodal, cec.Unrotated(cec.Rastrigin)), // f8
	cec.Simple(900, cec.SimpleMultimodal, cec.Rastrigin),                // f9
	cec.Simple(1000, cec.SimpleMultimodal, cec.Unrotated(cec.Schwefel)), // f10
	cec.Simple(1100, cec.SimpleMultimodal, cec.Schwefel),                // f11
	cec.Simple(1200, cec.SimpleMultimodal, cec.Katsuura),                // f12
	cec.Simple(1300, cec.SimpleMultimodal, cec.HappyCat),                // f13
	cec.Simple(1400, cec.SimpleMultimodal, cec.HGBat),                   // f14
	cec.Simple(1500, cec.SimpleMultimodal, cec.GriewankRosenbrock),      // f15
	cec.Simple(1600, cec.SimpleMultimodal, cec.Schaffer6),               // f16
	cec.Mixed(1700, f17),
	cec.Mixed(1800, f18),
	cec.Mixed(1900, f19),
	cec.Mixed(2000, f20),
	cec.Mixed(2100, f21),
	cec.Mixed(2200, f22),
	cec.Composed(2300, // f23
		cec.Part(cec.Rosenbrock, 10, 1, 0),
		cec.Part(cec.Elliptic, 20, 1e-6, 100),
		cec.Part(cec.Cigar, 30, 1e-26, 200),
		cec.Part(cec.Discus, 40, 1e-6, 300),
		cec.Part(cec.Unrotated(cec.Elliptic), 50, 1e-6, 400),
	),
	cec.Composed(2400, // f24
		cec.Part(cec.Unrotated(cec.Schwefel), 20, 1, 0),
		cec.Part(cec.Rastrigin, 20, 1, 100),
		cec.Part(cec.HGBat, 20, 1, 200),
	),
	cec.Composed(2500, // f25
		cec.Part(cec.Schwefel, 10, 0.25, 0),
		cec.Part(cec.Rastrigin, 30, 1, 100),
		cec.Part(cec.Elliptic, 50, 1e-7, 200),
	),
	cec.Composed(2600, // f26
		cec.Part(cec.Schwefel, 10, 0.25, 0),
		cec.Part(cec.HappyCat, 10, 1, 100),
		cec.Part(cec.Elliptic, 10, 1e-7, 200),
		cec.Part(cec.Weierstrass, 10, 2.5, 300),
		cec.Part(cec.Griewank, 10, 10, 400),
	),
	cec.Composed(2700, // f27
		cec.Part(cec.HGBat, 10, 10, 0),
		cec.Part(cec.Rastrigin, 10, 10, 100),
		cec.Part(cec.Schwefel, 10, 2.5, 200),
		cec.Part(cec.Weierstrass, 20, 25, 300),
		cec.Part(cec.Elliptic, 20, 1e-6, 400),
	),
	cec.Composed(2800, // f28
		cec.Part(cec.GriewankRosenbrock, 10, 2.5, 0),
		cec.Part(cec.HappyCat, 20, 10, 100),
		cec.Part(cec.Schwefel, 30, 2.5, 200),
		cec.Part(cec.Schaffer6, 40, 5e-4, 300),
		cec.Part(cec.Elliptic, 50, 1e-6, 400),
	),
	cec.Composed(2900, // f29
		cec.Part(f17, 10, 1, 0),
		cec.Part(f18, 30, 1, 100),
		cec.Part(f19, 50, 1, 200),
	),
	cec.Composed(3000, // f30
		cec.Part(f20, 10, 1, 0),
		cec.Part(f21, 30, 1, 100),
		cec.Part(f22, 50, 1, 200),
	),
}}
