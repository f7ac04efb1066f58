// Package cec2022 is the 12 functions of Kumar, Price, Mohamed, Hadi and Suganthan 2021, "Problem
// definitions and evaluation criteria for the CEC 2022 special session and competition on single
// objective bound constrained numerical optimization", as the organisers' evaluator computes them.
//
// A fifth of the variables have no effect on f7.
//
// The functions need the organisers' data, which may not be shipped.
package cec2022

import (
	"io/fs"

	"github.com/antipode-bench/antipode/internal/catalog/dataset"
	"github.com/antipode-bench/antipode/suites"
	"github.com/antipode-bench/antipode/suites/internal/cec"
)

// Suite is the first part of every problem's name.
const Suite = "cec2022"

// Load returns the functions that exist in a dimension, from a folder of the organisers' files.
func Load(files fs.FS, dim int) ([]suites.Problem, error) { return year.Load(files, dim) }

// Describe returns the same functions without data, and so without objectives and minimisers.
func Describe(dim int) []suites.Problem { return year.Describe(dim) }

// The hybrids: the base function of each block, and its share of the coordinates in tenths.
var (
	f6 = cec.Blocks(cec.Cigar, cec.HGBat, cec.Rastrigin).Cut(4, 4, 2)
	f7 = cec.Blocks(
		cec.HGBat, cec.Katsuura, cec.Ackley, cec.Rastrigin, cec.Schwefel, cec.Schaffer7,
	).Cut(1, 2, 2, 2, 1, 2)
	f8 = cec.Blocks(cec.Katsuura, cec.HappyCat, cec.GriewankRosenbrock, cec.Schwefel, cec.Ackley).
		Cut(3, 2, 2, 1, 2)
)

// Each function starts with its minimum. A part of a composition has its σ, its λ and its offset.
var year = cec.Year{Data: dataset.CEC2022, Functions: []cec.Function{
	cec.Simple(300, cec.Unimodal, cec.Zakharov),                        // f1
	cec.Simple(400, cec.BasicMultimodal, cec.Rosenbrock),               // f2
	cec.Simple(600, cec.BasicMultimodal, cec.Unrotated(cec.Schaffer7)), // f3
	cec.Simple(800, cec.BasicMultimodal, cec.Rastrigin),                // f4
	cec.Simple(900, cec.BasicMultimodal, cec.Levy2022),                 // f5
	cec.Mixed(1800, f6),
	cec.Mixed(2000, f7),
	cec.Mixed(2200, f8),
	cec.Composed(2300, // f9
		cec.Part(cec.Rosenbrock, 10, 1, 0),
		cec.Part(cec.Elliptic, 20, 1e-6, 200),
		cec.Part(cec.Cigar, 30, 1e-26, 300),
		cec.Part(cec.Discus, 40, 1e-6, 100),
		cec.Part(cec.Unrotated(cec.Elliptic), 50, 1e-6, 400),
	),
	cec.Composed(2400, // f10
		cec.Part(cec.Unrotated(cec.Schwefel), 20, 1, 0),
		cec.Part(cec.Rastrigin, 10, 1, 200),
		cec.Part(cec.HGBat, 10, 1, 100),
	),
	cec.Composed(2600, // f11
		cec.Part(cec.Schaffer6, 20, 5e-4, 0),
		cec.Part(cec.Schwefel, 20, 1, 200),
		cec.Part(cec.Griewank, 30, 10, 300),
		cec.Part(cec.Rosenbrock, 30, 1, 400),
		cec.Part(cec.Rastrigin, 20, 10, 200),
	),
	cec.Composed(2700, // f12
		cec.Part(cec.HGBat, 10, 10, 0),
		cec.Part(cec.Rastrigin, 20, 10, 300),
		cec.Part(cec.Schwefel, 30, 2.5, 500),
		cec.Part(cec.Cigar, 40, 1e-26, 100),
		cec.Part(cec.Elliptic, 50, 1e-6, 400),
		cec.Part(cec.Schaffer6, 60, 5e-4, 200),
	),
}}
